import { describe, expect, test } from 'vitest';
import { checkFormula } from '../../src/matching/check-formula.ts';
import { compileFreeFormula } from '../../src/matching/compile.ts';
import { decideCheck } from '../../src/matching/decide-check.ts';
import { runCheck } from '../../src/matching/run-check.ts';
import { lines } from '../formula/support.ts';
import { FALSE_CLAIMS, TRUE_CLAIMS } from './claims.ts';

const tex = String.raw;
const RANKING = tex`\rho_n(\mathrm{Ranking}, D_n)`;

test.each(TRUE_CLAIMS)('%s is proved, with its reasons', (claim) => {
  const { status, proof, decision } = checkFormula(claim);
  expect([status, proof.over]).toEqual(['proved', expect.stringMatching(/^for every .* ≥ \d+$/)]);
  expect(decision.steps.length).toBeGreaterThan(1);
});

test.each(FALSE_CLAIMS)('%s first fails at %s', (claim, n) => {
  expect(checkFormula(claim)).toMatchObject({
    status: 'refuted',
    proof: null,
    counterexample: { instance: `n = ${n}` },
    scope: `n = 1…${n}`,
  });
});

test.each([
  [tex`2^n > n^3`, 10],
  [tex`n! > 10^n`, 25],
  [tex`(n - 500)^2 > 9`, 504],
  [tex`H_n > 7`, 616],
])('%s is true from %i, and is proved under that condition', (claim, from) => {
  expect(checkFormula(claim)).toMatchObject({ status: 'refuted', decision: { trueFrom: from } });
  expect(checkFormula(tex`${claim}, \quad n \ge ${from}`).status).toBe('proved');
  expect(checkFormula(tex`${claim}, \quad n \ge ${from - 1}`).status).toBe('refuted');
});

test('a proof names the theorems that it uses', () => {
  expect(checkFormula(tex`${RANKING} \ge 0.632 n`).proof.uses).toContain('theorem-6');
  expect(checkFormula(tex`n! \ge (n/e)^n`).proof.uses).toContain('Stirling’s series');
});

test('the curve crosses zero at the counterexample', () => {
  const { points } = checkFormula('H_n < 20').decision.curve;
  expect(points.find(([, height]) => height > 0)[0]).toBe(272_400_600);
});

describe('a bare O-term', () => {
  test.each([
    tex`${RANKING} = (1 - 1/e) n + 1 - 2/e + O(1/n^2)`,
    tex`H_n = \ln n + \gamma + O(1/n)`,
    tex`\sum_{k=1}^{n} k^2 = n^3/3 + O(n^2)`,
  ])('%s gets a constant that serves', (claim) => {
    const { status, decision } = checkFormula(claim);
    expect(status).toBe('proved');
    expect(checkFormula(claim, { constant: decision.constant, for: 'n = 1..100' }).verdict).toBe('holds');
  });

  test.each([tex`H_n = \ln n + O(1/n)`, tex`H_n = \ln n + \gamma + O(1/n^2)`, tex`n \ln n = 0 + O(n)`])(
    '%s is refuted',
    (claim) => {
      const { status, decision } = checkFormula(claim);
      expect(status).toBe('refuted');
      expect(decision.steps.map(({ text }) => text).join()).toContain('No constant will do');
    },
  );
});

test.each(lines`
  \gcd(n, n + 1) = 1
  \sum_{k=0}^{n} \binom{n}{k} = 2^n
  \sum_{k=1}^{n} \frac{1}{k - 160} = \sum_{k=1}^{n} \frac{1}{k - 160}
  \frac{n - 300}{n - 300} = 1
  \sqrt{5000 - n} \ge 0
`)('%s stays tested, with a reason', (claim) => {
  const { status, decision } = checkFormula(claim);
  expect([status, decision.obstacle]).toEqual(['tested', expect.stringMatching(/for every n: \w/)]);
});

test('the work is limited, and so is the time', () => {
  const costly = checkFormula(tex`(H_n + \ln n + \sqrt{n} + d(n)/n! + 2^{-n} + 1/(n+1))^{60} > 0`);
  expect(costly.decision.obstacle).toMatch(/more work than the limit|too many terms/);

  const compiled = compileFreeFormula('H_n < 20', 'all graphs', null);
  const stopped = decideCheck(compiled, runCheck(compiled), { seconds: -1 });
  expect([stopped.status, stopped.decision.obstacle]).toEqual(['tested', expect.stringContaining('time')]);
});
