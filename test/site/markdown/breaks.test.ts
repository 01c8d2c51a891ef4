import { fromHtml } from 'hast-util-from-html';
import { select, selectAll } from 'hast-util-select';
import { toString } from 'hast-util-to-string';
import katex from 'katex';
import { expect, test } from 'vitest';
import { rehypeDisplayBreaks } from '../../../src/site/markdown/display-breaks.ts';
import { rehypeInlineBreaks } from '../../../src/site/markdown/inline-breaks.ts';

/** The display's glyphs, with each group that breaks as a whole in ⟨ ⟩. */
function groupsOf(tex: string): string {
  const tree = fromHtml(katex.renderToString(tex, { displayMode: true }));
  rehypeDisplayBreaks()(tree);
  const show = (node) =>
    node.properties.className.includes('om-terms')
      ? `⟨${node.children.map(show).join(' ')}⟩`
      : toString(node);
  return select('.katex-html', tree).children.map(show).join(' ');
}

test.each([
  ['a = b + c', '⟨a ⟨=b +c⟩⟩'],
  ['a = 1, \\quad b = -2', '⟨⟨a =1,⟩ ⟨b =−2⟩⟩'],
  ['(n! - j) + 1', '⟨⟨(n! −j)⟩ +1⟩'],
  ['a = b \\tag{1}', '⟨a =b⟩ (1)'],
  ['a \\\\ b', 'a  b'],
])('groups %s as %s', (tex, groups) => {
  expect(groupsOf(tex)).toBe(groups);
});

test('punctuation stays with its formula, a number with its name, and a flag with its dashes', () => {
  const tree = fromHtml(
    `<p>${katex.renderToString('n')}). So <a>Theorem 6</a> and <a>the rank triangle</a> <code>--no-header</code> <code>a - b</code></p>`,
  );
  const before = toString(tree);
  rehypeInlineBreaks()(tree);
  expect(selectAll('.om-unbroken', tree).map(({ children }) => children.at(-1).value)).toEqual([
    ').',
    'Theorem 6',
    '--no-header',
  ]);
  expect(toString(tree)).toBe(before);
});
