import { useMemo } from 'preact/hooks';
import type { SampledSize, Size } from '../../../src/analysis/expectation/size.ts';
import type { Analysis, Findings } from '../../../src/analysis/report/analysis.ts';
import type { Profile } from '../../../src/analysis/report/profile.ts';
import { failureWords } from '../../jobs/failure.ts';
import type { Outcome } from '../../jobs/outcome.ts';
import { useJob } from '../../jobs/use-job.ts';
import { PATIENCE } from '../../workbench/patience.ts';
import type { Workspace } from '../state/workspace.ts';
import { bestOf, withExactSizes } from './best-findings.ts';
import type { Activity, AnalysisProgress, OwnProgress } from './jobs.ts';
import { type GoingOn, useGoingOn } from './use-going-on.ts';
import { workers } from './workers.ts';

export interface AnalysisRun {
  /** The best answers so far, for the present graph. */
  readonly findings?: Findings | Analysis;
  readonly profile?: Profile;
  /** Whether better answers are on their way unasked. */
  readonly working: boolean;
  readonly activity?: Activity;
  /** Why the work ended early. */
  readonly halt?: string;
  /** Why the reader's own algorithm has no size. */
  readonly ownFault?: string;
  readonly goingOn: GoingOn;
  stop(): void;
  retry(): void;
}

const isCancelled = (outcome: Outcome<unknown> | null): boolean => outcome !== null && 'cancelled' in outcome;

export const faultOf = (outcome: Outcome<unknown> | null, action: string): string | undefined =>
  outcome && !('result' in outcome || 'cancelled' in outcome) ? failureWords(outcome, action) : undefined;

/** `source` is the code of the reader's own algorithm, if there is one. */
export function useAnalysis(workspace: Workspace, ready: boolean, source: string | null): AnalysisRun {
  const { subject, arrivals, trials, seed } = workspace;
  const table = useJob<Analysis, AnalysisProgress>(
    ready && ((control) => workers.run('analyze', { subject, arrivals, trials, seed }, control)),
    [subject, arrivals, trials, seed],
  );
  const own = useJob<Size | SampledSize, OwnProgress>(
    ready &&
      source !== null &&
      ((control) =>
        workers.run(
          'scoreOwn',
          { subject, arrivals, trials, seed, source },
          { ...control, patience: PATIENCE },
        )),
    [subject, arrivals, trials, seed, source],
  );
  const goingOn = useGoingOn(workspace, source);

  const kept = useMemo<{ found?: Findings; profile?: Profile }>(() => ({}), [subject, arrivals]);
  const latest = table.result ?? table.progress?.findings;
  const found = useMemo(() => (kept.found = bestOf(kept.found, latest)), [kept, latest]);
  kept.profile ??= table.progress?.profile;

  // An estimate says nothing of an algorithm that has since proved faulty.
  const ownFault =
    faultOf(own.outcome, 'run your algorithm') ??
    goingOn.finished.find(({ key, refusal }) => key === 'algorithm' && refusal)?.refusal;
  const algorithm = ownFault ? undefined : (own.result ?? own.progress?.estimate);
  const findings = useMemo(() => {
    if (!found) return undefined;
    const further = Object.fromEntries(goingOn.finished.map(({ key, size }) => [key, size]));
    return withExactSizes({ ...found, ...(algorithm && { algorithm }) }, further);
  }, [found, algorithm, goingOn.finished]);

  const jobs = [table, own];
  return {
    findings,
    profile: kept.profile,
    working: !ready || jobs.some(({ running }) => running),
    activity: jobs.find(({ running }) => running)?.progress?.activity,
    halt: jobs.some(({ outcome }) => isCancelled(outcome))
      ? 'Stopped.'
      : faultOf(table.outcome, 'do the work'),
    ownFault,
    goingOn,
    stop: () => jobs.forEach(({ cancel }) => cancel()),
    retry: () => jobs.forEach(({ result, restart }) => result || restart()),
  };
}
