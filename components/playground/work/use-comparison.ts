import { useMemo } from 'preact/hooks';
import type { Comparison } from '../../../src/analysis/comparison/compare.ts';
import type { NamedComparison } from '../../../src/analysis/comparison/table.ts';
import { type JobState, useJob } from '../../jobs/use-job.ts';
import { PATIENCE } from '../../workbench/patience.ts';
import type { Subject } from '../state/workspace.ts';
import type { CompareRequest } from './jobs.ts';
import { workers } from './workers.ts';

/** One graph after another. The progress is the share that is done, and a graph is not scored twice alike. */
export function useComparison(
  subjects: readonly Subject[],
  request: Omit<CompareRequest, 'subject'>,
): JobState<NamedComparison[], number> {
  const done = useMemo(() => new WeakMap<Subject, Comparison>(), [JSON.stringify(request)]);
  return useJob<NamedComparison[], number>(
    request.algorithms.length > 0 &&
      (async ({ signal, onProgress }) => {
        const graphs: NamedComparison[] = [];
        for (const [at, subject] of subjects.entries()) {
          const control = {
            signal,
            patience: PATIENCE,
            onProgress: (share: number) => onProgress((at + share) / subjects.length),
          };
          if (!done.has(subject))
            done.set(subject, await workers.run('compare', { ...request, subject }, control));
          const isRepeated = graphs.some(({ file }) => file === subject.name);
          graphs.push({
            file: isRepeated ? `${subject.name} (${at + 1})` : subject.name,
            ...done.get(subject)!,
          });
        }
        return graphs;
      }),
    [done, subjects],
  );
}
