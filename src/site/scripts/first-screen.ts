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
 * Lays out the first screen by itself, and then one part in each frame, so that a phone answers its reader throughout.
 * A link, a reload, a scroll and a click need true heights at once. It runs as text in the page's head.
 */
export function layOutFirstScreenFirst(parts: string): void {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (location.hash || visit?.type !== 'navigate') return;
  const { dataset } = document.documentElement;
  dataset.firstScreen = '';
  const finish = (): boolean => delete dataset.firstScreen;
  addEventListener('scroll', finish);
  addEventListener('click', finish);
  addEventListener('DOMContentLoaded', async () => {
    for (const { style } of document.querySelectorAll<HTMLElement>(parts)) {
      await new Promise(requestAnimationFrame);
      style.contentVisibility = 'visible';
    }
    finish();
  });
}
