import type { Graph, Matching } from '../graph/graph.ts';
import { inversePermutation } from '../numbers/counting.ts';
import { InputError } from '../basics/errors.ts';
import { greedyTrace, type MatchingStep } from './greedy.ts';
import type { RandomSource } from './interface.ts';
import rankingRule from './rules/ranking.ts';

/** The offline vertices from first choice to last. */
export type RankOrder = readonly number[];

export function rankingTrace(graph: Graph, order: RankOrder): MatchingStep[] {
  const rank = inversePermutation(order);
  if (order.length !== graph.offline || order.some((_, v) => rank[v] === undefined)) {
    throw new InputError(`A rank order must list each offline vertex, 0 to ${graph.offline - 1}, once.`);
  }
  // The file that readers see, with its one draw decided.
  const random = { permutation: () => rank } as Partial<RandomSource> as RandomSource;
  return greedyTrace(graph, rankingRule({ offline: graph.offline, online: graph.neighbours.length, random }));
}

/** Each arrival takes its exposed neighbour that comes first in `order`. */
export const ranking = (graph: Graph, order: RankOrder): Matching =>
  rankingTrace(graph, order).map((step) => step.partner);
