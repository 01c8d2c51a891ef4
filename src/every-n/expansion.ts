import { Interval } from '../numbers/interval.ts';
import { Rational, type Sign } from '../numbers/rational.ts';
import * as growth from './growth.ts';
import {
  type Approximation,
  joined,
  keyOf,
  type Monomial,
  type Part,
  Polynomial,
  type Term,
} from './polynomial.ts';
import { type Setting, TooEarly } from './setting.ts';

/** Into how many pieces the range of a rounding error is cut. */
const PIECES = 32;

type Operand = Approximation | Polynomial;
const approximated = (x: Operand): Approximation => (x instanceof Polynomial ? expand(x) : x);

const scalesOf = ({ monomial }: Term): Monomial => monomial.filter(([{ range }]) => !range);

/** The terms by their scales, from the fastest growing to the slowest. A coefficient is in bounded atoms. */
export function groupsOf({ setting, terms }: Polynomial): { monomial: Monomial; coefficient: Polynomial }[] {
  const groups = new Map<string, { monomial: Monomial; terms: Term[] }>();
  for (const term of terms) {
    const monomial = scalesOf(term);
    const group = groups.get(keyOf(monomial)) ?? { monomial, terms: [] };
    group.terms.push({ ...term, monomial: term.monomial.filter(([{ range }]) => range) });
    groups.set(keyOf(monomial), group);
  }
  return [...groups.values()]
    .map(({ monomial, terms }) => ({ monomial, coefficient: new Polynomial(setting, terms) }))
    .sort((a, b) => growth.compare(b.monomial, a.monomial));
}

const partsOf = (p: Polynomial, pieces?: number): Part[] =>
  groupsOf(p).map(({ monomial, coefficient }) => ({ monomial, range: growth.rangeOf(coefficient, pieces) }));

/** One bound, symmetric about 0, on the sum of them all, in the monomial of the largest. */
function merge(setting: Setting, parts: readonly (Part | null)[]): Part | null {
  const all = parts.filter((part) => part !== null);
  if (all.length === 0) return null;
  const { monomial } = all.reduce((a, b) => (growth.compare(b.monomial, a.monomial) > 0 ? b : a));
  const share = (part: Part): Interval => growth.falling(growth.over(part.monomial, monomial), setting);
  return {
    monomial,
    range: growth.sumOf(all.map((part) => growth.spread(part.range).multiply(share(part)))),
  };
}

export const signsIn = (x: Interval | null): Sign[] =>
  ([-1, 0, 1] as const).filter(
    (sign) => !x || (sign < 0 ? x.lo < 0n : sign > 0 ? x.hi > 0n : x.containsZero()),
  );

/** An approximation, with its arithmetic and what it says of signs. */
export class Expansion implements Approximation {
  readonly main: Polynomial;
  readonly error: Part | null;
  readonly setting: Setting;
  #parts?: Part[];

  /** Terms that are smaller than the errors join them. Those of their own order are kept. */
  constructor(main: Polynomial, ...errors: (Part | null)[]) {
    this.setting = main.setting;
    const error = merge(this.setting, errors);
    const lost = new Set(
      error && main.terms.filter((term) => growth.compare(scalesOf(term), error.monomial) < 0),
    );
    this.main = lost.size > 0 ? main.filter((term) => !lost.has(term)) : main;
    this.error = merge(this.setting, [...partsOf(main.filter((term) => lost.has(term))), error]);
  }

  plus(...others: Operand[]): Expansion {
    const all = others.map(approximated);
    const main = this.main.plus(...all.map(({ main }) => main));
    return new Expansion(main, this.error, ...all.map(({ error }) => error));
  }

  times(other: Operand): Expansion {
    const { main, error } = approximated(other);
    const product = (a: Part | null, b: Part): Part | null =>
      a && { monomial: joined(a.monomial, b.monomial), range: a.range.multiply(b.range) };
    return new Expansion(
      this.main.times(main),
      error && product(this.bound, error),
      this.error && product(merge(this.setting, partsOf(main)), this.error),
    );
  }

  /** A bound on the whole of it. Null if it is exactly 0. */
  get bound(): Part | null {
    return merge(this.setting, [...partsOf(this.main), this.error]);
  }

  /** Any function that is no larger than this one in absolute value. */
  get atMost(): Expansion {
    return new Expansion(this.main.with(0), this.bound);
  }

  /** An interval, symmetric about 0, that holds it in the whole setting. */
  get extent(): Interval {
    const { bound } = this;
    return bound ? bound.range.multiply(growth.falling(bound.monomial, this.setting)) : growth.ZERO;
  }

  /** From the fastest growing on, with the error last. */
  get parts(): Part[] {
    return (this.#parts ??= [...partsOf(this.main, PIECES), ...(this.error ? [this.error] : [])]);
  }

  /** The monomial that is largest at n. */
  largestAt(n: bigint): Monomial {
    const heights = this.parts.map(({ monomial }) => growth.logarithmOn(monomial, n, n, this.setting).lo);
    const highest = heights.findIndex((height) => heights.every((other) => other <= height));
    return this.parts[highest]?.monomial ?? [];
  }

  /** The range of the function divided by `unit`, for n from a to b. */
  rangeOn(a: bigint, b: growth.End, unit: Monomial = []): Interval | null {
    const ranges = this.parts.map(({ monomial, range }) =>
      growth.monomialOn(growth.over(monomial, unit), a, b, this.setting)?.multiply(range),
    );
    return ranges.every((range) => range !== undefined) ? growth.sumOf(ranges) : null;
  }

  /** The signs that it may have for n from a to b. If it `isWhole`, its range is rounded inward. */
  signsOn(a: bigint, b: growth.End, isWhole: boolean = false): Sign[] {
    const x = isWhole && this.rangeOn(a, b);
    if (x) return signsIn(new Interval(-(-x.lo >> BigInt(x.bits)), x.hi >> BigInt(x.bits), 0));
    return signsIn(this.rangeOn(a, b, b === null ? this.parts[0]?.monomial : this.largestAt(a)));
  }

  /** The signs that it may have for all large n. */
  get finalSigns(): Sign[] {
    const leading = this.parts.filter(({ monomial }) => keyOf(monomial) === keyOf(this.parts[0].monomial));
    const signs = signsIn(growth.sumOf(leading.map(({ range }) => range)));
    return signs.length > 1 && leading.length < this.parts.length ? signsIn(null) : signs;
  }
}

/** The expansion of a normal form. An atom that is neither a scale nor bounded says how to expand each power. */
export function expand(p: Polynomial): Expansion {
  if (p.atoms.every((atom) => !atom.expand)) return new Expansion(p);
  const terms = p.terms.map(({ coefficient, monomial }) => {
    const plain = monomial.filter(([atom]) => !atom.expand);
    const factors = monomial.flatMap(([{ id, expand }, k]) =>
      expand ? p.setting.recall(`expansion ${id}^${k}`, () => expand(k)) : [],
    );
    return factors.reduce<Expansion>((x, y) => x.times(y), new Expansion(p.with(coefficient, plain)));
  });
  return expand(p.with(0)).plus(...terms);
}

/** The signs that p may have in its setting. */
export function signsOf(p: Polynomial): Sign[] {
  const coefficient = p.rational ?? (p.isSimple && p.terms[0].coefficient);
  if (coefficient instanceof Rational) return [coefficient.sign()];
  return p.setting.recall(`signs ${p.key}`, () => expand(p.cleared).signsOn(p.setting.start, null));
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
