import { pour } from '../../algorithms/pour.ts';
import { LimitError } from '../../basics/errors.ts';
import { edgeCount, type Graph } from '../../graph/graph.ts';
import { bitSize } from '../../numbers/integers.ts';
import { Rational } from '../../numbers/rational.ts';
import { Work } from '../../numbers/work.ts';
import type { Scorer } from './question.ts';
import { exactSize, type Size } from './size.ts';

/** A second or two. A unit is about one operation on small fractions. */
const BUDGET = 2_000_000;
/** That operation, in the units of other budgets. */
const FRACTION_COST = 32;
const MOST_EXACT_EDGES = 1_000_000;

/** Reducing a fraction takes time quadratic in its length. */
function costOf(fraction: Rational): number {
  const words = bitSize(fraction.denominator) / 64;
  return 1 + 4 * words + words ** 2 / 16;
}

/** Balance's size in fractions, or null once they have cost more than the budget. */
export function affordableBalance(graph: Graph, budget = BUDGET): Rational | null {
  if (edgeCount(graph) > MOST_EXACT_EDGES) return null;
  try {
    return fractionalBalance(graph, new Work(FRACTION_COST * budget));
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}

function fractionalBalance(graph: Graph, work: Work): Rational {
  const loads = new Array<Rational>(graph.offline).fill(Rational.ZERO);
  let total = Rational.ZERO;
  for (const row of graph.neighbours) {
    if (row.length === 0) continue;
    for (const load of new Set(row.map((v) => loads[v]))) work.spend(3 * FRACTION_COST * costOf(load));
    const { poured } = pour(loads, row);
    total = total.add(poured);
    work.spent += FRACTION_COST * costOf(total);
  }
  return total;
}

/** Balance in doubles. Pouring never moves two sets of loads further apart, so rounding errors only add up. */
export function floatingBalance({ neighbours, offline }: Graph): number {
  const loads = new Float64Array(offline);
  const scratch = new Float64Array(offline);
  let total = 0;
  for (const row of neighbours) {
    let open = 0;
    for (const v of row) if (loads[v] < 1) scratch[open++] = loads[v];
    if (open === 0) continue;
    const heights = scratch.subarray(0, open).sort();
    let width = 1;
    let volume = heights[0];
    while (width < open && (volume + 1) / width > heights[width]) volume += heights[width++];
    const level = Math.min(1, (volume + 1) / width);
    total += Math.min(1, width - volume);
    for (const v of row) loads[v] = Math.max(loads[v], level);
  }
  return total;
}

export function balanceSize(graph: Graph): Size {
  const exact = affordableBalance(graph);
  return exact ? exactSize(exact) : { exact: null, value: floatingBalance(graph) };
}

/** For averaging Balance over orders of arrival. */
export const BALANCE: Scorer = {
  exact: fractionalBalance,
  sizes: (trials) => trials.map(({ graph }) => floatingBalance(graph)),
  runCost: (graph) => 300 + 5 * edgeCount(graph) + 20 * graph.neighbours.length,
  recipe: { builtIn: 'balance' },
};
