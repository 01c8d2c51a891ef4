// Left to Expressive Code, each wide listing would become a landmark with no name.
const SCROLLERS = '.katex-display, .expressive-code pre, .sl-markdown-content table:not(.not-content *)';

/** Measures all before changing any, so that the page is laid out once. */
function update(scrollers: Element[]): void {
  const overflowing = scrollers.map(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth);
  scrollers.forEach((scroller, index) => {
    scroller.toggleAttribute('data-scrolls', overflowing[index]);
    const hasSymbols = scroller.matches('.katex-display') && scroller.querySelector('[data-symbol]');
    if (overflowing[index] || hasSymbols) scroller.setAttribute('tabindex', '0');
    else scroller.removeAttribute('tabindex');
  });
}

/** Lets the keyboard reach a display, a listing or a table while it is too wide, and a display that has symbols to explain. */
export function keepScrollersFocusable(): void {
  const observer = new ResizeObserver((entries) => update(entries.map(({ target }) => target)));
  function observeAfresh(): void {
    observer.disconnect();
    for (const scroller of document.querySelectorAll(SCROLLERS)) observer.observe(scroller);
  }
  observeAfresh();
  // A late font widens the content without resizing its box. To measure here would lay out the parts that wait.
  document.fonts.addEventListener('loadingdone', observeAfresh);
}
