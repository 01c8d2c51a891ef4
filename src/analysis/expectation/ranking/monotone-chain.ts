import { factorial } from '../../../numbers/counting.ts';
import { Rational } from '../../../numbers/rational.ts';

/**
 * For each size 0…n, the number of rank orders under which Ranking matches that many vertices of MonotoneG.
 *
 * The state is the number of exposed vertices that are still active. An arrival takes one of them. Then one
 * active vertex, uniformly at random, drops out for good. Weights are probabilities times n(n − 1)⋯, one
 * factor a round, so they stay integers.
 */
export function monotoneSizeCounts(n: number): bigint[] {
  const counts = new Array<bigint>(n + 1).fill(0n);
  let weights = new Array<bigint>(n + 1).fill(0n);
  weights[n] = 1n;
  let laterRounds = factorial(n);
  for (let round = 1; round <= n; round++) {
    const active = n - round + 1;
    const next = new Array<bigint>(active).fill(0n);
    for (let exposed = Math.max(1, n - 2 * round + 2); exposed <= active; exposed++) {
      const left = exposed - 1;
      next[left] += weights[exposed] * BigInt(active - left);
      if (left > 0) next[left - 1] += weights[exposed] * BigInt(left);
    }
    // With no exposed vertex left the matching is final, whichever way the remaining rounds go.
    laterRounds /= BigInt(active);
    counts[round] = next[0] * laterRounds;
    weights = next;
  }
  return counts;
}

/** Ranking's expected size on MonotoneG, by the Markov chain. */
export function monotoneRanking(n: number): Rational {
  const total = monotoneSizeCounts(n).reduce((sum, count, size) => sum + count * BigInt(size), 0n);
  return Rational.of(total, factorial(n));
}
