import { cueFigure } from './cue.ts';

/** A stage that needs more of the window than this would leave no room to read, and is shrunk to fit. */
const LARGEST_STAGE = 0.5;
/** One that would have to shrink further than this is not pinned. */
const SMALLEST_SCALE = 0.65;
/** How far down the room below the stage a step becomes the current one. */
const READING_LINE = 0.4;

/** Pins the stage of a walkthrough's figure, and cues the figure as the steps are scrolled to or chosen. */
export function followSteps(walkthrough: HTMLElement): void {
  const figure = walkthrough.querySelector<HTMLElement>('.om-figure')!;
  const steps = [...walkthrough.querySelectorAll<HTMLElement>('.om-step')];
  const stage = figure.querySelector<HTMLElement>('.om-stage');
  const track = stage?.closest('.om-stage-track');
  let atReadingLine: HTMLElement | undefined;
  // A link scrolls the page too, and the state that it brings must not be replaced by a step's.
  let readerHasMoved = false;

  const isPresented = (): boolean => !walkthrough.contains(figure);

  function show(step: HTMLElement): void {
    for (const other of steps) other.firstElementChild!.ariaCurrent = other === step ? 'step' : null;
    cueFigure(figure, step.dataset.show!);
  }

  function measure(): void {
    if (!stage || !track || isPresented()) return;
    // Zoom changes the stage's own layout, so measuring it zoomed could flip between two scales for ever.
    walkthrough.style.setProperty('--fit', '1');
    const scale = Math.min(1, (LARGEST_STAGE * innerHeight) / stage.offsetHeight);
    walkthrough.classList.toggle('pinned', scale >= SMALLEST_SCALE);
    walkthrough.style.setProperty('--fit', scale.toFixed(2));
    const { height } = stage.getBoundingClientRect();
    const reach = walkthrough.getBoundingClientRect().bottom - track.getBoundingClientRect().top - height;
    walkthrough.style.setProperty('--stage', `${height}px`);
    walkthrough.style.setProperty('--reach', `${Math.round(reach)}px`);
  }

  function follow(): void {
    if (isPresented()) return;
    const { top = 0, bottom = 0 } = stage?.getBoundingClientRect() ?? {};
    walkthrough.classList.toggle('sliding', !!track && top > track.getBoundingClientRect().top + 1);
    const roomTop = Math.max(0, bottom);
    const line = roomTop + READING_LINE * (innerHeight - roomTop);
    const step = steps.findLast((step) => step.getBoundingClientRect().top < line);
    if (step === atReadingLine) return;
    atReadingLine = step;
    if (step && readerHasMoved) show(step);
  }

  steps.forEach((step, index) => {
    const button = step.firstElementChild!;
    button.ariaLabel = `Show step ${index + 1} in the figure`;
    button.addEventListener('click', () => {
      follow();
      show(step);
      if (!walkthrough.classList.contains('pinned')) (stage ?? figure).scrollIntoView({ block: 'nearest' });
      // That scrolling was not the reader's, so it chooses no step.
      readerHasMoved = false;
    });
  });
  for (const type of ['wheel', 'pointermove', 'touchstart', 'keydown']) {
    addEventListener(type, () => (readerHasMoved = true), { passive: true });
  }
  addEventListener('hashchange', () => (readerHasMoved = false));
  addEventListener('scroll', follow, { passive: true });
  addEventListener('resize', measure);
  new ResizeObserver(measure).observe(walkthrough);
}
