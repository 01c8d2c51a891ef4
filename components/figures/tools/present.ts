import styles from './present.css?inline';

/** A drawing is laid out no narrower than this before it is magnified, unless it or the screen is narrower. */
const ROOMY_WIDTH = 560;
/** The screen on which the words keep their size. They grow with a larger one. */
const SMALL_SCREEN = { width: 1200, height: 675 };
const LINE_HEIGHT = 30;
const MOVES: Partial<Record<string, number>> = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 };
const SCROLLS: Partial<Record<string, number>> = { ArrowUp: -80, ArrowDown: 80 };

const FURNITURE = `<style>${styles}</style>
  <div class="om-present-step" tabindex="0" role="group" aria-label="Step of the proof" aria-live="polite" hidden></div>
  <div class="om-present-bar not-content">
    <button type="button" class="om-button" data-move="-1">← Back</button>
    <span></span>
    <button type="button" class="om-button primary" data-move="1">Next →</button>
    <button type="button" class="om-button" data-close>Close</button>
  </div>`;

/** Gives the drawing the largest size at which it fits its track, and returns the magnification. */
function magnify(stage: HTMLElement): number {
  const { clientWidth: width, clientHeight: height } = stage.parentElement!;
  stage.style.cssText = `width: ${Math.min(ROOMY_WIDTH, width)}px`;
  const parts = stage.children;
  const needed = parts.length === 1 ? parts[0].clientWidth : stage.clientWidth;
  const scale = Math.min(width / needed, height / stage.offsetHeight);
  stage.style.cssText = `width: ${width / scale}px`;
  stage.style.scale = `${Math.min(scale, height / stage.offsetHeight)}`;
  return scale;
}

/** Puts the drawing above the words or beside them, whichever makes it larger. */
function fit(dialog: HTMLElement, stage: HTMLElement): void {
  const zoom = Math.min(innerWidth / SMALL_SCREEN.width, innerHeight / SMALL_SCREEN.height);
  dialog.style.zoom = `${Math.max(1, zoom)}`;
  const tryLayout = (layout: string): number => {
    dialog.dataset.layout = layout;
    return magnify(stage);
  };
  if (innerWidth < innerHeight) tryLayout('stacked');
  else if (tryLayout('above') > tryLayout('beside')) tryLayout('above');
}

/** A step's text, without the ids and controls that belong to the page. */
function wordsOf(step: Element): Node[] {
  const copy = step.cloneNode(true) as Element;
  for (const part of copy.querySelectorAll('button, [popover], .om-check-foot, .om-display-tools'))
    part.remove();
  for (const part of copy.querySelectorAll('[id]')) part.removeAttribute('id');
  for (const link of copy.querySelectorAll('a')) link.replaceWith(...link.childNodes);
  return [...copy.childNodes];
}

/** Returns the way to move through a proof's steps. Before the first stands the figure's caption. */
function walkSteps(dialog: HTMLElement, steps: readonly Element[]): (by: number) => void {
  const words = dialog.querySelector<HTMLElement>('.om-present-step')!;
  let at = steps.findIndex((step) => step.firstElementChild!.ariaCurrent);
  function show(): void {
    words.hidden = at < 0;
    words.replaceChildren(...(at < 0 ? [] : wordsOf(steps[at])));
    words.scrollTop = 0;
    const [back, place, next] = dialog.querySelector('.om-present-bar')!.children;
    place.textContent = at < 0 ? `${steps.length} steps` : `Step ${at + 1} of ${steps.length}`;
    back.ariaDisabled = `${at < 0}`;
    next.ariaDisabled = `${at === steps.length - 1}`;
  }
  show();
  return (by) => {
    // A clicker has only two keys, so going on first shows the rest of a long step.
    const unread = words.scrollHeight - words.clientHeight - words.scrollTop;
    if (by > 0 && unread > LINE_HEIGHT / 2) return words.scrollBy(0, words.clientHeight - LINE_HEIGHT);
    if (at + by < -1 || at + by >= steps.length) return;
    at += by;
    steps[at]?.querySelector('button')!.click();
    show();
  };
}

/** With no proof to walk, the keys move the figure through its arrivals, or along its n, and then from the start. */
function slide(figure: HTMLElement, by: number): void {
  const slider = figure.querySelector<HTMLInputElement>('input[type=range]');
  if (!slider) return;
  if (by > 0 && slider.value === slider.max) slider.value = slider.min;
  else slider.stepUp(by);
  slider.dispatchEvent(new Event('input'));
}

/** Moves the live figure into a dialog that fills the screen, and back when that closes. */
export async function present(figure: HTMLElement, opener: HTMLElement): Promise<void> {
  if (document.querySelector('.om-present')) return;
  const steps = [...(figure.closest('.om-walkthrough')?.querySelectorAll('.om-step') ?? [])];
  const stage = figure.querySelector<HTMLElement>('.om-stage')!;
  const scrolled = scrollY;
  const standIn = Object.assign(document.createElement('div'), { className: 'om-figure' });
  standIn.style.height = `${figure.offsetHeight}px`;
  const dialog = Object.assign(document.createElement('dialog'), {
    className: steps.length > 0 ? 'om-present with-steps' : 'om-present',
    ariaLabel: 'The figure, presented',
    innerHTML: FURNITURE,
    tabIndex: -1,
  });
  figure.closest('.sl-markdown-content')!.append(dialog);
  // A phone may refuse, and the dialog then fills its window. Asked later, the page would cover the dialog.
  await document.documentElement.requestFullscreen?.().catch(() => undefined);
  figure.replaceWith(standIn);
  dialog.prepend(figure);
  dialog.showModal();
  dialog.focus();

  const move = steps.length > 0 ? walkSteps(dialog, steps) : (by: number): void => slide(figure, by);
  const resizing = new ResizeObserver(() => requestAnimationFrame(() => dialog.open && fit(dialog, stage)));
  fit(dialog, stage);
  for (const box of [dialog, stage]) resizing.observe(box);

  dialog.addEventListener('keydown', (event) => {
    const [by, scroll] = [MOVES[event.key], SCROLLS[event.key]];
    const isForControl = event.key.startsWith('Arrow') && (event.target as Element).matches('input, select');
    if (!(by || scroll) || event.defaultPrevented || event.altKey || isForControl) return;
    event.preventDefault();
    if (by) move(by);
    else dialog.querySelector('.om-present-step')!.scrollBy(0, scroll!);
  });
  for (const button of dialog.querySelectorAll<HTMLElement>('[data-move]')) {
    button.addEventListener('click', () => move(Number(button.dataset.move)));
  }
  const close = (): void => dialog.close();
  // In full screen the browser keeps Escape for itself.
  const closeWithScreen = (): unknown => document.fullscreenElement ?? close();
  dialog.querySelector('[data-close]')!.addEventListener('click', close);
  document.addEventListener('fullscreenchange', closeWithScreen);
  addEventListener('hashchange', close);
  const address = location.hash;

  await new Promise((resolve) => dialog.addEventListener('close', resolve));
  document.removeEventListener('fullscreenchange', closeWithScreen);
  removeEventListener('hashchange', close);
  resizing.disconnect();
  stage.removeAttribute('style');
  standIn.replaceWith(figure);
  dialog.remove();
  if (document.fullscreenElement) await document.exitFullscreen();
  if (location.hash !== address) return document.querySelector(':target')?.scrollIntoView();
  opener.focus({ preventScroll: true });
  scrollTo(0, scrolled);
}
