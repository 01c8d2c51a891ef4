import { useMemo } from 'preact/hooks';
import type { Graph } from '../../../src/graph/graph.ts';
import { useJob } from '../../jobs/use-job.ts';
import { PATIENCE } from '../../workbench/patience.ts';
import { OWN_NAME } from '../state/use-own-algorithm.ts';
import { type Runs, runsOn } from './runs.ts';
import { workers } from './workers.ts';

/** One run of each algorithm, joined by the reader's own once it has come. The results report any fault of that. */
export function useRuns(graph: Graph | undefined, seed: number, source: string | null): Runs | undefined {
  const runs = useMemo(() => graph && runsOn(graph, seed), [graph, seed]);
  const { result: moves } = useJob(
    graph &&
      source !== null &&
      (({ signal }) => workers.run('runOwn', { graph, seed, source }, { signal, patience: PATIENCE })),
    [graph, seed, source],
  );
  if (!runs || !moves) return runs;
  return [...runs, { name: OWN_NAME, rule: 'Your code from the workbench.', ...moves }];
}
