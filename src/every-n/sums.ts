import { type Expression, freeVariables, type NodeOf, nodesOf } from '../formula/tree.ts';
import { range } from '../numbers/counting.ts';
import { ln as lnOfValue } from '../numbers/functions.ts';
import { Rational } from '../numbers/rational.ts';
import type { Real } from '../numbers/real.ts';
import { closedSum, type Normalise } from './closed-sum.ts';
import {
  applied,
  constant,
  divide,
  exp,
  expandExp,
  invert,
  ln,
  ORDER,
  pi,
  raise,
  theLetter,
} from './elementary.ts';
import { expand, Expansion, groupsOf, requireSign } from './expansion.ts';
import { compare, enclosed, falling, over } from './growth.ts';
import { joined, keyOf, Polynomial } from './polynomial.ts';
import { align, refuse } from './setting.ts';
import { binary, foldOf, literal, N, spelling, substitute, unary } from './trees.ts';
import { valueAt } from './values.ts';
import { factorial, polynomialAt, sequence } from './whole.ts';

const LONGEST_STRIDE = 12;
const MOST_WRITTEN_OUT = 128;
/** Where the constant of a convergent sum is measured. */
const ANCHOR = 128n;

/** A product of scales, at the next n of its residue class. */
function shift(p: Polynomial): Polynomial {
  const n = theLetter(p.setting);
  const next = n.plus(Rational.of(p.setting.step));
  const factors = p.terms[0].monomial.map(([atom, k]) => {
    const exponential = (): Polynomial => exp(divide(ln(n.with(1, [[atom, Rational.ONE]])), n).times(next));
    const byLevel = [() => factorial(next), exponential, () => next, () => ln(next), () => ln(ln(next))];
    return raise(byLevel[atom.scale?.level as number](), k);
  });
  return combine('multiply', n, factors);
}

/** Some F, in scales, whose rise from one n to the next is `rise` less a small rest. Any F would be sound. */
function antidifference(rise: Polynomial): { main: Polynomial; rest: Expansion } {
  const n = theLetter(rise.setting);
  let [main, rest] = [rise.with(0), expand(rise)];
  for (let round = 0; round < ORDER + 2; round++) {
    const [lead] = groupsOf(rest.main);
    if (!lead?.coefficient.isConstant) break;
    for (const factor of [n, n.with(1), n.times(ln(n)), invert(n), invert(n.times(n))]) {
      const guess = factor.times(n.with(1, lead.monomial));
      const step = expand(shift(guess).minus(guess));
      const [first] = groupsOf(step.main);
      if (!first || keyOf(first.monomial) !== keyOf(lead.monomial)) continue;
      const weight = divide(lead.coefficient, first.coefficient);
      [main, rest] = [main.plus(guess.times(weight)), rest.plus(step.times(weight.times(-1)))];
      break;
    }
  }
  return { main, rest };
}

const SERIES = [
  { name: 'Euler’s value of ζ(2)', least: 1n, known: binary('power', N, literal(-2)) },
  { name: 'the series for e', least: 0n, known: binary('divide', literal(1), unary('factorial', N)) },
];

/** The whole series, if from the start of the setting on its term is a multiple of 1/n² or 1/n!. */
function knownLimit(term: Expression, first: bigint, n: Polynomial, normalise: Normalise): Polynomial | null {
  const { setting } = n;
  const head = (x: Expression, from: bigint): Polynomial =>
    normalise(foldOf('add', x, from, literal(setting.start)), n);
  for (const { name, least, known } of SERIES) {
    const ratio = divide(normalise(term, n), normalise(known, n));
    if (!ratio.isConstant || setting.step > 1n || first > setting.start || setting.start > ANCHOR) continue;
    setting.uses.add(name);
    const total = least === 0n ? exp(n.with(1)) : divide(pi(setting).toThe(2), n.with(6));
    return head(term, first).plus(total.minus(head(known, least)).times(ratio));
  }
  return null;
}

/** The expansion of a function, from how much it rises at each step, and its limit or its value at one point. */
function accumulated(
  key: string,
  rise: Polynomial,
  value: (n: bigint) => Real,
  limit: Polynomial | null = null,
): Expansion {
  const { setting } = rise;
  const { main, rest } = antidifference(rise);
  const n = theLetter(setting).terms[0].monomial;
  const { bound } = rest;
  // If m(k)·k² falls, the m(k) for k ≥ n sum to at most 2n·m(n). If m rises, so do those for k < n.
  const converges = !bound || compare(joined(bound.monomial, n, n), []) <= 0;
  if (bound && !converges && compare(bound.monomial, []) < 0) refuse('a sum in it converges too slowly');
  if (bound) falling(converges ? joined(bound.monomial, n, n) : over([], bound.monomial), setting);
  const error = bound && { monomial: joined(bound.monomial, n), range: bound.range.scale(2n, 1n) };
  // The main part of a series with a known limit tends to 0.
  if (limit && converges) return new Expansion(main, error).plus(limit);
  const anchor = converges && setting.start < ANCHOR ? align(ANCHOR, setting) : setting.start;
  const atAnchor = new Expansion(main, converges ? error : null).rangeOn(anchor, anchor);
  const offset = enclosed(value(anchor), setting).add(
    (atAnchor ?? refuse('a sum in it is too large')).negate(),
  );
  return new Expansion(main.plus(constant(setting, `offset of ${key}`, () => offset)), error);
}

/** The sum or product of a term in n, as its index runs from `first` to x. */
function upTo(
  operator: 'add' | 'multiply',
  term: Expression,
  first: bigint,
  x: Polynomial,
  normalise: Normalise,
): Polynomial {
  const { setting } = x;
  const { run } = setting;
  const closed = operator === 'add' && closedSum(term, first, run, normalise);
  if (closed && !(closed instanceof Error)) {
    requireSign(x.minus(Rational.of(closed.from)), 0, 1);
    // A sum that is just a symbol is that symbol's definition.
    if (closed.sides[1].kind !== 'symbol') setting.lemmas.add(closed);
    return normalise(closed.sides[1], x);
  }
  function atomAt(y: Polynomial): Polynomial {
    const key = `${operator} ${first} ${spelling(term)}`;
    const slope =
      polynomialAt(y, 0n) && divide(y.minus(polynomialAt(y, 0n) as Rational), theLetter(setting)).rational;
    const stride = (slope?.toNumber() ?? 0) * Number(setting.step);
    if (stride < 1 || stride > LONGEST_STRIDE) refuse('a limit of a sum or product does not rise steadily');
    const value = (n: bigint): Real =>
      valueAt(foldOf(operator, term, first, literal(polynomialAt(y, n) as Rational)), n, run);
    // The value at the start shows that the first terms are defined, and the normal forms that the rest are.
    setting.recall(`start of ${key} ${y.key}`, () => value(setting.start));
    const step = combine(operator, y, range(1, stride).map((i) => normalise(term, y.plus(i)))); // prettier-ignore
    const expansion = (): Expansion =>
      operator === 'add'
        ? accumulated(key + y.key, step, value, knownLimit(term, first, theLetter(setting), normalise))
        : expandExp(accumulated(key + y.key, ln(step), (n) => lnOfValue(value(n), run)));
    return applied(key, y, expansion, { isFold: true });
  }
  return sequence(
    x,
    first - 1n,
    (y) => (operator === 'add' ? [y.with(1), normalise(term, y)] : [normalise(term, y), 0]),
    atomAt,
  );
}

const combine = (operator: 'add' | 'multiply', like: Polynomial, terms: readonly Polynomial[]): Polynomial =>
  operator === 'add' ? like.with(0).plus(...terms) : terms.reduce((a, b) => a.times(b), like.with(1));

type Separated = (readonly [outside: Expression, inside: Expression])[];

/** The term as a sum of products, each of a factor without the index and one in the index alone. */
function separate(node: Expression, index: string): Separated | null {
  const letters = freeVariables(node).map(({ name }) => name);
  if (!letters.includes(index)) return [[node, literal(1)]];
  const whole: Separated | null = letters.every((name) => name === index) ? [[literal(1), node]] : null;
  // Taking out e and its like leaves fractions, to which a closed form can be fitted.
  if (whole && !nodesOf(node).some(({ kind }) => kind === 'constant')) return whole;
  if (node.kind !== 'unary' && node.kind !== 'binary') return whole;
  const { operator } = node;
  const [a, b] = node.operands.map((operand) => separate(operand, index));
  const negated = (parts: Separated): Separated => parts.map(([f, g]) => [unary('negate', f), g]);
  if (a && operator === 'negate') return negated(a);
  if (a && b && (operator === 'add' || operator === 'subtract'))
    return [...a, ...(operator === 'add' ? b : negated(b))];
  if (
    a &&
    b &&
    a.length * b.length <= LONGEST_STRIDE &&
    (operator === 'multiply' || (operator === 'divide' && b.length === 1))
  ) {
    return a.flatMap(([f, g]) =>
      b.map(([u, v]) => [binary(operator, f, u), binary(operator, g, v)] as const),
    );
  }
  return whole;
}

/** The normal form of a sum or product whose limits are the whole numbers `from` and `to`. */
export function fold(
  node: NodeOf<'fold'>,
  [from, to]: Polynomial[],
  n: Polynomial,
  normalise: Normalise,
): Polynomial {
  const { operator, index, operands } = node;
  if (operator !== 'add' && operator !== 'multiply') refuse('it takes a maximum or minimum over a range');
  const [first, last] = [from, to].map(({ rational }) => rational?.numerator);
  const at = (part: Expression, value: Expression): Expression => substitute(part, { n: N, [index]: value });
  if (first !== undefined && last !== undefined && last - first < MOST_WRITTEN_OUT) {
    const terms = range(0, Number(last - first)).map((i) =>
      normalise(at(operands[2], literal(first + BigInt(i))), n),
    );
    return combine(operator, n, terms);
  }
  requireSign(to.plus(1).minus(from), 0, 1);
  const isAlone = freeVariables(operands[2]).every(({ name }) => name === index);
  const parts = operator === 'add' ? separate(operands[2], index) : isAlone && [[literal(1), operands[2]]];
  if (!parts) refuse('the term of a sum or product mixes the variable with the index');
  const totals = parts.map(([outside, inside]) => {
    const until = (x: Polynomial): Polynomial => upTo(operator, at(inside, N), first ?? 1n, x, normalise);
    if (first !== undefined) return normalise(outside, n).times(until(to));
    const [all, before] = [until(to), until(from.minus(1))];
    return operator === 'add' ? normalise(outside, n).times(all.minus(before)) : divide(all, before);
  });
  return combine('add', n, totals);
}
