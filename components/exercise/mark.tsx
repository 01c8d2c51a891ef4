import type { JSX } from 'preact';
import type { CheckResult, Row, ShownValue, Status } from '../../src/checks/result.ts';
import { symbolNodes } from '../../src/formula/tree.ts';
import type { CompiledCheck } from '../../src/matching/compiled.ts';
import { Tex } from '../check/tex.tsx';
import { Value } from '../check/value.tsx';
import { extentWords } from '../check/wording.ts';
import { failureWords } from '../jobs/failure.ts';
import type { Outcome } from '../jobs/outcome.ts';
import type { Task } from './marking.ts';

interface Props {
  readonly kind: Task['kind'];
  readonly answer: string;
  readonly compiled: CompiledCheck;
  readonly outcome: Outcome<CheckResult> | null;
}

const HEADINGS: Record<Status, string> = {
  proved: 'Right.',
  tested: 'Right, as far as tested.',
  refuted: 'Not yet.',
  undecided: 'No mark.',
};

const squeezed = (tex: string): string => tex.replace(/\s/g, '');

function isRounded({ sides: [truth, given] }: Row, tex: string): boolean {
  const isClose = Math.abs((given.approximate ?? NaN) / (truth.approximate ?? NaN) - 1) < 0.01;
  return given.decimal === truth.decimal || (isClose && /\.\d/.test(tex));
}

function grounds(kind: Task['kind'], result: CheckResult, { clauses, sides }: CompiledCheck): string {
  const { status, scope, counterexample, rows } = result;
  const isOneGraph = clauses.some(({ kind }) => kind === 'graph');
  if (status === 'undecided') return extentWords(result);
  if (counterexample && kind === 'formula' && isRounded(counterexample, sides[1]))
    return 'That is close, but an exact form is wanted.';
  if (counterexample) return isOneGraph ? '' : `It fails at ${counterexample.instance}.`;
  const example = rows.length > 1 ? ` For example, at ${rows.at(-1)!.instance}:` : '';
  if (status === 'tested')
    return `There is no counterexample for ${scope}. That is evidence, not a proof.${example}`;
  return `Proved ${isOneGraph ? 'by computation' : extentWords(result)}.${example}`;
}

/** An exact form that holds e is often the answer itself. */
const withoutSpoiler = (value: ShownValue): ShownValue =>
  value.exact?.includes('e') ? { ...value, exact: null } : value;

function valuesOf(
  kind: Task['kind'],
  compiled: CompiledCheck,
  result: CheckResult,
): [JSX.Element | string, ShownValue][] {
  const { sides = [] } = result.counterexample ?? result.rows.at(-1) ?? {};
  if (sides.length === 0) return [];
  if (kind === 'formula')
    return [
      ['The true value is', withoutSpoiler(sides[0])],
      ['Your formula gives', sides[1]],
    ];
  // A side that is a bare number has nothing to tell.
  return compiled.formula.sides.flatMap((side, place) =>
    symbolNodes([side]).length > 0 ? [[<Tex tex={`${compiled.sides[place]} =`} />, sides[place]]] : [],
  );
}

/** Whether the answer is right, how surely, and the values that decide it. */
export function Mark({ kind, answer, compiled, outcome }: Props): JSX.Element {
  if (!outcome || 'cancelled' in outcome) return <p>Marking…</p>;
  if (!('result' in outcome)) return <p>{failureWords(outcome, 'mark the answer')}</p>;
  const { result } = outcome;
  return (
    <>
      <p data-status={result.status}>
        <strong data-mark={result.status}>{HEADINGS[result.status]}</strong> {grounds(kind, result, compiled)}
      </p>
      {kind === 'formula' && squeezed(compiled.sides[1]) !== squeezed(answer) && (
        <p>
          Your answer was read as <Tex tex={compiled.sides[1]} />
        </p>
      )}
      {valuesOf(kind, compiled, result).map(([name, value]) => (
        <p>
          {name} <Value value={value} />
        </p>
      ))}
    </>
  );
}
