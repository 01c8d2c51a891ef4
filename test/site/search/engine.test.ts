import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSearch } from '../../../src/site/search/engine.ts';
import { createSpeller } from '../../../src/site/search/spelling.ts';

const page = (address: string, title: string, ...texts) => ({
  address,
  title,
  passages: [
    { kind: 'title', text: title, anchor: '' },
    { kind: 'description', text: '', anchor: '' },
    ...texts.map((text) => (typeof text === 'string' ? { kind: 'text', text, anchor: '' } : text)),
  ],
});

const index = [
  page('/manual/syntax/', 'Syntax', 'Write 0.264 or 0.264, and see Theorem 1, Theorem 1 and Theorem 1.'),
  page('/one/', 'Theorem 1: a guarantee', 'At least (1 − (1/e))n, by a linear program.'),
  page('/eleven/', 'Proposition 11', 'm′ ≥ m, for 1 or 11 rounds z and e.'),
  page('/six/', 'Theorem 6', 'The constant 1 − 2/e.', {
    kind: 'text',
    text: 'd(n + 1)',
    anchor: 'a-b',
    label: 'K7Q2D',
  }),
  page(
    '/words/',
    'Words',
    'Randomised neighbours of vertices are analysed, labelled and centred on water-filling.',
  ),
  page('/uses/', 'Uses', 'ρ_n ≥ ρ_n(A, D_n) ≥ ρ_n, after Lovász, is 23,897,269.'),
  page('/model/', 'Model', { kind: 'symbol', text: 'ρ_n', anchor: 'defines', gloss: 'The value.' }),
];
const search = createSearch(index);
const respell = createSpeller(index, (word) => search(word).length > 0);
const found = (query: string) => search(query).map(({ address }) => address);

test.each([
  ['/one/', ['1-1/e', '1 - 1/e', '1 − 1/e', '$1 - \\frac{1}{e}$', '(e-1)/e', '0.632', '.63', '63%', 'LP']],
  ['/eleven/', ["m'", "m' >= m", "m' \\ge m", 'prop 11', 'Prop. 11', 'proposition11']],
  ['/six/#a-b', ['K7Q2D', '(k7q2d)', '#a-b', 'd(n+1)']],
  [
    '/words/',
    ['neighbor', 'randomized', 'analyze', 'labeled', 'vertex', 'waterfilling', 'water filling', 'neighbou'],
  ],
  ['/uses/', ['D_n', 'Dn', 'Dₙ', '\\rho_n(A, D_n)', 'lovasz', '23897269', 'what is D_n']],
])('only %s answers to %j', (address, queries) => {
  for (const query of queries) expect(found(query), query).toEqual([address]);
});

test('the place that defines or states a thing comes before those that mention it', () => {
  expect(found('rho')).toEqual(['/model/#defines', '/uses/']);
  expect(found('thm 1')).toEqual(['/one/', '/manual/syntax/']);
  expect(found('0.264')).toEqual(['/six/', '/manual/syntax/']);
});

test.each(['zebra', 'neighbourly', '1-3/e', '0.265', 'theorem 11', 'water zebra', 'constructor', '', '()'])(
  'nothing is bent to fit "%s"',
  (query) => expect(found(query)).toEqual([]),
);

test('a whole word does not hide the longer words that it begins', () => {
  const among = createSearch([
    page('/ran/', 'History', 'We ran it.'),
    page('/ranking/', 'Ranking'),
    page('/no/', 'Grand'),
  ]);
  expect(among('ran').map(({ address }) => address)).toEqual(['/ranking/', '/ran/']);
  expect(among('gr').map(({ address }) => address)).toEqual(['/no/']);
});

test.each([
  ['guarante linaer', 'guarante linear'],
  ['Propositon 11', 'proposition 11'],
  ['neigbors', 'neighbours'],
  ['randommisd', 'randomised'],
  ['zebra \\frak{1}{e} thm', 'zebra \\frak{1}{e} thm'],
])('"%s" is respelt "%s"', (typed, meant) => expect(respell(typed)).toBe(meant));

test('an excerpt marks what matched, as the page writes it', () => {
  const [{ excerpt }] = search('neighbors randomized');
  expect(excerpt.filter(({ marked }) => marked).map(({ text }) => text)).toEqual([
    'Randomised',
    'neighbours',
  ]);
});

test('any text is a query', async () => {
  const typed = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[-+/\\(){}_^'!%. 0-9enρ]*$/));
  await fc.assert(
    fc.property(typed, (query) => Array.isArray(search(respell(query)))),
    { seed: 1, numRuns: 300 },
  );
});
