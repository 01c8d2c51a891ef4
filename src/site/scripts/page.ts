// Runs on every page, so it stays small: whatever waits for the reader is imported when they act.
import { NOT_LOADED_SENTENCE } from '../../../components/jobs/failure.ts';
import { createNotice } from '../../../components/link/notice.ts';
import { copyFrom, copyLink } from './copy.ts';
import { landWell } from './landing.ts';
import { keepScrollersFocusable } from './scrollers.ts';
import type { Cause } from './symbol-card.ts';

const PREVIEWED = 'main a[href]:not([data-no-preview], .om-ways a, .sl-anchor-link, .pagination-links a)';
const SYMBOL = '[data-symbol]';

function closest<E extends Element>(event: Event, selector: string): E | null {
  return event.target instanceof Element ? event.target.closest<E>(selector) : null;
}

async function offerPreview(event: Event): Promise<void> {
  const link = closest<HTMLAnchorElement | SVGAElement>(event, PREVIEWED);
  if (!link || (event as PointerEvent).pointerType === 'touch') return;
  if (event.type === 'focusin' && !link.matches(':focus-visible:not(:target)')) return;
  await (await import('./preview.ts')).previewWhileAttended(link);
}

async function explain(glyph: HTMLElement | null | undefined, cause: Cause): Promise<void> {
  if (glyph) await (await import('./symbol-card.ts')).explain(glyph, cause);
}

/** The dialog opens at once, so that nothing typed is lost while its script loads. */
function openSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('.om-search')!;
  if (!dialog.open) dialog.showModal();
  dialog.querySelector('input')!.select();
  import('./search.ts').catch(() => {
    dialog.querySelector('p')!.textContent =
      'Search did not load. Check your connection and reload the page.';
  });
}

async function applyFigureTool(button: HTMLElement): Promise<void> {
  const tools = await import('../../../components/figures/tools/apply-tool.ts').catch(() =>
    button
      .closest('figure')!
      .before(createNotice(`${button.textContent} does not work.`, NOT_LOADED_SENTENCE)),
  );
  await tools?.applyTool(button);
}

addEventListener('pointerover', offerPreview);
addEventListener('focusin', offerPreview);

addEventListener('pointerover', (event) => {
  if (event.pointerType !== 'touch' && !event.buttons) void explain(closest(event, SYMBOL), 'hover');
});
addEventListener('focusin', (event) => {
  void explain(
    closest(event, '.katex-display:focus-visible')?.querySelector<HTMLElement>(SYMBOL),
    'keyboard',
  );
});

addEventListener('click', async (event) => {
  const button = closest<HTMLElement>(event, 'button[data-copy]');
  if (button) await copyFrom(button);
  const label = closest<HTMLAnchorElement>(event, '.om-display-label');
  if (label && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    await copyLink(label);
  }
  const tool = closest<HTMLElement>(event, '[data-figure-tool]');
  if (tool) await applyFigureTool(tool);
  if (closest(event, '[data-open-search]')) openSearch();
  if (getSelection()?.isCollapsed) await explain(closest(event, SYMBOL), 'tap');
});

// A copy cannot wait for a script, but a selection comes first.
document.addEventListener('selectionchange', () => import('./copy-selection.ts'), { once: true });

addEventListener('keydown', (event) => {
  if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  openSearch();
});

for (const snippet of document.querySelectorAll<HTMLElement>('[data-relative-url]')) {
  const path = snippet.dataset.relativeUrl!;
  snippet.textContent = snippet.textContent.replace(path, location.origin + path);
}

keepScrollersFocusable();
landWell();
