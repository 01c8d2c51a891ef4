import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runGate } from '../../../src/site/checks/gate.ts';
import { ResultCache } from '../../../src/site/checks/result-cache.ts';

const root = mkdtempSync(join(tmpdir(), 'gate-'));
afterAll(() => rmSync(root, { recursive: true }));

/** The body starts on line 5. */
function gate(body: string) {
  mkdirSync(join(root, 'content'), { recursive: true });
  writeFileSync(join(root, 'content/page.mdx'), `---\ntitle: A page\nslug: page\n---\n${body}\n`);
  return runGate(join(root, 'content'), new ResultCache(join(root, 'cache.json'), 'code'));
}

const check = (tex: string, attributes = '', id = 'claim') =>
  `<Check id="${id}" for="n = 1..5" ${attributes}>\n$$\n${tex}\n$$\n</Check>\n`;

test('expected verdicts pass, and definitions are counted', async () => {
  const definition = '<Definition id="x">\n$$\nx := y\n$$\n</Definition>';
  const { checks, pages } = await gate(
    [check('n \\le 5', 'range="claim"'), check('n < 5', 'expect="fails"', 'wrong'), definition].join('\n'),
  );
  expect(checks.map(({ result }) => result.verdict)).toEqual(['holds', 'fails']);
  expect(pages).toEqual([{ page: '/page/', title: 'A page', definitions: 1 }]);
});

test.each([
  ['a false formula', check('n < 4'), /page\.mdx:7: .*fails.*n = 4/],
  ['an erratum that holds', check('n = n', 'expect="fails"'), /page\.mdx:7: .*but it holds/],
  ['an undecided formula', check('\\frac{1}{n-3} \\le 1'), /page\.mdx:7: .*undecided.*n = 3/],
  ['an undecided erratum', check('n = (10^{10})!', 'expect="fails"'), /page\.mdx:7: .*undecided/],
  ['an unknown letter', check('n =\nn + q'), /page\.mdx:8: .*\nn \+ q\n {4}\^/],
  ['a formula that fails past its sample', check('n \\le 5'), /page\.mdx:7: .*fails.*n = 6/],
  ['an O-term that no constant serves', check('n^2 = n + O(1)'), /page\.mdx:7: .*fails/],
  ['a display that does not render', check('n = \\fraq12'), /page\.mdx:7: .*does not render/],
  ['inline TeX that does not render', 'Text.\n\nSee $\\fraq12$.', /page\.mdx:7: .*does not render/],
  ['a false inline formula', 'So <Claim id="a">$1 = 2$</Claim>.', /page\.mdx:5: .*fails/],
  ['an inline relation that is not marked', 'So $1 = 1$.', /page\.mdx:5: .*states a relation/],
  ['a display that is not checked', '$$\n1 = 1\n$$', /page\.mdx:5: .*neither checked/],
])('%s is refused with its file and line', async (_, body, message) => {
  await expect(gate(body)).rejects.toThrow(message);
});

test('every wrong verdict is reported at once, and again from the cache', async () => {
  const body = `${check('n < 2')}\n${check('n < 3', '', 'other')}`;
  await expect(gate(body)).rejects.toThrow(/"claim".*\n.*"other"/);
  await expect(gate(body)).rejects.toThrow(/"claim".*\n.*"other"/);
});
