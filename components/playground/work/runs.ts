import { type BalanceStep, balanceTrace } from '../../../src/algorithms/balance.ts';
import { greedy } from '../../../src/algorithms/greedy.ts';
import { ranking, type RankOrder } from '../../../src/algorithms/ranking.ts';
import type { Graph, Matching } from '../../../src/graph/graph.ts';
import { randomPermutation, seededRandom } from '../../../src/numbers/random.ts';

export interface Runs {
  readonly greedy: Matching;
  readonly order: RankOrder;
  readonly ranking: Matching;
  readonly balance: readonly BalanceStep[];
}

/** One run of each algorithm, on a graph small enough to draw. */
export function runsOn(graph: Graph, rankSeed: number): Runs {
  const order = randomPermutation(graph.offline, seededRandom(rankSeed));
  return { greedy: greedy(graph), order, ranking: ranking(graph, order), balance: balanceTrace(graph) };
}
