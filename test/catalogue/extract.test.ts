import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileCheck } from '../../src/matching/compile.ts';
import { extractPage } from '../../src/catalogue/extract.ts';
import { runCheck } from '../../src/matching/run-check.ts';
import { GRAPH_SYMBOLS, methodsOf, SYMBOLS } from '../../src/matching/symbols/index.ts';
import { loadCatalogue } from '../../src/catalogue/catalogue.ts';

const page = (body) => extractPage(`---\nslug: trial\n---\n\n${body}`, 'trial.mdx');

test('a check carries its hypotheses and its place', () => {
  const { checks } = page(
    '<Proof>\n<Check id="a-1" for="n = 1..2" expect="fails">\n$$\nn = 1\n$$\n</Check>\n</Proof>',
  );
  expect(checks).toEqual([
    {
      id: 'a-1',
      page: '/trial/',
      file: 'trial.mdx',
      line: 8,
      tex: 'n = 1',
      for: 'n = 1..2',
      where: null,
      constant: null,
      range: 'sample',
      expected: 'fails',
      inline: false,
    },
  ]);
});

test('an inline claim is a check, and hypotheses and limits of sums are not', () => {
  const { checks } = page(
    'For <Given>$n \\ge 1$ and $k = 2$</Given>, $\\sum_{i=1}^{n} \\left(i\\right)$ gives\n<Claim id="a" for="n = 1..2">$n > 0$</Claim>.',
  );
  expect(checks).toMatchObject([{ id: 'a', line: 6, tex: 'n > 0', for: 'n = 1..2', inline: true }]);
});

test.each([
  ['Text.\n\n$$\n1 = 2\n$$', 'trial.mdx:7: This display is neither'],
  ['Text $$1 = 2$$.', 'trial.mdx:5: This display is neither'],
  ['```math\n1 = 2\n```', 'trial.mdx:5: This display is neither'],
  ['Text $\\nonsense$.', 'trial.mdx:5: This TeX does not render'],
  ['Text $\\href{x}{y}$.', 'trial.mdx:5: This TeX does not render'],
  ['<Definition id="a">\n$$\nx =\n\\nonsense\n$$\n</Definition>', 'trial.mdx:8: This TeX does not render'],
  ['<Check id="a">\n$$\n1=1\n$$\n\n$$\n1=2\n$$\n</Check>', 'trial.mdx:5: <Check> must hold one display'],
  ['<Check id="a" fro="n = 1">\n$$\n1=1\n$$\n</Check>', 'trial.mdx:5: <Check> cannot take "fro"'],
  ['<Check id="a" expect="undecided">\n$$\n1=1\n$$\n</Check>', 'trial.mdx:5: expect is'],
  ['So $k < n$.', 'trial.mdx:5: $k < n$ states a relation'],
  ['<Proof>\n- So **$a_{i} \\geq 1$**.\n</Proof>', 'trial.mdx:6: $a_{i} \\geq 1$ states a relation'],
  ['<Given>\nSo $k < n$.\n</Given>', 'trial.mdx:5: <Given> marks a formula or a phrase'],
  ['So <Claim id="a">$1 = 1$ and $1 = 2$</Claim>.', 'trial.mdx:5: <Claim> must hold one inline formula'],
  ['<Check>\n$$\n1=1\n$$\n</Check>', 'is not an id'],
])('%j is refused', (body, message) => {
  expect(() => page(body)).toThrow(message);
});

test('the manual’s example page holds', () => {
  const manual = readFileSync('content/manual/adding-a-statement.mdx', 'utf8');
  const example = [...manual.matchAll(/```mdx\r?\n(.*?)```/gs)].map(([, block]) => block).join('\n');
  const verdicts = extractPage(example, 'example.mdx').checks.map(
    (check) => runCheck(compileCheck(check)).verdict,
  );
  expect(verdicts).toEqual(['holds', 'holds']);
});

test('every symbol is defined on a page that exists, and its notation parses as itself', () => {
  const pages = loadCatalogue().map(({ page }) => page);
  const domain = 'n = 1; G in all graphs; \\pi in rank orders; A in greedy rules; p in price vectors';
  for (const { id, page, notation, parameters } of SYMBOLS) {
    expect(pages, id).toContain(page);
    const indices = parameters.filter((name) => name !== 'n' && name !== 'G').map((name) => `; ${name} = 1`);
    const isGraph = GRAPH_SYMBOLS.some((graph) => graph.id === id);
    const tex = `${isGraph ? `\\nu(${notation})` : notation} = 0`;
    expect(
      compileCheck({ tex, for: domain + indices.join(''), where: null, constant: null }).symbols,
    ).toContain(id);
  }
});

test('every method names a file that exists', () => {
  expect(SYMBOLS.flatMap(methodsOf).filter(({ source }) => !existsSync(`src/${source}`))).toEqual([]);
});
