import { ranking, type RankOrder } from '../../../src/algorithms/ranking.ts';
import { builtIn, REPORTED } from '../../../src/analysis/algorithm-table.ts';
import type { Graph, Matching } from '../../../src/graph/graph.ts';
import { randomPermutation, seededRandom } from '../../../src/numbers/random.ts';

/** A matching, or the amount poured on each edge, in the shape of `graph.neighbours`. */
export type Moves =
  | { readonly matching: Matching; readonly amounts?: never }
  | { readonly amounts: readonly (readonly number[])[]; readonly matching?: never };

export type Run = Moves & {
  readonly name: string;
  /** What the algorithm does, in a sentence. */
  readonly rule?: string;
  /** The order in which to draw the offline vertices, where the run has one. */
  readonly order?: RankOrder;
};

export type Runs = readonly Run[];

/** One run of each algorithm in the reports. */
export function runsOn(graph: Graph, seed: number): Runs {
  return REPORTED.map(({ id, heading: name, rule }) => {
    if (id !== 'ranking') return { name, rule, matching: builtIn(id).run(graph, seed) };
    // The drawing shows the ranks, and a link's seed must give the same ones for ever.
    const order = randomPermutation(graph.offline, seededRandom(seed));
    return { name, rule, matching: ranking(graph, order), order };
  });
}
