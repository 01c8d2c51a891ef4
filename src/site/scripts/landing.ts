import { unfold } from '../../../components/link/unfold.ts';

/** What the page's header and its margin take from the top of the window. */
const HEADER = 80;

/**
 * Makes a link into a statement bring the page's title into view with it, or else the statement's head, or else as
 * much as fits. It only sets a margin for the browser's own jump, so a reload keeps the reader's place.
 */
function aim(): HTMLElement | null {
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return null;
  unfold(target);
  const statement = target.closest('.om-glance') ?? target.closest('.om-statement');
  if (!statement) return null;
  const { top, height } = target.getBoundingClientRect();
  const room = Math.max(0, innerHeight - HEADER - height);
  const toHead = top - statement.getBoundingClientRect().top;
  const toTitle = top + scrollY - HEADER;
  target.style.scrollMarginTop = `${toTitle <= room ? toTitle : Math.min(toHead, room)}px`;
  return target;
}

/** Scrolls only the sidebar, when it first has a size: on a phone, that is when the menu opens. */
function revealCurrentPage(sidebar: Element): void {
  const link = sidebar.querySelector('[aria-current=page]');
  if (!link) return;
  unfold(link);
  const [{ top, bottom }, pane] = [link.getBoundingClientRect(), sidebar.getBoundingClientRect()];
  if (top < pane.top || bottom > pane.bottom - HEADER) sidebar.scrollTop += top - pane.top - pane.height / 2;
}

export function landWell(): void {
  aim();
  void document.fonts.ready.then(aim);
  addEventListener('hashchange', () => aim()?.scrollIntoView());
  const sidebar = document.getElementById('starlight__sidebar');
  if (sidebar) new ResizeObserver(() => revealCurrentPage(sidebar)).observe(sidebar);
}
