const SCROLLERS = '.katex-display, .sl-markdown-content table:not(.not-content *)';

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

/** Lets the keyboard reach a display or a table while it is too wide, and a display that has symbols to explain. */
export function keepScrollersFocusable(): void {
  const scrollers = [...document.querySelectorAll(SCROLLERS)];
  const observer = new ResizeObserver((entries) => update(entries.map(({ target }) => target)));
  for (const scroller of scrollers) observer.observe(scroller);
  // A font that arrives late widens the content without resizing its box.
  document.fonts.addEventListener('loadingdone', () => requestAnimationFrame(() => update(scrollers)));
}
