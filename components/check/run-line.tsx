import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted } from '../../src/basics/wording.ts';
import type { CheckResult, Verdict } from '../../src/checks/result.ts';
import type { CompiledCheck } from '../../src/matching/compiled.ts';
import { failureWords } from '../jobs/failure.ts';
import { resultSoFar, type Run } from './use-run.ts';
import { extentWords, statusWords } from './wording.ts';
import './marks.css';
import './run-view.css';

interface Props {
  readonly run: Run;
  readonly compiled: CompiledCheck;
  /** Whose formula this is, such as “Your formula”. */
  readonly subject: string;
  readonly expected?: Verdict;
}

/** A run's progress while it lasts, and its verdict in one line. It stands just under the box that was typed in. */
export function RunLine({ run, compiled, subject, expected }: Props): JSX.Element {
  const line = useRef<HTMLParagraphElement>(null);
  // The button is about to go, and the keyboard's focus would go with it.
  function cancel(): void {
    line.current?.focus();
    run.cancel();
  }
  const result = resultSoFar(run);
  return (
    <div class="om-run">
      <p class="om-result-line" role="status" tabIndex={-1} ref={line}>
        {!result ? (
          explain(run)
        ) : compiled.relations.length === 0 ? (
          <Values result={result} />
        ) : (
          <Summary {...{ result, subject, expected }} />
        )}
      </p>
      {!run.outcome && <ProgressBar progress={run.progress} cancel={cancel} />}
    </div>
  );
}

function explain({ outcome }: Run): string {
  if (!outcome) return 'Running in your browser…';
  if ('refusal' in outcome) return outcome.refusal;
  if ('crash' in outcome) return `${failureWords(outcome, 'run the check')} There is no verdict.`;
  return 'Cancelled. There is no verdict.';
}

/** An expression that claims nothing is a question. It gets its values, and no verdict. */
function Values({ result }: { result: CheckResult }): JSX.Element {
  return (
    <>
      <strong>{result.rows.length === 1 ? 'Its value is below' : 'Its values are below'}</strong>{' '}
      <span>{result.reason ?? 'compare it with something for a verdict'}</span>
    </>
  );
}

function Summary({
  result,
  subject,
  expected,
}: Pick<Props, 'subject' | 'expected'> & { result: CheckResult }): JSX.Element {
  const { status, counterexample, decision } = result;
  const words = statusWords(result, expected).replace(/^./, (first) => first.toLowerCase());
  const place = counterexample?.instance;
  // A bare O-term fails at no single value.
  const failure = place && (decision?.constant ? 'whatever the constant' : `at ${place}`);
  return (
    <>
      <strong data-mark={status}>
        {subject} {status === 'refuted' ? words : `is ${words}`}
      </strong>{' '}
      <span>{failure || extentWords(result)}</span>
    </>
  );
}

function ProgressBar({ progress, cancel }: Omit<Run, 'outcome'>): JSX.Element {
  const { n, upTo, instances = 0, finite } = progress ?? {};
  const sized = n && upTo && !finite;
  return (
    <div class="om-result-progress">
      <button type="button" class="om-button" onClick={cancel}>
        Cancel
      </button>
      <progress aria-label="Progress" {...(sized ? { value: n - 1, max: upTo } : {})} />
      <span>
        {sized ? `n = ${n} of ${upTo}, ` : ''}
        {finite ? 'Going on to every value…' : progress && counted(instances, 'instance')}
      </span>
    </div>
  );
}
