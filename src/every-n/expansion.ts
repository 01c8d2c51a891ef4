import { Interval } from '../numbers/interval.ts';
import { Rational, type Sign } from '../numbers/rational.ts';
import {
  box,
  compareGrowth,
  falling,
  logarithmOn,
  monomialOn,
  over,
  rangeOf,
  spread,
  sumOf,
} from './growth.ts';
import {
  type Bound,
  type Expansion,
  joined,
  keyOf,
  type Monomial,
  Polynomial,
  type Term,
} from './polynomial.ts';
import { refuse, type Setting, TooEarly } from './setting.ts';

/** How many terms of each Taylor series are kept. */
export const ORDER = 6;
const PIECES = 32;

/** The terms that share one product of scales. The coefficient is in bounded atoms. */
export interface Group {
  readonly monomial: Monomial;
  readonly coefficient: Polynomial;
}

const scalesOf = ({ monomial }: Term): Monomial => monomial.filter(([{ range }]) => !range);

/** From the fastest growing to the slowest. */
export function groupsOf({ setting, terms }: Polynomial): Group[] {
  const groups = new Map<string, { monomial: Monomial; terms: Term[] }>();
  for (const term of terms) {
    const monomial = scalesOf(term);
    const group = groups.get(keyOf(monomial)) ?? { monomial, terms: [] };
    group.terms.push({ ...term, monomial: term.monomial.filter(([{ range }]) => range) });
    groups.set(keyOf(monomial), group);
  }
  return [...groups.values()]
    .map(({ monomial, terms }) => ({ monomial, coefficient: new Polynomial(setting, terms) }))
    .sort((a, b) => compareGrowth(b.monomial, a.monomial));
}

/** One bound on the sum of them all, in the monomial of the largest. */
function merge(setting: Setting, bounds: readonly (Bound | null)[]): Bound | null {
  const all = bounds.filter((bound) => bound !== null);
  if (all.length === 0) return null;
  const { monomial } = all.reduce((a, b) => (compareGrowth(b.monomial, a.monomial) > 0 ? b : a));
  const sizes = all.map((bound) => bound.size.multiply(falling(over(bound.monomial, monomial), setting)));
  return { monomial, size: sumOf(sizes) };
}

/** A bound on the whole of an expansion. Null if it is exactly 0. */
export function magnitude({ main, error }: Expansion): Bound | null {
  const bounds = groupsOf(main).map(({ monomial, coefficient }) => ({
    monomial,
    size: spread(rangeOf(coefficient)),
  }));
  return merge(main.setting, [...bounds, error]);
}

/** An interval that holds the expansion in the whole setting. */
export function supremum(x: Expansion): Interval {
  const bound = magnitude(x);
  return bound ? spread(bound.size.multiply(falling(bound.monomial, x.main.setting))) : box(0);
}

export const exact = (main: Polynomial): Expansion => ({ main, error: null });

/** Any function that is no larger than x in absolute value. */
export const atMost = (x: Expansion): Expansion => ({ main: x.main.with(0), error: magnitude(x) });

/** Terms that are smaller than the error join it. Those of its own order are kept. */
function trimmed(main: Polynomial, errors: readonly (Bound | null)[]): Expansion {
  const error = merge(main.setting, errors);
  if (!error) return exact(main);
  const kept = new Set(main.terms.filter((term) => compareGrowth(scalesOf(term), error.monomial) >= 0));
  const lost = main.filter((term) => !kept.has(term));
  return { main: main.filter((term) => kept.has(term)), error: magnitude({ main: lost, error }) };
}

export const sum = (first: Expansion, ...others: Expansion[]): Expansion =>
  trimmed(
    first.main.plus(...others.map(({ main }) => main)),
    [first, ...others].map(({ error }) => error),
  );

export function product(x: Expansion, y: Expansion): Expansion {
  const times = (a: Bound | null, b: Bound): Bound | null =>
    a && { monomial: joined(a.monomial, b.monomial), size: a.size.multiply(b.size) };
  return trimmed(x.main.times(y.main), [
    y.error && times(magnitude(x), y.error),
    x.error && times(magnitude(exact(y.main)), x.error),
  ]);
}

/** A Taylor series at u, by Horner's rule. For |u| ≤ 1/2 what is left out must be at most `rest` · |u|^ORDER. */
export function series(u: Expansion, coefficient: (k: number) => Rational, rest: Rational): Expansion {
  const bound = magnitude(u);
  if (bound && compareGrowth(bound.monomial, []) >= 0)
    refuse('a part of it grows in a way that has no series here');
  if (supremum(u).hi > box(Rational.of(1, 2)).lo) throw new TooEarly();
  u.main.setting.uses.add('Taylor’s theorem');
  let total: Expansion = { main: u.main.with(0), error: { monomial: [], size: spread(box(rest)) } };
  for (let k = ORDER - 1; k >= 0; k--) total = sum(product(total, u), exact(u.main.with(coefficient(k))));
  return total;
}

/** The expansion of a normal form. An atom that is neither a scale nor bounded says how to expand each power. */
export function expand(p: Polynomial): Expansion {
  const terms = p.terms.map(({ coefficient, monomial }) => {
    const plain = monomial.filter(([atom]) => !atom.expand);
    const factors = monomial.flatMap(([{ id, expand }, k]) =>
      expand ? p.setting.memory.recall(`expansion ${id}^${k}`, () => expand(k)) : [],
    );
    return factors.reduce(product, exact(p.with(coefficient, plain)));
  });
  return sum(exact(p.with(0)), ...terms);
}

/** An expansion with an interval for each coefficient, and its error as the last part. */
export class Estimate {
  readonly parts: readonly { readonly monomial: Monomial; readonly range: Interval }[];
  readonly hasError: boolean;
  readonly setting: Setting;
  readonly #isWhole: boolean;

  /** If the function `isWhole`, a range within (−1, 1) shows that it is 0. */
  constructor({ main, error }: Expansion, isWhole: boolean = false) {
    this.#isWhole = isWhole;
    this.hasError = error !== null;
    this.setting = main.setting;
    this.parts = [
      ...groupsOf(main).map(({ monomial, coefficient }) => ({
        monomial,
        range: rangeOf(coefficient, PIECES),
      })),
      ...(error ? [{ monomial: error.monomial, range: spread(error.size) }] : []),
    ];
  }

  /** The monomial that is largest at n. */
  largestAt(n: bigint): Monomial {
    const heights = this.parts.map(({ monomial }) => logarithmOn(monomial, n, n, this.setting).lo);
    return (
      this.parts[heights.findIndex((height) => heights.every((other) => other <= height))]?.monomial ?? []
    );
  }

  /** The range of the function divided by `unit`, for n from a to b, or from a on. */
  rangeOn(a: bigint, b: bigint | null, unit: Monomial): Interval | null {
    const ranges = this.parts.map(
      ({ monomial, range }) => monomialOn(over(monomial, unit), a, b, this.setting)?.multiply(range) ?? null,
    );
    return ranges.every((range) => range !== null) ? sumOf(ranges) : null;
  }

  /** The signs that it may have for n from a to b, or from a on. */
  signsOn(a: bigint, b: bigint | null): Sign[] {
    const range = this.#isWhole && this.rangeOn(a, b, []);
    if (range) return signsIn(roundedInward(range));
    return signsIn(this.rangeOn(a, b, b === null ? (this.parts[0]?.monomial ?? []) : this.largestAt(a)));
  }

  /** The signs that it may have for all large n. */
  get finalSigns(): Sign[] {
    const leading = this.parts.filter(({ monomial }) => keyOf(monomial) === keyOf(this.parts[0].monomial));
    const signs = signsIn(sumOf(leading.map(({ range }) => range)));
    return signs.length > 1 && leading.length < this.parts.length ? signsIn(null) : signs;
  }
}

const roundedInward = ({ lo, hi, bits }: Interval): Interval =>
  new Interval(-(-lo >> BigInt(bits)), hi >> BigInt(bits), 0);

const signsIn = (x: Interval | null): Sign[] =>
  ([-1, 0, 1] as const).filter(
    (sign) => !x || (sign < 0 ? x.lo < 0n : sign > 0 ? x.hi > 0n : x.containsZero()),
  );

/** The signs that p may have in its setting. */
export function signsOf(p: Polynomial): Sign[] {
  const coefficient = p.rational ?? (p.isSimple && p.terms[0].coefficient);
  if (coefficient instanceof Rational) return [coefficient.sign()];
  return p.setting.memory.recall(`signs ${p.key}`, () =>
    new Estimate(expand(p.cleared)).signsOn(p.setting.start, null),
  );
}

/** Every side condition goes through here. */
export function requireSign(p: Polynomial, ...allowed: Sign[]): void {
  if (!signsOf(p).every((sign) => allowed.includes(sign))) throw new TooEarly();
}

export function signOf(p: Polynomial): Sign {
  const [sign] = signsOf(p);
  requireSign(p, sign);
  return sign;
}
