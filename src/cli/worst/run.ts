import type { Arrivals } from '../../analysis/expectation/limits.ts';
import { isSampled } from '../../analysis/expectation/size.ts';
import { decimal, evidenceOf, placesFor } from '../../analysis/report/wording.ts';
import { searchWords } from '../../analysis/worst-case/wording.ts';
import { type WorstGraph, worstGraph } from '../../analysis/worst-case/worst-graph.ts';
import { toSetNotation } from '../../graph/set-notation.ts';
import { loadAlgorithm } from '../algorithm.ts';

export interface Flags {
  readonly algorithm: string;
  readonly arrivals: Arrivals;
  readonly trials?: number;
  readonly seed: number;
  readonly effort: number;
  readonly json?: boolean;
}

function toJson({ graph, size, exhaustive }: WorstGraph, { arrivals, seed }: Flags): string {
  const { exact: minimum, ...rest } = size;
  const rows = graph.neighbours.map((row) => row.map((v) => v + 1));
  return JSON.stringify({
    n: graph.offline,
    minimum,
    graph: rows,
    exhaustive,
    arrivals,
    ...(!exhaustive && { seed }),
    ...rest,
  });
}

function describe(name: string, worst: WorstGraph, { arrivals, seed }: Flags): string {
  const { graph, size, exhaustive } = worst;
  const share = ((100 * size.value) / graph.offline).toFixed(1);
  return [
    `${exhaustive ? 'Worst graph' : 'Worst graph found'} for ${name}${arrivals === 'random' ? ', in random order' : ''}: ${toSetNotation(graph)}`,
    `Expected size: ${isSampled(size) ? 'about ' : ''}${decimal(size.value, placesFor(size))} of ${graph.offline}, or ${share}% (${evidenceOf(size)})`,
    searchWords(worst, seed),
  ].join('\n');
}

export async function runWorst(n: number, flags: Flags): Promise<void> {
  const algorithm = await loadAlgorithm(flags.algorithm);
  const worst = worstGraph(algorithm, n, flags);
  console.log(flags.json ? toJson(worst, flags) : describe(algorithm.name, worst, flags));
}
