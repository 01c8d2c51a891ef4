import { factorial } from '../numbers/counting.ts';
import { EFraction } from '../numbers/e-fraction.ts';
import type { Interval } from '../numbers/interval.ts';
import { Rational } from '../numbers/rational.ts';
import { enclosePi } from '../numbers/transcendental.ts';
import {
  atMost,
  exact,
  expand,
  groupsOf,
  ORDER,
  product,
  requireSign,
  series,
  signOf,
  sum,
} from './expansion.ts';
import { BITS, box, expOfRange, lnOfRange, rangeOf } from './growth.ts';
import {
  type Atom,
  atomOf,
  type Expansion,
  exponentOf,
  joined,
  Polynomial,
  raised,
  requireExponent,
  type Traits,
} from './polynomial.ts';
import { refuse, type Setting } from './setting.ts';

const { ONE, of: fraction } = Rational;
export const HALF = fraction(1, 2);
const LARGEST_PRIME_TRIED = 1000n;

export const constant = (setting: Setting, key: string, range: () => Interval, more?: Traits): Polynomial =>
  Polynomial.atom(setting, key, () => {
    const found = range();
    return { range: found, positive: found.lo > 0n, ...more };
  });

export const scale = (
  setting: Setting,
  key: string,
  level: number,
  more: Traits,
  rate = box(1),
): Polynomial => Polynomial.atom(setting, key, () => ({ scale: { level, rate }, positive: true, ...more }));

/** The atom f(x), given f's expansion and f itself, which gives the shift. */
export const applied = (
  name: string,
  x: Polynomial,
  f: (x: Polynomial) => Polynomial,
  expansion: () => Expansion,
  more?: Traits,
): Polynomial =>
  Polynomial.atom(x.setting, name + x.key, () => ({
    shift: () => f(shift(x)),
    expand: powersOf(expansion),
    ...more,
  }));

export function powersOf(expansion: () => Expansion): Atom['expand'] {
  let first: Expansion | undefined;
  return (k) => expandPower((first ??= expansion()), k);
}

export const theLetter = (setting: Setting): Polynomial =>
  scale(setting, 'n', 2, { shift: () => theLetter(setting).plus(fraction(setting.step)) });
export const pi = (setting: Setting): Polynomial => constant(setting, 'π', () => enclosePi(BITS));

export const factorialOfLetter = (setting: Setting): Polynomial =>
  scale(setting, 'n!', 0, {
    shift: () =>
      Array.from({ length: Number(setting.step) }, (_, i) => theLetter(setting).plus(i + 1)).reduce(
        (a, b) => a.times(b),
        factorialOfLetter(setting),
      ),
    logarithm: () => lnFactorial(theLetter(setting), factorialOfLetter(setting)),
  });

/** p at the next n of its residue class. */
export const shift = (p: Polynomial): Polynomial =>
  p.map(({ coefficient, monomial }) =>
    monomial.reduce(
      (x, [atom, k]) => x.times(atom.shift ? raise(atom.shift(), k) : p.with(1, [[atom, k]])),
      p.with(coefficient),
    ),
  );

export function invert(p: Polynomial): Polynomial {
  const { coefficient, monomial } = p.terms[0] ?? refuse('it divides by zero');
  if (p.isSimple) return p.with(coefficient.invert(), raised(monomial, fraction(-1)));
  // Scaled to begin with ±1, multiples of one divisor share an atom.
  const unit = p.with(coefficient instanceof Rational || coefficient.singleTerm ? coefficient.invert() : 1);
  const factor = unit.times(signOf(p.times(unit)) || refuse('it divides by zero'));
  const divisor = p.times(factor);
  const traits = { divisor, positive: true, logarithm: () => ln(divisor) };
  const atom = divisor.isConstant
    ? constant(p.setting, `divisor${divisor.key}`, () => rangeOf(divisor), traits)
    : applied('divisor', divisor, (x) => x, () => expand(divisor), traits); // prettier-ignore
  return factor.times(invert(atom));
}

export const divide = (p: Polynomial, q: Polynomial): Polynomial => p.times(invert(q));

export function raise(p: Polynomial, k: Rational): Polynomial {
  const [first] = p.terms;
  requireExponent(k);
  if (k.isInteger()) {
    return p.isSimple && first.coefficient instanceof Rational && first.coefficient.equals(ONE)
      ? p.with(1, k.sign() === 0 ? [] : raised(first.monomial, k))
      : (k.sign() < 0 ? invert(p) : p).toThe(Math.abs(k.toNumber()));
  }
  requireSign(p, 1);
  // A divisor keeps a whole exponent, so that it can be cleared.
  if (p.isSimple && !p.atoms.some(({ divisor }) => divisor)) {
    return exp(ln(p.with(first.coefficient)).times(k)).times(p.with(1, raised(first.monomial, k)));
  }
  if (p.isConstant) return exp(ln(p).times(k));
  const expansion = (): Expansion => expandPower(expand(p), k);
  return applied(`power ${k}`, p, (x) => raise(x, k), expansion, { positive: true });
}

/** As a sum over the small prime factors, so that ln 4 is 2 ln 2. */
function lnOfWhole(x: bigint, setting: Setting): Polynomial {
  if (x === 1n) return Polynomial.of(setting, 0);
  let factor = 2n;
  while (x % factor !== 0n) factor = factor < LARGEST_PRIME_TRIED ? factor + 1n : x;
  const traits = { base: fraction(factor), logarithm: () => lnOfWhole(factor, setting) };
  const logarithmOf = atomOf(setting, `base ${factor}`, () => ({
    ...traits,
    range: box(factor),
    positive: true,
  }));
  const logarithm = constant(setting, `ln ${factor}`, () => lnOfRange(box(factor), setting), { logarithmOf });
  let [rest, count] = [x, 0];
  for (; rest % factor === 0n; rest /= factor) count++;
  return logarithm.times(count).plus(lnOfWhole(rest, setting));
}

function lnOfAtom(atom: Atom, setting: Setting): Polynomial {
  if (atom.logarithm) return atom.logarithm();
  const { range, scale: growth } = atom;
  const [p, key] = [Polynomial.of(setting, 1, [[atom, ONE]]), `ln #${atom.id}`];
  const traits = { logarithmOf: atom };
  if (range && !atom.varies) return constant(setting, key, () => lnOfRange(range, setting), traits);
  if (!growth) return applied('ln', p, ln, () => expandLn(expand(p)), traits);
  if (growth.level === 4) refuse('it has three logarithms inside one another');
  return scale(setting, key, growth.level + 1, { ...traits, shift: () => ln(shift(p)) });
}

/** The lowest power of each positive function in p, so that ln(1 + 1/n) and ln(n + 1) share an atom. */
function commonFactor(p: Polynomial): Polynomial {
  const atoms = [...new Set(p.atoms)].filter(
    ({ positive, range, divisor }) => positive && !range && !divisor,
  );
  const least = (atom: Atom): Rational =>
    p.terms.map((term) => exponentOf(atom, term)).reduce((a, b) => (a.compare(b) < 0 ? a : b));
  return p.with(1, joined(atoms.map((atom) => [atom, least(atom)])));
}

export function ln(p: Polynomial): Polynomial {
  const { setting } = p;
  requireSign(p, 1);
  const [{ coefficient: c, monomial }] = p.terms;
  const single = p.isSimple && (c instanceof Rational ? { coefficient: c, exponent: 0 } : c.singleTerm);
  if (single) {
    return lnOfWhole(single.coefficient.numerator, setting)
      .minus(lnOfWhole(single.coefficient.denominator, setting))
      .plus(single.exponent, ...monomial.map(([atom, k]) => lnOfAtom(atom, setting).times(k)));
  }
  if (p.isConstant) return constant(setting, `ln${p.key}`, () => lnOfRange(rangeOf(p), setting));
  const common = commonFactor(p);
  const rest = divide(p, common);
  return ln(common).plus(applied('ln', rest, ln, () => expandLn(expand(rest))));
}

/** exp(p) = outside · exp(rest), where `outside` is one term. */
function splitExp(p: Polynomial): { outside: Polynomial; rest: Polynomial } {
  const { setting } = p;
  let [outside, rest] = [p.with(1), p.with(0)];
  for (const { coefficient, monomial } of p.terms) {
    const isFraction = coefficient instanceof Rational;
    const [k, unit] = [isFraction ? coefficient : ONE, p.with(isFraction ? 1 : coefficient, monomial)];
    const inverse =
      isFraction && monomial.length === 1 && monomial[0][1].equals(ONE) && monomial[0][0].logarithmOf;
    const [key, rate] = [`exp${unit.key}`, divide(unit, theLetter(setting))];
    const traits = { positive: true, logarithm: () => unit };
    const times = (atom: Atom): Polynomial => (outside = outside.times(p.with(1, [[atom, k]])));
    if (unit.rational) outside = outside.times(EFraction.exp(k) ?? refuse('an exponent has too many digits'));
    else if (inverse) times(inverse);
    else if (unit.isConstant)
      times(constant(setting, key, () => expOfRange(rangeOf(unit), setting), traits).atoms[0]);
    else if (!rate.isConstant) rest = rest.plus(unit.times(k));
    else times(scale(setting, key, 1, { ...traits, shift: () => exp(shift(unit)) }, rangeOf(rate)).atoms[0]);
  }
  return { outside, rest };
}

export function exp(p: Polynomial): Polynomial {
  const { outside, rest } = splitExp(p);
  if (rest.isZero) return outside;
  const traits = { positive: true, logarithm: () => rest };
  return outside.times(applied('exp', rest, exp, () => expandExp(expand(rest)), traits));
}

/** x = lead · (1 + u), where the lead is a constant times a product of scales. */
function factorLead(x: Expansion): { constant: Polynomial; scales: Polynomial; u: Expansion } {
  const [group] = groupsOf(x.main);
  if (!group?.coefficient.isConstant) refuse('a part of it has no steady leading term');
  const [constant, scales] = [group.coefficient, x.main.with(1, group.monomial)];
  const others = { main: x.main.minus(constant.times(scales)), error: x.error };
  return { constant, scales, u: product(others, exact(divide(invert(constant), scales))) };
}

const choose = (top: Rational, k: number): Rational =>
  k === 0 ? ONE : choose(top, k - 1).multiply(top.subtract(fraction(k - 1)).divide(fraction(k)));

function expandPower(x: Expansion, k: Rational): Expansion {
  if (k.equals(ONE)) return x;
  if (k.isInteger() && k.sign() > 0 && k.numerator <= ORDER)
    return product(x, expandPower(x, k.subtract(ONE)));
  const { constant, scales, u } = factorLead(x);
  // Lagrange's remainder has the factor (1 + ξ)^(k − ORDER), with 1 + ξ from 1/2 to 3/2.
  const lagrange = choose(k, ORDER).multiply(fraction(2).power(ORDER + Math.ceil(Math.abs(k.toNumber()))));
  const binomial = series(u, (i) => choose(k, i), k.equals(fraction(-1)) ? fraction(2) : lagrange);
  return product(exact(raise(constant, k).times(raise(scales, k))), binomial);
}

function expandLn(x: Expansion): Expansion {
  const { constant, scales, u } = factorLead(x);
  const mercator = series(
    u,
    (k) => (k === 0 ? Rational.ZERO : fraction((-1) ** (k + 1), k)),
    fraction(2, ORDER),
  );
  return sum(expand(ln(constant).plus(ln(scales))), mercator);
}

export function expandExp(x: Expansion): Expansion {
  const n = theLetter(x.main.setting);
  const power = divide(x.main, n.times(ln(n))).filter(({ monomial }) => monomial.length === 0);
  if (!power.isZero) {
    // nⁿ is no scale, so it is traded for n!.
    const k = power.rational ?? refuse('it has an irrational power of nⁿ');
    const others = expandExp(sum(x, expand(ln(factorialOfLetter(n.setting)).times(k.negate()))));
    return product(exact(raise(factorialOfLetter(n.setting), k)), others);
  }
  const { outside, rest } = splitExp(x.main);
  const inverse = (k: number): Rational => fraction(1, factorial(k));
  const taylor = series({ main: rest, error: x.error }, inverse, inverse(ORDER).multiply(fraction(2)));
  return product(exact(outside), taylor);
}

/** head + Σ x^−k/d over the pairs [d, k], for a series whose error is at most its last term (DLMF 5.11(ii)). */
export function enveloping(
  head: Polynomial,
  x: Polynomial,
  terms: readonly (readonly number[])[],
): Expansion {
  const parts = terms.map(([d, k]) => expand(raise(x, fraction(-k)).times(fraction(1, d))));
  return sum(expand(head), ...parts.slice(0, -1), atMost(parts[parts.length - 1]));
}

const STIRLING = [[12, 1], [-360, 3], [1260, 5], [-1680, 7]]; // prettier-ignore

/** The logarithm of `atom`, which is x!. */
export function lnFactorial(x: Polynomial, atom: Polynomial): Polynomial {
  const { setting } = x;
  function expansion(): Expansion {
    setting.uses.add('Stirling’s series');
    const head = x.plus(HALF).times(ln(x)).minus(x);
    return enveloping(head.plus(ln(pi(setting).times(2)).times(HALF)), x, STIRLING);
  }
  return applied('ln', atom, ln, expansion);
}
