import type { CheckResult } from '../../src/checks/result.ts';
import { type JobState, useJob } from '../jobs/use-job.ts';
import { PATIENCE } from '../workbench/patience.ts';
import type { CheckProgress, Request } from './worker.ts';
import { checkWorkers } from './workers.ts';

export type Run = Pick<JobState<CheckResult, CheckProgress>, 'outcome' | 'progress' | 'cancel'>;

/** Runs `request`, again whenever it is a new object. */
export const useRun = (request: Request | null): JobState<CheckResult, CheckProgress> =>
  useJob(
    request &&
      ((control) =>
        checkWorkers.run('check', request, {
          ...control,
          patience: request.algorithm === undefined ? undefined : PATIENCE,
        })),
    [request],
  );

/** The final result, or that of the cases if the work for every value is still going on or was stopped. */
export const resultSoFar = ({ outcome, progress }: Run): CheckResult | null =>
  outcome && 'result' in outcome ? outcome.result : (progress?.finite ?? null);
