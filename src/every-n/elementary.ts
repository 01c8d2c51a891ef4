// Powers, exponentials and logarithms of normal forms, and of their expansions.
import { factorial } from '../numbers/counting.ts';
import { EFraction } from '../numbers/e-fraction.ts';
import type { Interval } from '../numbers/interval.ts';
import { Rational } from '../numbers/rational.ts';
import { enclosePi } from '../numbers/transcendental.ts';
import { expand, Expansion, groupsOf, requireSign, signOf } from './expansion.ts';
import { BITS, box, compare, expOfRange, lnOfRange, rangeOf } from './growth.ts';
import { type Atom, atomOf, exponentOf, joined, Polynomial, raised, type Traits } from './polynomial.ts';
import { refuse, type Setting, TooEarly } from './setting.ts';

const { ZERO, ONE, of: fraction } = Rational;
export const HALF = fraction(1, 2);
/** How many terms of each Taylor series are kept. */
export const ORDER = 6;
const LARGEST_PRIME_TRIED = 1000n;

export const constant = (setting: Setting, key: string, range: () => Interval, more?: Traits): Polynomial =>
  Polynomial.atom(setting, key, () => {
    const found = range();
    return { range: found, positive: found.lo > 0n, ...more };
  });

const scale = (setting: Setting, key: string, level: number, more?: Traits, rate = box(1)): Polynomial =>
  Polynomial.atom(setting, key, () => ({ scale: { level, rate }, positive: true, ...more }));

/** The atom f(x), for a function f that is known by its name and its expansion. */
export function applied(name: string, x: Polynomial, expansion: () => Expansion, more?: Traits): Polynomial {
  let first: Expansion | undefined;
  const expand = (k: Rational): Expansion => expandPower((first ??= expansion()), k);
  return Polynomial.atom(x.setting, name + x.key, () => ({ expand, ...more }));
}

export const theLetter = (setting: Setting): Polynomial => scale(setting, 'n', 2);
export const pi = (setting: Setting): Polynomial => constant(setting, 'π', () => enclosePi(BITS));

/** The atom that stands for a positive polynomial. */
const bracketed = (body: Polynomial): Atom =>
  atomOf(body.setting, body.key, () => ({
    body,
    positive: true,
    ...(body.isConstant ? { range: rangeOf(body) } : { expand: (k) => expandPower(expand(body), k) }),
  }));

/** p as one term. Common factors are taken out, so that 1 + 1/n and 2n + 2 share the atom for n + 1. */
function asTerm(p: Polynomial): Polynomial {
  if (p.isSimple) return p;
  const { coefficient } = p.terms[0] ?? refuse('it divides by zero');
  const least = (atom: Atom): Rational =>
    p.terms.map((term) => exponentOf(atom, term)).reduce((a, b) => (a.compare(b) < 0 ? a : b));
  const atoms = [...new Set(p.atoms)].filter(({ positive, range }) => positive && !range);
  const isPlain = coefficient instanceof Rational || coefficient.singleTerm;
  const common = p.with(isPlain ? coefficient : 1, joined(atoms.map((atom) => [atom, least(atom)])));
  const factor = common.times(signOf(divide(p, common)) || refuse('it divides by zero'));
  return factor.times(p.with(1, [[bracketed(divide(p, factor)), ONE]]));
}

export function invert(p: Polynomial): Polynomial {
  const [{ coefficient, monomial }] = asTerm(p).terms;
  return p.with(coefficient.invert(), raised(monomial, fraction(-1)));
}

export const divide = (p: Polynomial, q: Polynomial): Polynomial => p.times(invert(q));

export function raise(p: Polynomial, k: Rational): Polynomial {
  const isMonic = p.isSimple && p.with(p.terms[0].coefficient).minus(1).isZero;
  if (k.isInteger() && !isMonic) return (k.sign() < 0 ? invert(p) : p).toThe(Math.abs(k.toNumber()));
  requireSign(p, 1);
  const [{ coefficient, monomial }] = asTerm(p).terms;
  return exp(ln(p.with(coefficient)).times(k)).times(p.with(1, joined(raised(monomial, k))));
}

/** As a sum over the small prime factors, so that ln 4 is 2 ln 2. */
function lnOfWhole(x: bigint, like: Polynomial): Polynomial {
  if (x === 1n) return like.with(0);
  let [factor, count] = [2n, 0];
  while (x % factor !== 0n) factor = factor < LARGEST_PRIME_TRIED ? factor + 1n : x;
  for (; x % factor === 0n; x /= factor) count++;
  return lnOfWhole(x, like).plus(lnOfAtom(bracketed(like.with(fraction(factor))), like).times(count));
}

function lnOfAtom(atom: Atom, like: Polynomial): Polynomial {
  const [{ setting }, p] = [like, like.with(1, [[atom, ONE]])];
  const [{ range, scale: growth }, key, traits] = [atom, `ln #${atom.id}`, { logarithmOf: atom }];
  if (atom.logarithm) return atom.logarithm();
  if (range && !atom.varies) return constant(setting, key, () => lnOfRange(range, setting), traits);
  if (!growth) return applied('ln', p, () => expandLn(expand(p)), traits);
  if (growth.level === 4) refuse('it has three logarithms inside one another');
  return scale(setting, key, growth.level + 1, traits);
}

export function ln(p: Polynomial): Polynomial {
  requireSign(p, 1);
  const [{ coefficient: c, monomial }] = asTerm(p).terms;
  const ofAtoms = monomial.map(([atom, k]) => lnOfAtom(atom, p).times(k));
  const single = c instanceof Rational ? { coefficient: c, exponent: 0 } : c.singleTerm;
  if (!single) return lnOfAtom(bracketed(p.with(c)), p).plus(...ofAtoms);
  const { numerator, denominator } = single.coefficient;
  return lnOfWhole(numerator, p)
    .minus(lnOfWhole(denominator, p))
    .plus(single.exponent, ...ofAtoms);
}

/** The atom for exp(unit), if that is a constant, a scale or an atom known already. */
function exponential(unit: Polynomial): Atom | undefined {
  const { setting, atoms: [atom] } = unit; // prettier-ignore
  if (atom?.logarithmOf && unit.key === unit.with(1, [[atom, ONE]]).key) return atom.logarithmOf;
  const [key, traits] = [`exp${unit.key}`, { positive: true, logarithm: () => unit }];
  if (unit.isConstant)
    return constant(setting, key, () => expOfRange(rangeOf(unit), setting), traits).atoms[0];
  const rate = divide(unit, theLetter(setting));
  return rate.isConstant ? scale(setting, key, 1, traits, rangeOf(rate)).atoms[0] : undefined;
}

/** exp(p) = outside · exp(rest), where `outside` is one term. */
function splitExp(p: Polynomial): { outside: Polynomial; rest: Polynomial } {
  let outside = p.with(1);
  const rest = p.filter(({ coefficient: c, monomial }) => {
    const [k, unit] = c instanceof Rational ? [c, p.with(1, monomial)] : [ONE, p.with(c, monomial)];
    const atom = !unit.rational && exponential(unit);
    if (atom) outside = outside.times(p.with(1, [[atom, k]]));
    else if (unit.rational)
      outside = outside.times(EFraction.exp(k) ?? refuse('an exponent has too many digits'));
    return atom === undefined;
  });
  return { outside, rest };
}

export function exp(p: Polynomial): Polynomial {
  const { outside, rest } = splitExp(p);
  const traits = { positive: true, logarithm: () => rest };
  return rest.isZero ? outside : outside.times(applied('exp', rest, () => expandExp(expand(rest)), traits));
}

/** A Taylor series at u, by Horner's rule. For |u| ≤ 1/2 what is left out must be at most `rest` · |u|^ORDER. */
function series(u: Expansion, coefficient: (k: number) => Rational, rest: Rational): Expansion {
  const { bound, main } = u;
  if (bound && compare(bound.monomial, []) >= 0)
    refuse('a part of it grows in a way that has no series here');
  if (u.extent.hi > box(HALF).lo) throw new TooEarly();
  u.setting.uses.add('Taylor’s theorem');
  let total = new Expansion(main.with(0), { monomial: [], range: box(rest) });
  for (let k = ORDER - 1; k >= 0; k--) total = total.times(u).plus(main.with(coefficient(k)));
  return total;
}

/** x = lead · (1 + u), where the lead is a constant times a product of scales. */
function factorLead({ main, error }: Expansion): { lead: Polynomial; u: Expansion } {
  const [group] = groupsOf(main);
  if (!group?.coefficient.isConstant) refuse('a part of it has no steady leading term');
  const lead = group.coefficient.times(main.with(1, group.monomial));
  return { lead, u: new Expansion(main.minus(lead), error).times(invert(lead)) };
}

const choose = (top: Rational, k: number): Rational =>
  k === 0 ? ONE : choose(top, k - 1).multiply(top.subtract(fraction(k - 1)).divide(fraction(k)));

function expandPower(x: Expansion, k: Rational): Expansion {
  if (k.equals(ONE)) return x;
  if (k.isInteger() && k.sign() > 0 && k.numerator <= ORDER) return x.times(expandPower(x, k.subtract(ONE)));
  const { lead, u } = factorLead(x);
  // Lagrange's remainder has the factor (1 + ξ)^(k − ORDER), with 1 + ξ from 1/2 to 3/2.
  const lagrange = choose(k, ORDER).multiply(fraction(2).power(ORDER + Math.ceil(Math.abs(k.toNumber()))));
  return series(u, (i) => choose(k, i), k.equals(fraction(-1)) ? fraction(2) : lagrange).times(
    raise(lead, k),
  );
}

function expandLn(x: Expansion): Expansion {
  const { lead, u } = factorLead(x);
  return series(u, (k) => (k === 0 ? ZERO : fraction((-1) ** (k + 1), k)), fraction(2, ORDER)).plus(ln(lead));
}

export function expandExp(x: Expansion): Expansion {
  const n = theLetter(x.setting);
  const power = divide(x.main, n.times(ln(n))).filter(({ monomial }) => monomial.length === 0);
  if (!power.isZero) {
    // nⁿ is no scale, so it is traded for n!.
    const traded = raise(factorialAtom(n), power.rational ?? refuse('it has an irrational power of nⁿ'));
    return expandExp(x.plus(ln(traded).times(-1))).times(traded);
  }
  const { outside, rest } = splitExp(x.main);
  const inverse = (k: number): Rational => fraction(1, factorial(k));
  return series(new Expansion(rest, x.error), inverse, fraction(2, factorial(ORDER))).times(outside);
}

/** head + Σ x^−k/d over the pairs [d, k], for a series whose error is at most its last term (DLMF 5.11(ii)). */
export function enveloping(head: Polynomial, x: Polynomial, terms: readonly number[][]): Expansion {
  const parts = terms.map(([d, k]) => expand(raise(x, fraction(-k)).times(fraction(1, d))));
  return expand(head).plus(...parts.slice(0, -1), parts[parts.length - 1].atMost);
}

const STIRLING = [[12, 1], [-360, 3], [1260, 5], [-1680, 7]]; // prettier-ignore

/** The atom x!, which for n itself is a scale. */
export function factorialAtom(x: Polynomial): Polynomial {
  const { setting } = x;
  function stirling(): Expansion {
    setting.uses.add('Stirling’s series');
    const head = x.plus(HALF).times(ln(x)).minus(x);
    return enveloping(head.plus(ln(pi(setting).times(2)).times(HALF)), x, STIRLING);
  }
  const traits = { positive: true, logarithm: () => applied('ln factorial', x, stirling) };
  if (x.key === theLetter(setting).key) return scale(setting, 'n!', 0, traits);
  return applied('factorial', x, () => expandExp(expand(traits.logarithm())), traits);
}
