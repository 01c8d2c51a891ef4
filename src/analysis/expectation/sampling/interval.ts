import { type Tally, varianceOf } from './tally.ts';

export const CONFIDENCE = 0.99;

/** What is known of a graph before any trial. */
export interface SizeLimits {
  /** Every run gives a size between these two. */
  readonly least: number;
  readonly most: number;
  /** For Ranking in the given order, the offline vertices that have an edge. Otherwise Infinity. */
  readonly offline: number;
}

/**
 * An interval that holds the expectation with probability at least CONFIDENCE, for any graph and any number of
 * trials. It assumes no normal law, and so does not shrink to a point when all trials happen to agree.
 *
 * It is the narrower of two, each allowed half of the risk. One is Maurer and Pontil's empirical Bernstein bound.
 * The other does not depend on the trials: Hoeffding's bound, or McDiarmid's where that is smaller, which applies
 * since a new rank for one vertex changes the size by at most 1.
 */
export function confidenceInterval(tally: Tally, limits: SizeLimits): [number, number] {
  const { trials, sums } = tally;
  const risk = (1 - CONFIDENCE) / 2;
  const spread = limits.most - limits.least;
  let radius = Math.sqrt((Math.min(spread ** 2, limits.offline) * Math.log(2 / risk)) / (2 * trials));
  if (trials > 1) {
    const log = Math.log(4 / risk);
    radius = Math.min(
      radius,
      Math.sqrt((2 * varianceOf(tally) * log) / trials) + (7 * spread * log) / (3 * (trials - 1)),
    );
  }
  const mean = Number(sums[0]) / trials;
  return [Math.max(limits.least, mean - radius), Math.min(limits.most, mean + radius)];
}
