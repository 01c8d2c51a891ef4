/** In units of work of roughly 7 ns: a few seconds at worst. */
export const DEFAULT_EXACT_BUDGET = 500_000_000;
export const MAX_EFFORT = 1000;

export const DEFAULT_SEED = 1;
export const MAX_TRIALS = 1_000_000_000;

/** The largest power of ten, from 10 to 100,000, whose trials pass at most 200 million edges. */
export const defaultTrials = (edges: number): number =>
  [100_000, 10_000, 1000, 100].find((trials) => trials * edges <= 2e8) ?? 10;

/** The fast sampler passes about this many edges for one unit of work. */
const EDGES_A_UNIT = 3;

/** The default for runs that cost this much work each. */
export const trialsAtCost = (cost: number): number => defaultTrials(EDGES_A_UNIT * cost);

/**
 * The same, raised towards 1,000 as far as four times the exact budget allows.
 * With fewer, the interval is ruled by the range of the sizes and not by their spread.
 */
export const usefulTrials = (cost: number): number =>
  Math.max(
    trialsAtCost(cost),
    [1000, 300, 100, 30].find((trials) => trials * cost <= 4 * DEFAULT_EXACT_BUDGET) ?? 0,
  );

export const ARRIVALS = ['given', 'random'] as const;

/** With `random`, a size is averaged over all orders of arrival. */
export type Arrivals = (typeof ARRIVALS)[number];

export const ARRIVAL_MODELS = [...ARRIVALS, 'iid'] as const;

/** With `iid`, each arrival is a uniform and independent copy of an online vertex. The paper's bounds are not about that. */
export type ArrivalModel = (typeof ARRIVAL_MODELS)[number];

export const ARRIVAL_WORDS: Readonly<Record<ArrivalModel, string>> = {
  given: 'in the given order',
  random: 'in random order',
  iid: 'drawn independently',
};
