import type { JSX } from 'preact';
import { averagingSize, type AveragingStep, averagingTrace } from '../../../src/algorithms/averaging.ts';
import { balance, balanceTrace } from '../../../src/algorithms/balance.ts';
import { isNormal, isTriangular, satisfiesLemma10 } from '../../../src/analysis/proofs/normal-form.ts';
import { withoutBackwardEdges } from '../../../src/graph/backward-edges.ts';
import { Rational } from '../../../src/numbers/rational.ts';
import { columnCentre } from '../../drawing/layout.ts';
import { Stepper } from '../../drawing/stepper.tsx';
import { Level, LEVEL_HEIGHT, Tank, TANK_HEIGHT } from '../../drawing/tank.tsx';
import { BalanceDrawing } from '../parts/balance-drawing.tsx';
import { PerfectGraphEditor } from '../parts/perfect-graph-editor.tsx';
import { Stage } from '../parts/stage.tsx';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { exactly, Narration, offline } from '../parts/words.tsx';
import './averaging.css';

const PROPERTIES = [
  [isTriangular, 'triangular', 'not triangular'],
  [satisfiesLemma10, 'ordered (Lemma 10)', 'not ordered'],
  [isNormal, 'normal', 'not normal'],
] as const;

/** One tank a round, beneath Balance's: the average, and above it what the process adds. */
function Credits({ done, n }: { done: readonly AveragingStep[]; n: number }): JSX.Element {
  return (
    <svg
      role="img"
      aria-label={`The averaging process has credited ${done.map(({ credit }) => credit).join(', ') || 'nothing'}.`}
      style={{ height: `${TANK_HEIGHT + LEVEL_HEIGHT + 6}px` }}
    >
      {Array.from({ length: n }, (_, i) => (
        <svg x={columnCentre(i, n)}>
          <Tank halfWidth={13} load={done[i]?.credit ?? Rational.ZERO} before={done[i]?.average} />
          {done[i] && <Level load={done[i].credit} y={TANK_HEIGHT + LEVEL_HEIGHT / 2 + 4} digits={5} />}
        </svg>
      ))}
    </svg>
  );
}

function describe({ maximum, average, slackness, carried, credit }: AveragingStep, i: number): JSX.Element {
  const earned = average.add(carried);
  return (
    <>
      From {offline(i)} on, the loads have maximum {`${maximum}`} and average {`${average}`}: slackness{' '}
      {`${slackness}`}. Adding {`${carried}`} from earlier rounds gives {`${earned}`}
      {!earned.equals(credit) && ', but the process has reached 1 and credits just that'}.
    </>
  );
}

export function Averaging(props: FigureProps<'steppedGraph'>): JSX.Element {
  const [{ graph, step }, update, tools] = useFigure('steppedGraph', props);
  const n = graph.offline;
  const trace = averagingTrace(balanceTrace(graph));
  const done = trace.slice(0, step);
  const round = done.length;
  const [averaged, balanced] = [averagingSize(trace), balance(graph)];
  return (
    <>
      <Stage>
        <BalanceDrawing compact graph={graph} step={round}>
          <p class="om-figure-note om-credits-title">Balance above, the averaging process below</p>
          <Credits done={done} n={n} />
        </BalanceDrawing>
      </Stage>
      <Stepper label="Round" step={round} last={n} onStep={(step) => update({ step })} />
      <div class="om-figure-pair">
        <div class="om-graph-editor">
          <PerfectGraphEditor
            graph={graph}
            restrict={withoutBackwardEdges}
            onChange={(graph) => update({ graph })}
          />
          <ul class="om-properties" aria-live="polite">
            {PROPERTIES.map(([holds, yes, no]) =>
              holds(graph) ? <li class="holds">{yes}</li> : <li>{no}</li>,
            )}
          </ul>
        </div>
        <Narration lines={[6, 6]}>
          {round > 0 ? describe(done[round - 1], round - 1) : 'Nothing has arrived yet.'}
          <br />
          In the end <var>m</var>′ = <b>{exactly(averaged)}</b>,{' '}
          {['below', 'equal to', 'above'][averaged.compare(balanced) + 1]} Balance’s <var>m</var>&nbsp;=&nbsp;
          <b>{exactly(balanced)}</b>.
        </Narration>
      </div>

      {tools}
    </>
  );
}
