import { edgeCount, type Graph, matchingSize } from '../../graph/graph.ts';
import { maximumMatching } from '../../graph/maximum-matching.ts';
import { Rational } from '../../numbers/rational.ts';
import type { Scorer } from './question.ts';

/** Serving the vertices of low degree first leaves fewer paths to augment. */
export const maximumSize = ({ offline, neighbours }: Graph): number =>
  matchingSize(maximumMatching({ offline, neighbours: neighbours.toSorted((a, b) => a.length - b.length) }));

/** For averaging the maximum matching over independent arrivals. */
export const MAXIMUM: Scorer = {
  exact: (graph) => Rational.of(maximumSize(graph)),
  sizes: (trials) => trials.map(({ graph }) => maximumSize(graph)),
  runCost: (graph) => 300 + 5 * edgeCount(graph) + 20 * graph.neighbours.length,
  recipe: { builtIn: 'maximum' },
};
