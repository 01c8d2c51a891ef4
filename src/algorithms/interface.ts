/** What an online algorithm knows when a vertex arrives. Vertices count from 0. */
export interface Arrival {
  /** How many vertices arrived before it. */
  readonly vertex: number;
  /** All its neighbours, in increasing order. */
  readonly neighbours: readonly number[];
  /** Those of them that are still exposed. */
  readonly exposed: readonly number[];
  /** For each offline vertex, how many earlier arrivals were its neighbours. */
  readonly timesSeen: readonly number[];
}

/** Picks one of `arrival.exposed`, which is never empty. */
export type GreedyRule = (arrival: Arrival) => number;

/** Integral, and told of every arrival, even if `exposed` is empty. */
export interface Chooser {
  /** One of `arrival.exposed`, or null to pass. */
  choose(arrival: Arrival): number | null;
}

export interface PouringArrival extends Omit<Arrival, 'exposed'> {
  /** For each offline vertex, how much it holds so far, from 0 to 1. */
  readonly loads: readonly number[];
}

/** Fractional, and told of every arrival. */
export interface Pourer {
  /** An amount for each of `arrival.neighbours`: at most 1 in all, and none that takes a load past 1. */
  pour(arrival: PouringArrival): ArrayLike<number>;
}

/** Each draw but `real` has finitely many outcomes, so replaying them all gives an exact expectation. */
export interface RandomSource {
  /** One of 0, …, count − 1, uniformly. */
  below(count: number): number;
  /** One of the items, uniformly. */
  pick<Item>(list: readonly Item[]): Item;
  /** The numbers 0, …, count − 1 in a uniformly random order. */
  permutation(count: number): number[];
  /** Puts the list itself in a uniformly random order, and returns it. */
  shuffle<Item>(list: Item[]): Item[];
  /** An index, with probability in proportion to its weight. Weights are finite, and not negative. */
  weighted(weights: readonly number[]): number;
  /** Uniform on [0, 1). An algorithm that calls it is sampled. */
  real(): number;
}

export interface Setup {
  /** The number of offline vertices. */
  readonly offline: number;
  /** The number of arrivals. */
  readonly online: number;
  readonly random: RandomSource;
}

/** Called once for each run. */
export type Algorithm = (setup: Setup) => GreedyRule;

/** An algorithm in any of the three forms. */
export type OnlineAlgorithm = (setup: Setup) => GreedyRule | Chooser | Pourer;
