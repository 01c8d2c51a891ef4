import { balance } from '../../algorithms/balance.ts';
import { monotoneGraph } from '../../graph/families.ts';
import { Rational } from '../../numbers/rational.ts';
import { monotoneRanking } from '../expectation/ranking/monotone-chain.ts';
import type { Arrivals } from '../expectation/limits.ts';
import { exactSize, isSampled, type SampledSize, type Size } from '../expectation/size.ts';
import { RANDOM_ORDER_RATIO, THEOREM_1_RATIO } from './ratios.ts';

/** A lower bound, for n the size of the maximum matching, and how an algorithm's size compares with it. */
export interface Bound extends Size {
  /** The algorithm's size minus the bound. */
  readonly margin: number;
  /** `undecided` where sampling error or rounding could explain the margin. */
  readonly standing: 'above' | 'equal' | 'below' | 'undecided';
}

/** The first three hold for every order of arrival, and so for the mean over all orders. */
export interface Bounds {
  /** (1 − 1/e)n, for Ranking. */
  readonly theorem1: Bound;
  /** Balance's size on MonotoneG, for Balance. */
  readonly theorem7: Bound;
  /** Ranking's expected size on MonotoneG, for Ranking. Open: if it held on every graph, Conjecture 5 would follow. */
  readonly conjecture5: Bound;
  /** 0.696n, for Ranking. Only with random arrivals. */
  readonly mahdianYan?: Bound;
}

/**
 * Up to here the algorithms are run on MonotoneG. Beyond, Theorems 6 and 8 give their sizes.
 * A test holds these copies to the TeX of the pages.
 */
export const LARGEST_EXACT_BOUND = 300;
const RELATIVE_ROUNDING = 1e-9;

function monotoneBalanceBound(n: number): Size {
  if (n <= LARGEST_EXACT_BOUND) return exactSize(balance(monotoneGraph(n)));
  let [k, level] = [0, 0];
  while (level + 1 / (n - k) <= 1) level += 1 / (n - k++);
  return { exact: null, value: k + (n - k) * (1 - level) };
}

const monotoneRankingBound = (n: number): Size =>
  n <= LARGEST_EXACT_BOUND
    ? exactSize(monotoneRanking(n))
    : { exact: null, value: THEOREM_1_RATIO * n + 1 - 2 / Math.E };

export function compare(size: Size | SampledSize, bound: Size): Bound {
  if (size.exact !== null && bound.exact !== null) {
    const margin = Rational.parse(size.exact).subtract(Rational.parse(bound.exact));
    return {
      ...bound,
      margin: margin.toNumber(),
      standing: (['below', 'equal', 'above'] as const)[margin.sign() + 1],
    };
  }
  const [least, most] = isSampled(size) ? size.interval : [size.value, size.value];
  const rounding = RELATIVE_ROUNDING * bound.value;
  const standing =
    least > bound.value + rounding ? 'above' : most < bound.value - rounding ? 'below' : 'undecided';
  return { ...bound, margin: size.value - bound.value, standing };
}

export const boundsFor = (
  n: number,
  rankingSize: Size | SampledSize,
  balanceSize: Size,
  arrivals: Arrivals = 'given',
): Bounds => ({
  theorem1: compare(rankingSize, { exact: n === 0 ? '0' : null, value: THEOREM_1_RATIO * n }),
  theorem7: compare(balanceSize, monotoneBalanceBound(n)),
  conjecture5: compare(rankingSize, monotoneRankingBound(n)),
  ...(arrivals === 'random' && {
    mahdianYan: compare(
      rankingSize,
      exactSize(Rational.parse(`${RANDOM_ORDER_RATIO}`).multiply(Rational.of(n))),
    ),
  }),
});
