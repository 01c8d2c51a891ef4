import { expect, test } from 'vitest';
import { leanStatement } from '../../src/formal/statement.ts';
import { compileCheck } from '../../src/matching/compile.ts';

const printed = (tex: string, domain = 'n = 1..4', more = {}) =>
  leanStatement(compileCheck({ tex, for: domain, where: null, constant: null, ...more })).replaceAll(
    '\n',
    ' ',
  );

test('the domain and the condition become hypotheses, for every n', () => {
  expect(printed('m_i(i) \\le m', 'n = 2..4; G in all graphs; i = 1..n', { where: '\\beta \\ge 1' })).toBe(
    '∀ n : Nat, 2 ≤ n → ∀ G : Graph, HasDiagonal n G → ∀ i : Nat, 1 ≤ i → i ≤ n → ' +
      '(lastBackward n G : Rat) ≥ 1 → (load n G i i : Rat) ≤ balanceOn n G',
  );
});

test('a maximum is asserted to exist, and the constant of an O-term comes before n', () => {
  expect(printed('\\rho_n = n - n/e + O(1)', 'n = 1..4', { constant: '1' })).toBe(
    '∃ C : Rat, ∀ n : Nat, 1 ≤ n → ∃ x1, IsValue n x1 ∧ AtE fun e => abs ((x1 : Rat) - (n - n / e)) ≤ C * abs (1)',
  );
});

test.each([
  ['d(n - 1) \\ge 0', 'n = 1..4', '"-" in an index'],
  ['\\ln n \\le n', 'n = 1..4', '"ln"'],
  ['H_n \\ge 0.5', 'n = 1..4', 'this number'],
  ['\\sum_{i=1}^{n} \\rho_i \\ge 0', 'n = 1..4', 'inside a sum'],
  ['m \\ge 0', 'n = 1..4; G in random graphs', 'the domain'],
])('%s is refused, since Lean would read it otherwise or not at all', (tex, domain, why) => {
  expect(() => printed(tex, domain)).toThrow(why);
});
