import type { OnlineAlgorithm } from '../algorithms/interface.ts';
import {
  type CompareOptions,
  type Comparison,
  comparisonSteps,
  type Entrant,
} from '../analysis/comparison/compare.ts';
import { builtInEntrant } from '../analysis/comparison/entrants.ts';
import * as written from '../analysis/comparison/export.ts';
import type { NamedComparison } from '../analysis/comparison/table.ts';
import { contenderFor, type GivenAlgorithm } from '../analysis/contender-for.ts';
import { ARRIVAL_MODELS } from '../analysis/expectation/limits.ts';
import { finishHere } from '../analysis/expectation/sampling/blocks.ts';
import { InputError, shown } from '../basics/errors.ts';
import { type Graph, requireGraph } from '../graph/graph.ts';
import { checkedOptions } from './expectations.ts';

function entrantFor(algorithm: GivenAlgorithm, at: number): Entrant {
  const known = typeof algorithm === 'string' && builtInEntrant(algorithm);
  if (known) return known;
  const scorer = contenderFor(algorithm);
  const name = (algorithm as OnlineAlgorithm).name || `Algorithm ${at + 1}`;
  return { algorithm: name, name, scorer };
}

/** Scores algorithms on the same draws, and gives each one's difference from the first. */
export function compare(
  graph: Graph,
  algorithms: readonly GivenAlgorithm[],
  options: CompareOptions = {},
): Comparison {
  requireGraph(graph);
  if (!Array.isArray(algorithms) || algorithms.length === 0)
    throw new InputError(
      `The algorithms are ${shown(algorithms)}. Give a list of one or more, such as ['ranking', 'balance'].`,
    );
  const checked = checkedOptions(options, ARRIVAL_MODELS);
  return finishHere(comparisonSteps(graph, Array.from(algorithms, entrantFor), checked), checked.onProgress);
}

function checkedTable(graphs: readonly NamedComparison[]): readonly NamedComparison[] {
  const namesIn = (graph: NamedComparison): string => JSON.stringify(graph.results.map(({ name }) => name));
  const fits = (graph: NamedComparison): boolean =>
    typeof graph?.file === 'string' && Array.isArray(graph.results) && namesIn(graph) === namesIn(graphs[0]);
  if (Array.isArray(graphs) && graphs.length > 0 && graphs.every(fits)) return graphs;
  throw new InputError(
    'A table is a list of comparisons of the same algorithms, each with a name: [{ file: "a", ...compare(graph, algorithms) }].',
  );
}

export const comparisonCsv = (graphs: readonly NamedComparison[]): string =>
  written.comparisonCsv(checkedTable(graphs));

export const comparisonLatex = (graphs: readonly NamedComparison[]): string =>
  written.comparisonLatex(checkedTable(graphs));
