import { Rational } from './rational.ts';

/** lo, lo + 1, …, hi; empty when hi < lo. */
export const range = (lo: number, hi: number): number[] =>
  Array.from({ length: Math.max(0, hi - lo + 1) }, (_, offset) => lo + offset);

/** The product lo·(lo + 1)⋯hi, split in halves so that the factors have like sizes. */
function product(lo: number, hi: number): bigint {
  if (lo >= hi) return lo === hi ? BigInt(lo) : 1n;
  const middle = (lo + hi) >> 1;
  return product(lo, middle) * product(middle + 1, hi);
}

export const factorial = (n: number): bigint => product(2, n);

export const binomial = (n: number, k: number): bigint =>
  k < 0 || k > n ? 0n : product(n - k + 1, n) / factorial(k);

/** The number of permutations of n things with no fixed point, by Euler's recurrence. */
export function derangements(n: number): bigint {
  let [previous, current] = [0n, 1n];
  for (let m = 1; m <= n; m++) [previous, current] = [current, BigInt(m - 1) * (previous + current)];
  return current;
}

/** 1 + 1/2 + … + 1/n, by binary splitting with one reduction at the end. */
export function harmonic(n: number): Rational {
  const split = (lo: number, hi: number): [bigint, bigint] => {
    if (lo === hi) return [1n, BigInt(lo)];
    const middle = (lo + hi) >> 1;
    const [[p, q], [r, s]] = [split(lo, middle), split(middle + 1, hi)];
    return [p * s + r * q, q * s];
  };
  return n < 1 ? Rational.ZERO : Rational.of(...split(1, n));
}

/** Every ordering of 0…n − 1, in lexicographic order, each in an array of its own. */
export function* permutations(n: number): Generator<number[]> {
  const order = range(0, n - 1);
  for (;;) {
    yield [...order];
    let i = n - 2;
    while (i >= 0 && order[i] > order[i + 1]) i--;
    if (i < 0) return;
    let j = n - 1;
    while (order[j] < order[i]) j--;
    [order[i], order[j]] = [order[j], order[i]];
    for (let a = i + 1, b = n - 1; a < b; a++, b--) [order[a], order[b]] = [order[b], order[a]];
  }
}

export function inversePermutation(order: readonly number[]): number[] {
  const places = new Array<number>(order.length);
  order.forEach((item, place) => (places[item] = place));
  return places;
}
