import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { REPORTED } from '../../../src/analysis/algorithm-table.ts';
import { isSampled } from '../../../src/analysis/expectation/size.ts';
import type { Findings, SizeKey } from '../../../src/analysis/report/analysis.ts';
import { Button } from '../../controls/button.tsx';
import type { Activity } from '../work/jobs.ts';
import { type AnalysisRun, faultOf } from '../work/use-analysis.ts';
import { EFFORTS, type GoingOn } from '../work/use-going-on.ts';

const nameOf = (key: SizeKey): string =>
  REPORTED.find(({ id }) => id === key)?.heading ?? (key === 'balance' ? 'Balance' : 'your algorithm');

/** In the order in which to offer more work: first where it is likeliest to be enough. */
const KEYS: readonly SizeKey[] = [
  ...REPORTED.filter(({ fastPaths }) => fastPaths).map(({ id }) => id),
  'algorithm',
  ...REPORTED.filter(({ fastPaths }) => !fastPaths).map(({ id }) => id),
  'balance',
];

export const sampledKeys = (findings: Findings | null | undefined): SizeKey[] =>
  KEYS.filter((key) => findings?.[key] && isSampled(findings[key]));

interface Status {
  readonly text: string;
  /** From 0 to 1, or null where that is not known. Absent at rest. */
  readonly progress?: number | null;
  readonly action?: readonly [name: string, act: () => void];
}

const doing = ({ key, doing }: Omit<Activity, 'fraction'>): string =>
  doing === 'exact' ? `Seeking the exact value for ${nameOf(key)}` : `Sampling ${nameOf(key)}`;

function offer(key: SizeKey, { attempt, job, finished, start }: GoingOn): Status {
  const spent = finished.findLast((past) => past.key === key)?.effort;
  const effort = EFFORTS.find((more) => more > (spent ?? 1));
  const shortfall = `${spent ? `Even ${spent} times the` : 'The'} usual work gave no exact value for ${nameOf(key)}.`;
  if (!effort) return { text: shortfall };
  const fault = attempt?.key === key ? faultOf(job.outcome, 'go on') : undefined;
  const cost = spent
    ? `Up to ${effort} times may take minutes, and gigabytes of memory.`
    : 'Going on may take a minute.';
  return { text: fault ?? `${shortfall} ${cost}`, action: ['Go on', () => start({ key, effort })] };
}

function statusOf({ working, activity, halt, findings, goingOn, stop, retry }: AnalysisRun): Status | null {
  const { attempt, job } = goingOn;
  if (attempt && job.running)
    return {
      text: doing({ ...attempt, doing: 'exact' }),
      progress: job.progress,
      action: ['Cancel', job.cancel],
    };
  if (halt) return { text: halt, action: ['Start again', retry] };
  if (working)
    return {
      text: activity ? doing(activity) : 'Working',
      progress: activity?.fraction ?? null,
      action: ['Stop', stop],
    };
  const [key] = sampledKeys(findings);
  return key ? offer(key, goingOn) : null;
}

/** What is being worked on, or why nothing is, with the one thing that the reader can do about it. */
export const WorkStatus = ({ run }: { run: AnalysisRun }): JSX.Element => (
  <StatusLine status={statusOf(run)} unasked={!run.goingOn.job.running} />
);

/** Work that is `unasked` shows only once it has lasted a moment. */
export function StatusLine({ status, unasked }: { status: Status | null; unasked: boolean }): JSX.Element {
  const busy = status?.progress !== undefined;
  const box = useRef<HTMLDivElement>(null);
  function act(): void {
    // The button may be gone when the work ends, and the keyboard's focus would go with it.
    box.current?.focus({ preventScroll: true });
    status?.action?.[1]();
  }
  return (
    <div ref={box} class="pg-status print:hidden" tabIndex={-1} data-unasked={(busy && unasked) || undefined}>
      {status && (
        <>
          <p role="status" aria-busy={busy}>
            {status.text}
          </p>
          {busy && (
            <progress aria-label="Progress" {...(status.progress ? { value: status.progress } : {})} />
          )}
          {status.action && <Button onClick={act}>{status.action[0]}</Button>}
        </>
      )}
    </div>
  );
}
