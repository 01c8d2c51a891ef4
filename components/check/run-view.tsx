import type { JSX } from 'preact';
import { counted } from '../../src/basics/wording.ts';
import type { CheckResult } from '../../src/checks/result.ts';
import type { CompiledCheck } from '../../src/matching/compiled.ts';
import { Chart } from '../drawing/chart.tsx';
import { CounterexampleView } from './counterexample-view.tsx';
import { DecisionView } from './decision-view.tsx';
import { evidenceWords } from './evidence.ts';
import { bestPlot } from './plot-data.ts';
import { RowsTable } from './rows-table.tsx';
import { Tex } from './tex.tsx';
import { resultSoFar, type Run } from './use-run.ts';
import { sideName } from './wording.ts';
import './marks.css';
import './run-view.css';

interface Props {
  readonly run: Run;
  readonly compiled: CompiledCheck;
}

/** What stands behind a verdict: the counterexample or the reason, a plot, and the cases that were tried. */
export function RunView({ run, compiled }: Props): JSX.Element {
  const result = resultSoFar(run);
  if (!result) return <div class="om-result" data-outcome={run.outcome ? 'none' : 'running'} />;
  const valuesOnly = compiled.relations.length === 0;
  const plot = bestPlot(compiled, result);
  return (
    <div
      class="om-result"
      data-outcome={valuesOnly ? 'values' : result.verdict}
      data-status={valuesOnly ? undefined : result.status}
      aria-busy={!run.outcome}
    >
      {result.counterexample && (
        <CounterexampleView
          counterexample={result.counterexample}
          isBare={Boolean(result.decision?.constant)}
        />
      )}
      {!valuesOnly && run.outcome && <DecisionView result={result} />}
      {plot && <Chart {...plot} />}
      <CasesTried result={result} where={compiled.where?.tex} />
      {compiled.sides.length > 2 && <SideNames sides={compiled.sides} />}
      {result.rows.length > 0 && <RowsTable result={result} valuesOnly={valuesOnly} />}
    </div>
  );
}

function CasesTried({ result, where }: { result: CheckResult; where?: string }): JSX.Element {
  // The scope ends with the condition in plain text, which gives way to the typeset one.
  const [scope, condition] = result.scope.split(/(?<=\bwhere )/);
  return (
    <div class="om-result-cases">
      <p class="om-eyebrow">The cases tried</p>
      <p>
        {scope}
        {condition && (where ? <Tex tex={where} /> : condition)} · {evidenceWords(result)} ·{' '}
        {counted(result.instances, 'instance')}
      </p>
    </div>
  );
}

function SideNames({ sides }: { sides: readonly string[] }): JSX.Element {
  return (
    <dl class="om-side-names">
      {sides.map((tex, index) => (
        <div>
          <dt>{sideName(index, sides.length)}</dt>
          <dd>
            <Tex tex={tex} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
