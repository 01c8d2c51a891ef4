import type { Graph } from '../graph/graph.ts';
import type { Rational } from '../numbers/rational.ts';
import { enumerateRanking } from './enumerate-ranking.ts';

/** Ranking's exact expected size, or null where the graph is too large. */
export const exactRanking = (graph: Graph): Rational | null =>
  graph.offline <= 8 ? enumerateRanking(graph) : null;
