import type { Graph } from '../../graph/graph.ts';

/** What an algorithm's outer function returns: a greedy rule, or an object with one of these two methods. */
export type Form = 'rule' | 'choose' | 'pour';

/** How far rounding may take a poured amount past a limit. The excess is cut off, and earns nothing. */
export const TOLERANCE = 1e-9;

/** A graph, or with `online` the first arrivals of one that has that many. */
export interface Beginning extends Graph {
  readonly online?: number;
}

/** A sequence of draws: how many outcomes each has, and which one is taken. Draws past its end take their first. */
export interface Tape {
  readonly outcomes: readonly number[];
  readonly counts: readonly number[];
}

/** A run with pseudo-random draws. Without a graph, it is on that of the run before. */
export interface Trial {
  /** Four 32-bit words. */
  readonly seed: readonly number[];
  readonly graph?: Beginning;
}

/** Either the next `count` sequences of outcomes from `tape` on, or the first `count` of `trials`. */
export type Request = { readonly count: number } & (
  { readonly tape: Tape; readonly graph?: Beginning } | { readonly trials: readonly Trial[] }
);

export interface Fault {
  readonly kind: 'syntax' | 'exception' | 'shape' | 'choice' | 'replay' | 'limit';
  readonly message: string;
  /** The arrival being served, counted from 0, or null before the first. */
  readonly arrival: number | null;
  readonly line?: number;
  readonly stack?: string;
}

/** Plain data, since it may come out of the sandbox or from another thread. */
export interface Reply {
  /** The runs that were finished. A fault is in the next. */
  readonly runs: number;
  /** Null if no run got as far as to show it. */
  readonly form: Form | null;
  /** For each run, each arrival's partner or −1, or for `pour` the amount on each edge. */
  readonly choices: readonly number[];
  /**
   * For each run from a tape: how many draws it shares with the run before, how many follow,
   * and the probability of each of those as a numerator and a denominator, in digits if they are too large for a double.
   */
  readonly odds: readonly (number | string)[];
  /** Where to go on, or null after the last sequence. */
  readonly next: Tape | null;
  /** A run drew a real number, or drew so often that its outcomes may never end. */
  readonly unbounded: boolean;
  readonly fault?: Fault;
  /** A sentence for each name that the code asked for, and is not given. */
  readonly unknownNames?: readonly string[];
  readonly drewReal?: boolean;
  /** Work that the size of the graph does not account for. */
  readonly extraWork?: number;
}

/** Runs one algorithm, wherever that is. */
export type Harness = (request: Request) => Reply;

/** Kept up to date by a harness, for when it is stopped from outside. */
export interface Position {
  runs: number;
  arrival: number | null;
}

export const failed = (fault: Fault): Reply => ({
  runs: 0,
  form: null,
  choices: [],
  odds: [],
  next: null,
  unbounded: false,
  fault,
});
