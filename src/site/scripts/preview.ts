import { loadPreview } from './preview-content.ts';

const OPEN_DELAY_MS = 250;
/** Long enough for the pointer to cross from the link into the card. */
const CLOSE_DELAY_MS = 250;
const GAP = 8;

const card = Object.assign(document.createElement('div'), {
  id: 'om-preview',
  className: 'om-preview sl-markdown-content',
  role: 'tooltip',
  popover: 'manual',
});
document.querySelector('main')!.append(card);

let current: Element | null = null;
let closing: ReturnType<typeof setTimeout> | undefined;

const isAttended = (link: Element): boolean => link.matches(':hover, :focus-visible');

function close(): void {
  card.hidePopover();
  current?.removeAttribute('aria-describedby');
  current = null;
}

function closeUnlessAttended(): void {
  clearTimeout(closing);
  closing = setTimeout(() => {
    if (current && !isAttended(current) && !card.matches(':hover')) close();
  }, CLOSE_DELAY_MS);
}

/** Below the link if it fits there, otherwise on the side with more room. */
function place(link: Element): void {
  const anchor = link.getBoundingClientRect();
  const [above, below] = [anchor.top, innerHeight - anchor.bottom];
  card.style.maxHeight = `${Math.max(above, below) - 2 * GAP}px`;
  const { width, height } = card.getBoundingClientRect();
  const left = Math.max(GAP, Math.min(anchor.left, document.documentElement.clientWidth - width - GAP));
  const top = height + GAP < below ? anchor.bottom + GAP : anchor.top - height - GAP;
  card.style.translate = `${Math.round(left + scrollX)}px ${Math.round(top + scrollY)}px`;
}

/** Shows what the link leads to, for as long as the pointer or the keyboard's focus stays on it. */
export async function previewWhileAttended(link: Element): Promise<void> {
  const url = new URL(link.getAttribute('href')!, location.href);
  if (link === current || url.origin !== location.origin || !url.pathname.endsWith('/')) return;
  await new Promise((resume) => setTimeout(resume, OPEN_DELAY_MS));
  const content = isAttended(link) && (await loadPreview(url));
  if (!content || !isAttended(link)) return;
  close();
  current = link;
  card.replaceChildren(...content);
  card.showPopover();
  place(link);
  link.setAttribute('aria-describedby', card.id);
}

addEventListener('pointerout', closeUnlessAttended);
addEventListener('focusout', closeUnlessAttended);
addEventListener('pagehide', close);
addEventListener('hashchange', close);
addEventListener('keydown', ({ key }) => key === 'Escape' && close());
