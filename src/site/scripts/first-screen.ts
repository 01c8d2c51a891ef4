/** The parts of a page that take long to lay out. A pinned figure reaches beyond its box, so it goes with its proof. */
export const HEAVY_PARTS =
  '.om-proof, .om-check, .om-remark, .om-footer, .om-figure:not(.om-walkthrough > *)';

/** A browser that cannot hold the reader's place while a part grows above it lays out everything at once. */
export const WAITING_STYLE = `@media screen { @supports (overflow-anchor: auto) {
  [data-first-screen] :is(${HEAVY_PARTS}) {
    content-visibility: auto;
    contain-intrinsic-height: auto 20rem;
    overflow-clip-margin: 1rem;
  }
} }`;

/**
 * On a phone, a page that opens at its top lays out only what is near the window, until the reader taps. A link and
 * a reload need true heights at once. This runs as text in the page's head.
 */
export function layOutFirstScreenFirst(selector: string): void {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  // The visit's name keeps a link to a passage of text, which location.hash drops.
  if (visit?.type !== 'navigate' || visit.name.includes('#') || !matchMedia('(pointer: coarse)').matches)
    return;
  const { dataset } = document.documentElement;
  dataset.firstScreen = '';

  function layOutTheRest({ target }: Event): void {
    if (!('firstScreen' in dataset)) return;
    const held = target instanceof Element ? target : document.body;
    const { top } = held.getBoundingClientRect();
    delete dataset.firstScreen;
    scrollBy(0, held.getBoundingClientRect().top - top);
  }
  addEventListener('click', layOutTheRest);
  // The browser's own search of the page takes the focus first.
  addEventListener('blur', layOutTheRest);
  // A phone's window is resized once while it loads.
  addEventListener('load', () => addEventListener('resize', layOutTheRest));

  // Left to the browser, a part in view would first take its guessed height, and shift what follows.
  requestAnimationFrame(function layOutPartsInView() {
    for (const part of document.querySelectorAll<HTMLElement>(selector)) {
      if (part.getBoundingClientRect().top > innerHeight) break;
      part.style.contentVisibility = 'visible';
    }
    if (document.readyState === 'loading') requestAnimationFrame(layOutPartsInView);
  });
}
