import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findCheck } from '../../src/catalogue/find-check.ts';
import { fromSetNotation } from '../../src/graph/set-notation.ts';
import { checkFormula } from '../../src/matching/check-formula.ts';
import { compileCheck } from '../../src/matching/compile.ts';
import { decideCheck } from '../../src/matching/decide-check.ts';
import { runCheck } from '../../src/matching/run-check.ts';
import { lines } from '../formula/support.ts';

const tex = String.raw;

/** Puts a formula in the place of one of the site's, and tries its cases. */
async function inPlaceOf(id, formula, options = {}) {
  const source = await findCheck(id);
  const compiled = compileCheck({ ...source, tex: formula, constant: null }, { original: source.tex });
  const finite = runCheck(compiled, options);
  return { finite, decided: () => decideCheck(compiled, finite) };
}

/** Each line is a formula and its first counterexample, which trying cases must find by itself. */
function refuted(name, rows) {
  describe(name, () => {
    test.each(rows.map((row) => row.split(' ⇒ ')))('%s fails at %s', async (formula: string, instance) => {
      const { finite } = await inPlaceOf('ranking-exact', formula);
      expect(finite).toMatchObject({ status: 'refuted', proof: null, counterexample: { instance } });
    });
  });
}

describe('an algorithm meets every naming of the offline vertices', () => {
  test.each([
    ['first', tex`\rho_n(A, G) = n`, 'G_n', '{1,2}, {1}'],
    ['first', tex`\rho_n(A, G) = n`, 'all graphs', '{1,2}, {1}'],
    ['first', tex`\rho_n(A, G) \ge n - 1`, 'G_n', '{1,2}, {1}, {3,4}, {3}'],
    ['first', tex`\rho_n(A, G) \ge \rho_n(\mathrm{Ranking}, G)`, 'G_n', '{1,2}, {1}'],
    [
      () =>
        ({ exposed }) =>
          Math.min(...exposed),
      tex`\rho_n(A, G) > n/2`,
      'G_n',
      '{1,2}, {1}',
    ],
  ])('%s: %s on %s', (algorithm, formula, family, graph) => {
    const { counterexample } = checkFormula(formula, { for: `n = 1..4; G in ${family}`, algorithm });
    expect(counterexample.graph).toEqual(fromSetNotation(graph));
  });

  test('there are 1, 7 and 247 such graphs, and a formula blind to names needs only 1, 4 and 64', () => {
    const domain = { for: 'n = 1..3; G in G_n' };
    expect(checkFormula(tex`\rho_n(A, G) \ge n/2`, { ...domain, algorithm: 'first' }).instances).toBe(255);
    expect(checkFormula(tex`\rho_n(\mathrm{Ranking}, G) \ge n/2`, domain).instances).toBe(69);
  });
});

refuted(
  'a stated range is tried to its ends',
  lines`
    H_n < 6, \quad 1 \le n \le 1000 ⇒ n = 227
    \gcd(n, 997) = 1, \quad n \le 1000 ⇒ n = 997
    \gcd(n, 211) = 1, \quad n \ge 200 ⇒ n = 211
    \gcd(n, 300) < 300, \quad n \in \{1, 300\} ⇒ n = 300
    H_n \ge 1, \quad 0 \le n \le 5 ⇒ n = 0
    n^3 \ge 0, \quad -5 \le n \le 5 ⇒ n = −5
    n^2 \ge n, \quad n \in \mathbb{R} ⇒ n = 1/10
    \binom{n}{k} < 10^{40}, \quad 0 \le k \le n \le 150 ⇒ n = 137; k = 66
  `,
);

refuted(
  'every bound counts, in any order',
  lines`
    x^2 < 200, \quad x > 0, \ x \ge 5 ⇒ x = 71/5
    x^2 < 200, \quad x \ge 5, \ x > 0 ⇒ x = 71/5
    x > -14, \quad x < 100, \ x \le -5 ⇒ x = −15
    2^k \ne 2^{500}, \quad k \ge 1, \ k \ge 450 ⇒ k = 500
    k^3 \ge 0, \quad 5 \ge |k| ⇒ k = −5
  `,
);

refuted(
  'a whole letter other than n runs as far as n does',
  lines`
    k^4 \ge 2^k, \quad k \ge 2 ⇒ k = 17
    H_j < 5, \quad j \ge 1 ⇒ j = 83
    r! < 20^r, \quad r \ge 1 ⇒ r = 52
    j + l < 300, \quad 1 \le j \le l, \ l \le 200 ⇒ l = 150; j = 150
  `,
);

refuted(
  'a real letter is probed towards each end, and towards infinity',
  lines`
    \sqrt{x} \le 4x, \quad 0 \le x \le 1 ⇒ x = 1/100
    \ln x \ge -5, \quad 0 < x \le 1 ⇒ x = 1/1000
    1/(1 - x) \le 1000, \quad 0 \le x < 1 ⇒ x = 9999/10000
    x^2 < 200, \quad x > 0 ⇒ x = 20
    x^3 > -10^9, \quad x \in \mathbb{R} ⇒ x = −1005
  `,
);

refuted(
  'a letter that is rounded is not taken to be whole',
  lines`
    \lfloor x \rfloor! \ge x, \quad 0 \le x \le 2 ⇒ x = 11/10
    \sum_{i=1}^{\lceil x \rceil} 1 = x, \quad 1 \le x \le 5 ⇒ x = 11/10
    H_{\lfloor x \rceil} \ge H_{\lceil x \rceil}, \quad 1 \le x \le 5 ⇒ x = 11/10
    \lfloor x \rfloor = x \text{ for } \operatorname{frac}(x) < 1/2, \ 0 \le x \le 5 ⇒ x = 1/10
  `,
);

describe('cases are a proof only if they are the whole question', () => {
  const over = (result) => (result.proof?.method === 'cases' ? result.proof.over : result.status);

  test.each([
    ['ranking-exact', 'H_n < 6', {}, 'tested'],
    ['ranking-exact', 'H_n < 6', { upTo: 50 }, 'for n = 1…50'],
    ['ranking-exact', 'H_n < 6', { sampleTo: 50 }, 'tested'],
    ['ranking-exact', tex`H_n < 8, \quad n \le 1000`, {}, 'for n = 1…1000'],
    ['ranking-exact', tex`H_n < 8, \quad n \le 5000`, {}, 'tested'],
    ['ranking-exact', tex`n^2 \ge 0, \quad n \in \mathbb{Z}`, {}, 'tested'],
    ['ranking-exact', tex`x^2 \le x, \quad 0 \le x \le 1`, {}, 'tested'],
    ['ranking-exact', tex`x \bmod 1 = 0, \quad 0 \le x \le 5`, {}, 'for whole x = 0…5'],
    ['ranking-exact', tex`\gcd(k, 20011) = 1, \quad 1 \le k \le 30000`, {}, 'tested'],
    ['gap-tie', 'H_n < 2', {}, 'for n = 1…3'],
    ['gap-tie', tex`H_n < 2, \quad n \ge 2`, {}, 'tested'],
    ['greedy-half', tex`\rho_n(A, G) \le n`, { upTo: 2 }, 'tested'],
  ])('in place of %s, %s with %j is %s', async (id, formula, options, expected) => {
    expect(over((await inPlaceOf(id, formula, options)).finite)).toBe(expected);
  });

  const inDoubles = () => ({ pour: ({ neighbours }) => neighbours.map(() => 0.1) });
  const byReals =
    ({ random }) =>
    ({ exposed }) =>
      exposed.at(random.real() < 0.5 ? 0 : -1);

  test.each([
    ['n = 1..3; G in G_n', 'first', 'for n = 1…3', 'to n = 3'],
    ['n = 1..3; G in G_n (5 seeded from n = 3)', 'first', 'tested', 'to n = 2, or in samples to 3'],
    ['n = 1..3; G in random graphs', 'first', 'tested', 'in samples to n = 3'],
    ['n = 1..2; G in G_n', inDoubles, 'tested', 'to n = 2'],
    ['n = 1..2; G in G_n', byReals, 'tested', 'in samples to n = 2'],
  ])('on %s, with %s', (domain, algorithm, expected, reach) => {
    const result = checkFormula(tex`\rho_n(A, G) < n + 1`, { for: domain, algorithm });
    expect([over(result), result.reach]).toEqual([expected, reach]);
  });

  test('a proof for every value says that an unusual letter is whole', async () => {
    const { decided } = await inPlaceOf('ranking-exact', tex`r! \ge r, \quad r \ge 4`);
    expect(decided().proof.over).toBe('for every whole r ≥ 4');
  });

  test('a claim with one exception is proved just when its bounds leave that out', async () => {
    const end = fc.integer({ min: -20, max: 250 });
    const sign = fc.constantFrom('<', tex`\le`);
    const claims = fc.tuple(
      fc.constantFrom('n', 'j'),
      end,
      sign,
      sign,
      end,
      fc.integer({ min: -2, max: 2 }),
      fc.boolean(),
    );
    await fc.assert(
      fc.asyncProperty(claims, async ([letter, from, above, below, to, offset, nearStart]) => {
        const [first, last] = [from + Number(above === '<'), to - Number(below === '<')];
        fc.pre(first <= last);
        const exception = (nearStart ? from : to) + offset;
        const formula = tex`|${letter} - (${exception})| > 0 \text{ for } ${from} ${above} ${letter} ${below} ${to}`;
        const { finite } = await inPlaceOf('ranking-exact', formula);
        expect(finite.status).toBe(first <= exception && exception <= last ? 'refuted' : 'proved');
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

test.each([
  [tex`\rho_n(A, D_n) \le n`, 'n = 1..3', 3],
  [tex`\rho_n(A, G) \ge n/2`, 'n = 1..3; G in triangular graphs', 11],
  [tex`\rho_n(A, G) = 3`, 'G = {1,2}, {2,3}, {3}', 1],
  [tex`\rho_n(A, G) \ge i/2`, 'n = 2; G = MonotoneG; i = 1..n', 2],
])('an algorithm stands in for A in %s, though %s omits it', (formula, domain, instances) => {
  expect(checkFormula(formula, { for: domain, algorithm: 'first' })).toMatchObject({
    status: 'proved',
    instances,
  });
});

test.each([
  ['H_n < 2', 'n = 1..100', 'n = 1…4'],
  ['H_n < 6', '', 'n = 1…227'],
  ['k^2 < 50', 'k = 1..100', 'k = 1…8'],
  [tex`x^2 < 2, \quad 0 \le x \le 5`, '', 'x = 0…3/2 in steps of 1/10'],
])('the scope of %s on "%s" stops at its counterexample', (formula, domain, scope) => {
  expect(checkFormula(formula, { for: domain }).scope).toBe(scope);
});

describe('digits that are cut, and not rounded', () => {
  test.each(lines`
    1 - 1/e \approx 0.632120558
    e \approx 2.718281
    \ln 2 \simeq 0.6931471
    -e \approx -2.7182
  `)('%s is offered with dots, and then holds', (formula) => {
    const { status, suggestion } = checkFormula(formula);
    expect([status, suggestion.tex]).toEqual(['refuted', tex`${formula}\ldots`]);
    expect(checkFormula(suggestion.tex).status).toBe('proved');
  });

  test('wrong digits get no such offer', () => {
    expect(checkFormula(tex`e \approx 2.73`)).not.toHaveProperty('suggestion');
  });
});
