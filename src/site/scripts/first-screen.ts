/** The parts of a page that take long to lay out. A pinned figure reaches beyond its box, so it goes with its proof. */
export const HEAVY_PARTS =
  '.om-proof, .om-check, .om-remark, .om-footer, .om-figure:not(.om-walkthrough > *)';

/** A browser that cannot hold the reader's place while a part grows above it lays out everything at once. */
export const WAITING_STYLE = `@media screen { @supports (overflow-anchor: auto) {
  [data-first-screen] :is(${HEAVY_PARTS}) {
    content-visibility: auto;
    contain-intrinsic-height: 20rem;
    overflow-clip-margin: 1rem;
  }
} }`;

/**
 * Lays out the first screen by itself and the rest a little in each frame, so that a phone answers its reader
 * throughout. A link, a reload, a scroll and a click need true heights at once. It runs as text in the page's head.
 */
export function layOutFirstScreenFirst(selector: string): void {
  const MOST_FRAMES = 40;
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (location.hash || visit?.type !== 'navigate') return;
  const { dataset } = document.documentElement;
  dataset.firstScreen = '';
  const finish = (): boolean => delete dataset.firstScreen;

  function layOutMore(): unknown {
    const parts = document.querySelectorAll<HTMLElement>(selector);
    let quota = parts.length / MOST_FRAMES;
    for (const part of parts) {
      if (part.style.contentVisibility) continue;
      // Left to the browser, a part in view would first take its guessed height, and shift what follows.
      if (quota-- <= 0 && part.getBoundingClientRect().top > innerHeight)
        return requestAnimationFrame(layOutMore);
      part.style.contentVisibility = 'visible';
    }
    return document.readyState === 'loading' ? requestAnimationFrame(layOutMore) : finish();
  }

  addEventListener('scroll', finish);
  addEventListener('click', finish);
  requestAnimationFrame(layOutMore);
}
