import type { JSX } from 'preact';
import type { CheckResult, ShownValue, Status } from '../../src/checks/result.ts';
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
  readonly compiled: CompiledCheck;
  readonly outcome: Outcome<CheckResult> | null;
}

const HEADINGS: Record<Status, string> = {
  proved: 'Right.',
  tested: 'Right, as far as tested.',
  refuted: 'Not yet.',
  undecided: 'No mark.',
};

function grounds(result: CheckResult, { clauses }: CompiledCheck): string {
  const { status, scope, counterexample } = result;
  const isOneGraph = clauses.some(({ kind }) => kind === 'graph');
  if (status === 'undecided') return extentWords(result);
  if (counterexample) return isOneGraph ? '' : `It fails at ${counterexample.instance}.`;
  if (status === 'tested') return `There is no counterexample for ${scope}. That is evidence, not a proof.`;
  return `Proved ${isOneGraph ? 'by computation' : extentWords(result)}.`;
}

/** An exact form that holds e is often the answer itself. */
const withoutSpoiler = (value: ShownValue): ShownValue =>
  value.exact?.includes('e') ? { ...value, exact: null } : value;

function valuesOf(
  kind: Task['kind'],
  compiled: CompiledCheck,
  result: CheckResult,
): [JSX.Element | string, ShownValue][] {
  const { sides = [] } = result.counterexample ?? result.rows[0] ?? {};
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
export function Mark({ kind, compiled, outcome }: Props): JSX.Element {
  if (!outcome || 'cancelled' in outcome) return <p>Marking…</p>;
  if (!('result' in outcome)) return <p>{failureWords(outcome, 'mark the answer')}</p>;
  const { result } = outcome;
  return (
    <>
      <p data-status={result.status}>
        <strong data-mark={result.status}>{HEADINGS[result.status]}</strong> {grounds(result, compiled)}
      </p>
      {valuesOf(kind, compiled, result).map(([name, value]) => (
        <p>
          {name} <Value value={value} />
        </p>
      ))}
    </>
  );
}
