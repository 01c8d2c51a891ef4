import type { Element, Root } from 'hast';
import { select } from 'hast-util-select';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { SKIP, visit } from 'unist-util-visit';
import { hasClass } from './classes.ts';

/** A formula of more glyphs than this may break at its operators, to fit a phone. */
const SHORT_FORMULA = 16;
const UNBROKEN: Partial<Record<string, RegExp>> = {
  a: /^\p{L}+ \(?\d+\)?$/u,
  code: /^(?=.*--\w).{1,18}$/,
};

/** Keeps on one line a short formula, a formula and the punctuation after it, "Theorem 6" as a link, and a flag. */
export function rehypeInlineBreaks(): (tree: Root) => void {
  return (tree) =>
    visit(tree, 'element', (element, index, parent) => {
      if (UNBROKEN[element.tagName]?.test(toString(element))) element.properties.className = ['om-unbroken'];
      if (hasClass(element, 'katex-display')) return SKIP;
      if (!hasClass(element, 'katex') || !parent || index === undefined) return undefined;

      const next = parent.children[index + 1];
      const attached = next?.type === 'text' ? /^\S*/.exec(next.value)![0] : '';
      if (next?.type === 'text') next.value = next.value.slice(attached.length);
      parent.children[index] = h(
        'span.om-unbroken',
        { class: isLong(element) ? 'om-long' : undefined },
        element,
        attached,
      );
      return SKIP;
    });
}

function isLong(formula: Element): boolean {
  return toString(select('.katex-html', formula)!).replaceAll('\u200b', '').length > SHORT_FORMULA;
}
