import { LimitError, UndefinedError } from '../basics/errors.ts';
import type { Expression } from '../formula/tree.ts';
import { range } from '../numbers/counting.ts';
import type { Real } from '../numbers/real.ts';
import { Work } from '../numbers/work.ts';

/** Something for which the procedure has no rule. The message is a clause, fit to show to a reader. */
class Obstacle extends Error {}
/** A side condition that could not be shown from this start on. A later start may do. */
export class TooEarly extends Error {}
/** Ends the whole procedure, where a LimitError gives up only one value. */
export class OutOfWork extends Error {}
/** The values must be split into residue classes. */
export class NeedsModulus extends Error {
  declare readonly cause: bigint;
}

export function refuse(why: string): never {
  throw new Obstacle(why);
}

const EXPECTED: (new (why: string) => Error)[] = [
  Obstacle,
  TooEarly,
  NeedsModulus,
  LimitError,
  UndefinedError,
];

/** The result, or the reason why there is none. */
export function attempt<T>(compute: () => T, caught = EXPECTED): T | Error {
  try {
    return compute();
  } catch (error) {
    if (caught.some((kind) => error instanceof kind)) return error as Error;
    throw error;
  }
}

/** For what can be done without. */
export function ifAffordable<T>(compute: () => T): Exclude<T, Error> | null {
  const result = attempt(compute, [...EXPECTED, OutOfWork]);
  return result instanceof Error ? null : (result as Exclude<T, Error>);
}

/** What is known of a symbol that depends on one whole number. Its formulas are in the letter n, and for n ≥ 1. */
export type Definition = { readonly notation: string } & (
  | { readonly kind: 'harmonic' | 'derangements' }
  | { readonly kind: 'formula'; readonly formula: Expression }
  | {
      /** A whole number that lies less than `within[0]` below the formula and `within[1]` above it. */
      readonly kind: 'near';
      readonly formula: Expression;
      readonly within: readonly Expression[];
      /** Its value, for when those bounds leave a choice. */
      compute(n: number, work: Work): Real;
    }
);

export type Recall = <T>(key: string, compute: () => T) => T;

export function memory(): Recall {
  const known = new Map<string, unknown>();
  return <T>(key: string, compute: () => T): T => {
    if (!known.has(key)) known.set(key, compute());
    return known.get(key) as T;
  };
}

/** One run of the procedure: its account of work, and all that its parts share. */
export class Run extends Work {
  readonly recall: Recall = memory();
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly #deadline: number;

  constructor(definitions: Run['definitions'], limit: number, seconds: number = Infinity) {
    super(limit);
    this.definitions = definitions;
    this.#deadline = Date.now() + 1000 * seconds;
  }

  override spend(units: number): void {
    if ((this.spent += units) > this.limit) throw new OutOfWork('it needs more work than the limit allows');
    if (Date.now() > this.#deadline) throw new OutOfWork('the time allowed ran out');
  }

  definitionOf(id: string): Definition {
    return this.definitions.get(id) ?? refuse('no formula is known for one of its symbols');
  }
}

/** Something that a proof derived on its way, with the two sides of its equation if it has one. */
export interface Lemma {
  readonly text: string;
  readonly sides?: readonly [Expression, Expression];
}

/** Whatever is derived in a setting is true for n = start, start + step, start + 2·step, … */
export interface Setting {
  readonly run: Run;
  readonly start: bigint;
  readonly step: bigint;
  readonly recall: Recall;
  /** The classical results relied on. */
  readonly uses: Set<string>;
  readonly lemmas: Set<Lemma>;
  atomCount: number;
}

export function settingFrom(start: bigint, step: bigint, run: Run): Setting {
  return { run, start, step, recall: memory(), uses: new Set(), lemmas: new Set(), atomCount: 0 };
}

/** The least number from n on that is in the residue class. */
export const align = (n: bigint, { start, step }: Pick<Setting, 'start' | 'step'>): bigint =>
  n + ((((start - n) % step) + step) % step);

/** From 16 on, ln ln ln n is positive, which the comparison of growth rates needs. */
export const EARLIEST = 16n;
const STARTS = [...range(0, 10), 13, 28].map((doublings) => EARLIEST << BigInt(doublings));

/** Runs `derive` in each residue class that it needs, from the first start at which its side conditions hold. */
export function inEachClass<T>(run: Run, from: bigint, derive: (setting: Setting) => T, step = 1n): T[] {
  function inClass(offset: number): T {
    for (const start of new Set(STARTS.map((start) => (start > from ? start : from)))) {
      const setting = settingFrom(align(start, { start: BigInt(offset), step }), step, run);
      const result = attempt(() => derive(setting), [TooEarly]);
      if (!(result instanceof Error)) return result;
    }
    return refuse('a part of it could not be shown to keep one sign');
  }
  const results = attempt(() => range(0, Number(step) - 1).map(inClass), [NeedsModulus]);
  return Array.isArray(results) ? results : inEachClass(run, from, derive, (results as NeedsModulus).cause);
}
