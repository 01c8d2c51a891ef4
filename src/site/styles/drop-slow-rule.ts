/**
 * A PostCSS plugin. Starlight spaces loose lists with a :has() rule that makes Chromium restyle the whole page
 * whenever any element is inserted, as figures and checks do all the time. prose.css has a plain rule instead.
 */
export const dropSlowRule = {
  postcssPlugin: 'drop-slow-rule',
  Rule(rule: { selector: string; remove(): void }): void {
    if (rule.selector.includes('script:last-child')) rule.remove();
  },
};
