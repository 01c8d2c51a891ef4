import { LimitError, UndefinedError } from '../basics/errors.ts';
import type { Expression } from '../formula/tree.ts';
import { range } from '../numbers/counting.ts';
import type { Real } from '../numbers/real.ts';
import { Work } from '../numbers/work.ts';

/** Something for which the procedure has no rule. The message is a clause, fit to show to a reader. */
export class Obstacle extends Error {}
/** A side condition that could not be shown from this start on. A later start may do. */
export class TooEarly extends Error {}
/** Ends the whole procedure, where a LimitError gives up only one value. */
export class OutOfWork extends Error {}

export class NeedsModulus extends Error {
  readonly modulus: number;

  constructor(modulus: number) {
    super('the values fall into residue classes');
    this.modulus = modulus;
  }
}

export function refuse(why: string): never {
  throw new Obstacle(why);
}

/** The result, or the reason why there is none. */
export function attempt<T>(run: () => T): T | Error {
  try {
    return run();
  } catch (error) {
    const expected = [Obstacle, TooEarly, NeedsModulus, LimitError, UndefinedError];
    if (expected.some((kind) => error instanceof kind)) return error as Error;
    throw error;
  }
}

/** For what is only shown, and can be left out. */
export function ifAffordable<T>(run: () => T): Exclude<T, Error> | null {
  try {
    const result = attempt(run);
    return result instanceof Error ? null : (result as Exclude<T, Error>);
  } catch (error) {
    if (error instanceof OutOfWork) return null;
    throw error;
  }
}

export class Budget extends Work {
  readonly #deadline: number;

  constructor(limit: number, seconds: number) {
    super(limit);
    this.#deadline = Date.now() + 1000 * seconds;
  }

  override spend(units: number): void {
    if ((this.spent += units) > this.limit) throw new OutOfWork('it needs more work than the limit allows');
    if (Date.now() > this.#deadline) throw new OutOfWork('the time allowed ran out');
  }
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

export class Memory {
  readonly #known = new Map<string, unknown>();

  recall<T>(key: string, compute: () => T): T {
    if (!this.#known.has(key)) this.#known.set(key, compute());
    return this.#known.get(key) as T;
  }
}

/** All that one run of the procedure shares. */
export interface Context {
  readonly work: Budget;
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly memory: Memory;
}

/** Something that a proof derived on its way, with the two sides of its equation if it has one. */
export interface Lemma {
  readonly text: string;
  readonly sides?: readonly [Expression, Expression];
}

/** Whatever is derived in a setting is true for n = start, start + step, start + 2·step, … */
export class Setting {
  readonly context: Context;
  readonly start: bigint;
  readonly step: bigint;
  readonly memory: Memory = new Memory();
  /** The classical results relied on. */
  readonly uses: Set<string> = new Set();
  readonly lemmas: Set<Lemma> = new Set();
  atomCount = 0;

  constructor(context: Context, start: bigint, step: bigint) {
    this.context = context;
    this.start = start;
    this.step = step;
  }

  /** The least number from n on that is in this residue class. */
  align(n: bigint): bigint {
    return n + ((((this.start - n) % this.step) + this.step) % this.step);
  }
}

/** From 16 on, ln ln ln n is positive, which the comparison of growth rates needs. */
export const EARLIEST = 16n;
const STARTS = [...range(0, 10), 13, 28].map((doublings) => EARLIEST << BigInt(doublings));

/** Runs `derive` in each residue class that it needs, from the first start at which its side conditions hold. */
export function inEachClass<T>(context: Context, from: bigint, derive: (setting: Setting) => T): T[] {
  function inClass(offset: number, modulus: number): T {
    for (const start of new Set(STARTS.map((start) => (start > from ? start : from)))) {
      const aligned = new Setting(context, BigInt(offset), BigInt(modulus)).align(start);
      try {
        return derive(new Setting(context, aligned, BigInt(modulus)));
      } catch (error) {
        if (!(error instanceof TooEarly)) throw error;
      }
    }
    return refuse('a part of it could not be shown to keep one sign');
  }
  for (let modulus = 1; ;) {
    try {
      return range(0, modulus - 1).map((offset) => inClass(offset, modulus));
    } catch (error) {
      if (!(error instanceof NeedsModulus)) throw error;
      modulus = error.modulus;
    }
  }
}
