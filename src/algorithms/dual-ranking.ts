import { type Graph, type Matching, transpose } from '../graph/graph.ts';
import { greedyTrace, type MatchingStep } from './greedy.ts';
import type { RankOrder } from './ranking.ts';

/**
 * The offline vertices come in rank order, and each takes its earliest exposed neighbour.
 * In these steps `vertex` is offline, while `exposed` and `partner` are online.
 */
export function dualRankingTrace(graph: Graph, order: RankOrder): MatchingStep[] {
  const { offline, neighbours } = transpose(graph);
  const steps = greedyTrace({ offline, neighbours: order.map((v) => neighbours[v]) });
  return steps.map((step) => ({ ...step, vertex: order[step.vertex] }));
}

export function dualRanking(graph: Graph, order: RankOrder): Matching {
  const matching = graph.neighbours.map((): number | null => null);
  for (const { vertex, partner } of dualRankingTrace(graph, order)) {
    if (partner !== null) matching[partner] = vertex;
  }
  return matching;
}
