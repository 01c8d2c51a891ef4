import { Interval } from '../numbers/interval.ts';
import { Rational } from '../numbers/rational.ts';
import { enclose, type Real } from '../numbers/real.ts';
import { encloseExp, encloseLn, enclosePi } from '../numbers/transcendental.ts';
import { joined, keyOf, type Monomial, type Polynomial, raised } from './polynomial.ts';
import { refuse, type Setting, TooEarly } from './setting.ts';

export const BITS = 256;
const WORK_PER_SERIES = 300;
const LEVELS = [0, 1, 2, 3, 4];

/** Null for no end. */
export type End = bigint | null;

export const box = (x: Rational | bigint | number): Interval =>
  Interval.around(x instanceof Rational ? x : Rational.of(x), BITS);
export const ZERO = box(0);
const hull = (a: Interval, b: Interval): Interval =>
  new Interval(a.lo < b.lo ? a.lo : b.lo, a.hi > b.hi ? a.hi : b.hi, BITS);
export const spread = (x: Interval): Interval => hull(x, x.negate());
export const isZero = ({ lo, hi }: Interval): boolean => lo === 0n && hi === 0n;
export const sumOf = (xs: readonly Interval[]): Interval => xs.reduce((a, b) => a.add(b), ZERO);

const sharp = (x: Interval | null): Interval => x ?? refuse('a constant in it is too close to zero');
export const enclosed = (x: Real, { run }: Setting): Interval => sharp(enclose(x, BITS, run));

export function lnOfRange(x: Interval, { run }: Setting): Interval {
  run.spend(WORK_PER_SERIES);
  return sharp(encloseLn(x));
}

export function expOfRange(x: Interval, { run }: Setting): Interval {
  run.spend(WORK_PER_SERIES);
  // Below e^−200 the lower end rounds down to 0, so nothing is lost by stopping there.
  return encloseExp(x.max(box(-200)));
}

/** The range of a polynomial in bounded atoms. One that varies may be cut into pieces, for a tighter answer. */
export function rangeOf(p: Polynomial, pieces: number = 1): Interval {
  const { setting } = p;
  const varying = p.atoms.find(({ varies }) => varies);
  const coefficients = p.terms.map(({ coefficient }) => enclosed(coefficient, setting));
  function raise(x: Interval, k: Rational): Interval {
    setting.run.spend(4);
    if (!k.isInteger()) return expOfRange(lnOfRange(x, setting).multiply(box(k)), setting);
    return (k.sign() > 0 ? x : sharp(x.invert())).power(Math.abs(k.toNumber()));
  }
  const on = (piece?: Interval): Interval =>
    sumOf(
      p.terms.map(({ monomial }, i) =>
        monomial.reduce(
          (x, [atom, k]) => x.multiply(raise((atom === varying ? piece : atom.range) as Interval, k)),
          coefficients[i],
        ),
      ),
    );
  if (!varying?.range) return on();
  const { lo, hi } = varying.range;
  const cut = (i: number): bigint => lo + ((hi - lo) * BigInt(i)) / BigInt(pieces);
  return Array.from({ length: pieces }, (_, i) => on(new Interval(cut(i), cut(i + 1), BITS))).reduce(hull);
}

export const over = (top: Monomial, bottom: Monomial): Monomial =>
  joined(top, raised(bottom, Rational.of(-1)));

/** The logarithm of a product of scales, as its coefficient at each level. */
export const growthOf = (monomial: Monomial): Interval[] =>
  LEVELS.map((level) =>
    sumOf(monomial.flatMap(([{ scale }, k]) => (scale?.level === level ? scale.rate.multiply(box(k)) : []))),
  );

/** Positive if the first outgrows the second, and 0 only if they are the same. */
export function compare(a: Monomial, b: Monomial): number {
  const quotient = over(a, b);
  if (quotient.length === 0) return 0;
  const first = growthOf(quotient).find((rate) => !isZero(rate));
  if (!first || first.containsZero()) refuse('two of its terms grow at rates too close to tell apart');
  return first.lo > 0n ? 1 : -1;
}

/** ln n!, n, ln n, ln ln n or ln ln ln n. Each rises with n. */
function levelAt(level: number, n: bigint, setting: Setting): Interval {
  return setting.run.recall(`level ${level} at ${n}`, () => {
    if (level > 0) return level === 1 ? box(n) : lnOfRange(levelAt(level - 1, n, setting), setting);
    // Stirling's series, whose partial sums lie on either side of ln n!.
    const lnTwoPi = setting.run.recall('ln 2π', () => lnOfRange(enclosePi(BITS).scale(2n, 1n), setting));
    const main = levelAt(2, n, setting).scale(2n * n + 1n, 2n);
    const rest = hull(ZERO, box(Rational.of(-1, 360n * n ** 3n)));
    return sumOf([main, box(-n), lnTwoPi.scale(1n, 2n), box(Rational.of(1, 12n * n)), rest]);
  });
}

/** The range of the monomial's logarithm for n from a to b. */
export const logarithmOn = (monomial: Monomial, a: bigint, b: bigint, setting: Setting): Interval =>
  sumOf(
    growthOf(monomial).map((rate, level) =>
      isZero(rate) ? ZERO : rate.multiply(hull(levelAt(level, a, setting), levelAt(level, b, setting))),
    ),
  );

/** Whether the derivative of the logarithm is negative from a on. Each level's is a falling share of the last's. */
function fallsFrom(monomial: Monomial, a: bigint, setting: Setting): boolean {
  const rates = growthOf(monomial);
  const first = rates.findIndex((rate) => !isZero(rate));
  const last = rates.findLastIndex((rate) => rate.hi > 0n);
  let [slope, share] = [rates[first] ?? ZERO, box(1)];
  for (let level = first + 1; level <= last; level++) {
    share = share.multiply(sharp(levelAt(level === 1 ? 2 : level - 1, a, setting).invert()));
    slope = slope.add(rates[level].max(ZERO).multiply(share));
  }
  return slope.hi < 0n;
}

/** The range of a product of scales for n from a to b. Null if it is huge, or if b is null and it may ever rise. */
export function monomialOn(monomial: Monomial, a: bigint, b: End, setting: Setting): Interval | null {
  setting.run.spend(20);
  if (monomial.length === 0) return box(1);
  if (b === null) {
    const atStart = fallsFrom(monomial, a, setting) && monomialOn(monomial, a, a, setting);
    return atStart ? hull(ZERO, atStart) : null;
  }
  const [[{ key }, k]] = monomial;
  if (monomial.length === 1 && key === 'n' && k.isInteger() && Math.abs(k.toNumber()) < 20) {
    return hull(box(Rational.of(a).power(k.toNumber())), box(Rational.of(b).power(k.toNumber())));
  }
  const logarithm = logarithmOn(monomial, a, b, setting);
  return logarithm.hi > box(1000).hi ? null : expOfRange(logarithm, setting);
}

/** The range of a product of scales in the whole setting, where it must never rise. */
export const falling = (monomial: Monomial, setting: Setting): Interval =>
  setting.recall(`falling ${keyOf(monomial)}`, () => {
    const range = monomialOn(monomial, setting.start, null, setting);
    if (!range) throw new TooEarly();
    return range;
  });
