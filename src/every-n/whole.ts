import { range } from '../numbers/counting.ts';
import { Interval } from '../numbers/interval.ts';
import { Rational } from '../numbers/rational.ts';
import { encloseGamma } from '../numbers/transcendental.ts';
import * as elementary from './elementary.ts';
import { expand, type Expansion, groupsOf, requireSign, signOf, signsOf } from './expansion.ts';
import { BITS, box, rangeOf } from './growth.ts';
import { Polynomial, type Term } from './polynomial.ts';
import { NeedsModulus, refuse, type Setting } from './setting.ts';

const { applied, constant, divide, exp, HALF, invert, ln, ORDER, theLetter } = elementary;
const LARGEST_MODULUS = 12;
const LARGEST_OFFSET = 12;
const SETTLED = {
  text: 'A value that is rounded stays between two known whole numbers, by its leading terms.',
};
const UNSETTLED = { text: 'Of a value that is rounded, we use only that rounding changes it by at most 1.' };

export const gamma = (setting: Setting): Polynomial => constant(setting, 'γ', () => encloseGamma(BITS));

/** A function of n of which only the range is known. */
export const unknown = (setting: Setting, key: string, { lo }: Interval, { hi }: Interval): Polynomial =>
  Polynomial.atom(setting, key, () => ({ range: new Interval(lo, hi, BITS), varies: true }));

/** Whether the term is a fraction times whole positive powers of those atoms. */
const isIn = ({ coefficient, monomial }: Term, ...keys: string[]): boolean =>
  coefficient instanceof Rational &&
  monomial.every(([{ key }, k]) => keys.includes(key) && k.isInteger() && k.sign() > 0);

/** The value at n of a polynomial in n alone with rational coefficients, or null for any other. */
export function polynomialAt(p: Polynomial, n: bigint): Rational | null {
  if (!p.terms.every((term) => isIn(term, 'n'))) return null;
  const valueOf = ({ coefficient, monomial }: Term): Rational =>
    Rational.of(n ** (monomial[0]?.[1].numerator ?? 0n)).multiply(coefficient as Rational);
  return Rational.sum(p.terms.map(valueOf));
}

/** A polynomial has one fractional part throughout a residue class whose modulus clears its denominators. */
function periodicFloor(p: Polynomial): Polynomial | null {
  const value = polynomialAt(p, p.setting.start);
  if (!value) return null;
  const step = Number(p.setting.step);
  const clears = (m: number): boolean =>
    p.terms.every(
      (term) => term.monomial.length === 0 || BigInt(m) % (term.coefficient as Rational).denominator === 0n,
    );
  const modulus = range(step, LARGEST_MODULUS).find((m) => m % step === 0 && clears(m));
  if (modulus && modulus > step) throw new NeedsModulus('', { cause: BigInt(modulus) });
  return modulus ? p.plus(Rational.of(value.floor()).subtract(value)) : null;
}

export function floor(p: Polynomial): Polynomial {
  const periodic = periodicFloor(p);
  if (periodic) return periodic;
  // Take out what is whole, with d(n) for n!/e, and see whether the rest settles between two integers.
  const n = theLetter(p.setting);
  const nearDerangements = divide(factorial(n), exp(p.with(1))).key;
  const whole = expand(p).main.map((term) => {
    const alone = p.with(term.coefficient, term.monomial);
    if (alone.key === nearDerangements) return derangements(n);
    return isIn(term, 'n', 'n!') && (term.coefficient as Rational).isInteger() ? alone : 0;
  });
  const rest = p.minus(whole);
  const limit = groupsOf(expand(rest).main).find(({ monomial }) => monomial.length === 0);
  const above = limit ? rangeOf(limit.coefficient).hi >> BigInt(BITS) : 0n;
  for (const below of [above, above - 1n].map((k) => Rational.of(k))) {
    const part = rest.minus(below);
    if (signsOf(part).includes(-1) || signsOf(part.minus(1)).some((sign) => sign >= 0)) continue;
    p.setting.lemmas.add(SETTLED);
    return whole.plus(below);
  }
  p.setting.lemmas.add(UNSETTLED);
  return p.minus(unknown(p.setting, `fractional part${p.key}`, box(0), box(1)));
}

export function abs(p: Polynomial): Polynomial {
  const signs = signsOf(p);
  if (!signs.includes(-1)) return p;
  // Unless a rounded value keeps it changing, the sign settles at some later start.
  if (!signs.includes(1) || !expand(p).main.atoms.some(({ varies }) => varies)) {
    requireSign(p, -1, 0);
    return p.times(-1);
  }
  return applied('abs', p, () => expand(p).atMost);
}

export function power(base: Polynomial, x: Polynomial): Polynomial {
  if (x.rational) return elementary.raise(base, x.rational);
  if ((signOf(base) || refuse('it has a power of zero')) > 0) return exp(x.times(ln(base)));
  const parity = x.minus(floor(x.times(HALF)).times(2)).rational;
  if (!parity?.isInteger()) refuse('a sign in it alternates with no period that could be found');
  return power(base.times(-1), x).times(parity.sign() === 0 ? 1 : -1);
}

/** The a and b for which f(y) = a · f(y − 1) + b. */
export type Recurrence = (y: Polynomial) => readonly [a: Polynomial, b: Polynomial | number];

/** f(x) for a whole x ≥ `least`, in terms of the atom at x less its constant, so that f(n + 1) meets f(n). */
export function sequence(
  x: Polynomial,
  least: bigint,
  recurrence: Recurrence,
  atomAt: (y: Polynomial) => Polynomial,
): Polynomial {
  const constantPart = Number(rangeOf(x.filter(({ monomial }) => monomial.length === 0)).lo >> BigInt(BITS));
  const offset = Math.abs(constantPart) > LARGEST_OFFSET ? 0 : constantPart;
  const y = x.minus(offset);
  for (const end of [x, y]) requireSign(end.minus(Rational.of(least)), 0, 1);
  let value = atomAt(y);
  for (let i = 1; i <= offset; i++) {
    const [a, b] = recurrence(y.plus(i));
    value = value.times(a).plus(b);
  }
  for (let i = 0; i > offset; i--) {
    const [a, b] = recurrence(y.plus(i));
    value = divide(value.minus(b), a);
  }
  return value;
}

export const factorial = (x: Polynomial): Polynomial =>
  sequence(x, 0n, (y) => [y, 0], elementary.factorialAtom);

export const HARMONIC_SERIES = [[2, 1], [-12, 2], [120, 4], [-252, 6], [240, 8]]; // prettier-ignore

export function harmonic(x: Polynomial): Polynomial {
  function expansion(y: Polynomial): Expansion {
    y.setting.uses.add('the Euler–Maclaurin series for harmonic numbers');
    return elementary.enveloping(ln(y).plus(gamma(y.setting)), y, HARMONIC_SERIES);
  }
  const atomAt = (y: Polynomial): Polynomial => applied('H', y, () => expansion(y));
  return sequence(x, 0n, (y) => [y.with(1), invert(y)], atomAt);
}

export function derangements(x: Polynomial): Polynomial {
  const alternating = (y: Polynomial): Polynomial => power(y.with(-1), y);
  /** d(y) = y!/e ± (1/(y + 1) − 1/((y + 1)(y + 2)) + …), whose terms alternate and fall. */
  function expansion(y: Polynomial): Expansion {
    y.setting.uses.add('the alternating series for derangements');
    const terms = [expand(alternating(y).times(-1))];
    for (let i = 1; i <= ORDER; i++) terms.push(terms[i - 1].times(invert(y.plus(i)).times(-1)));
    return expand(divide(factorial(y), exp(y.with(1)))).plus(...terms.slice(1, -1), terms[ORDER].atMost);
  }
  x.setting.uses.add('Euler’s recurrence for derangements');
  const atomAt = (y: Polynomial): Polynomial => applied('d', y, () => expansion(y));
  return sequence(x, 0n, (y) => [y, alternating(y)], atomAt);
}
