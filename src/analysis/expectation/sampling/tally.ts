/** Exact sums of several quantities over some trials. Tallies add up to the same whole in any order. */
export interface Tally {
  readonly trials: number;
  readonly sums: readonly bigint[];
  /** `products[i][j]`, for j ≤ i, is the sum of the products of quantities i and j. */
  readonly products: readonly (readonly bigint[])[];
}

export const NO_TRIALS: Tally = { trials: 0, sums: [], products: [] };

/** Each column has one quantity's whole value in every trial. */
export function tallyOf(columns: readonly (readonly bigint[])[]): Tally {
  const dot = (a: readonly bigint[], b: readonly bigint[]): bigint =>
    a.reduce((sum, value, trial) => sum + value * b[trial], 0n);
  return {
    trials: columns[0].length,
    sums: columns.map((column) => column.reduce((a, b) => a + b)),
    products: columns.map((column, i) => columns.slice(0, i + 1).map((other) => dot(column, other))),
  };
}

export function addTallies(a: Tally, b: Tally): Tally {
  if (a.trials === 0 || b.trials === 0) return a.trials === 0 ? b : a;
  return {
    trials: a.trials + b.trials,
    sums: a.sums.map((sum, i) => sum + b.sums[i]),
    products: a.products.map((row, i) => row.map((sum, j) => sum + b.products[i][j])),
  };
}

/** The sample variance of the sum of the quantities, each times its weight. It needs two trials. */
export function varianceOf({ trials, sums, products }: Tally, weights: readonly number[] = [1]): number {
  let total = 0;
  products.forEach((row, i) =>
    row.forEach((sum, j) => {
      total += (i === j ? 1 : 2) * weights[i] * weights[j] * Number(BigInt(trials) * sum - sums[i] * sums[j]);
    }),
  );
  return Math.max(0, total) / (trials * (trials - 1));
}

/** Of the mean of that sum. Null after a single trial. */
export const standardErrorOf = (tally: Tally, weights?: readonly number[]): number | null =>
  tally.trials > 1 ? Math.sqrt(varianceOf(tally, weights) / tally.trials) : null;
