const SCROLLERS = '.katex-display, .sl-markdown-content table:not(.not-content *), .om-scroller';

/** Lets the keyboard reach a display or a table while it is too wide, and only then. */
export function keepScrollersFocusable(): void {
  const update = (element: Element): void => {
    if (element.scrollWidth > element.clientWidth) element.setAttribute('tabindex', '0');
    else element.removeAttribute('tabindex');
  };
  const observer = new ResizeObserver((entries) => entries.forEach(({ target }) => update(target)));
  const scrollers = document.querySelectorAll(SCROLLERS);
  scrollers.forEach((scroller) => observer.observe(scroller));
  // A font that arrives late widens the content without resizing its box.
  document.fonts.addEventListener('loadingdone', () => scrollers.forEach(update));
}
