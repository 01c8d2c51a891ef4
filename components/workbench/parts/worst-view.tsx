import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Arrivals, DEFAULT_SEED } from '../../../src/analysis/expectation/limits.ts';
import { isSampled } from '../../../src/analysis/expectation/size.ts';
import { searchWords } from '../../../src/analysis/worst-case/wording.ts';
import { grouped } from '../../../src/basics/wording.ts';
import type { Graph } from '../../../src/graph/graph.ts';
import { toSetNotation } from '../../../src/graph/set-notation.ts';
import { Button } from '../../controls/button.tsx';
import { Stepper } from '../../drawing/stepper.tsx';
import { loaded } from '../../jobs/failure.ts';
import { useJob } from '../../jobs/use-job.ts';
import type { WorstCase } from '../work/worst-cases.ts';
import { Move, RunDrawing } from './run-view.tsx';
import { ShownSize } from './size.tsx';
import '../../check/marks.css';

function PlaygroundLink({ graph, arrivals }: { graph: Graph; arrivals: Arrivals }): JSX.Element | null {
  const { result: href } = useJob(
    async () =>
      (await loaded(import('../../playground/from-other-pages.ts'))).playgroundLink(graph, arrivals),
    [toSetNotation(graph), arrivals],
  );
  return href === null ? null : (
    <a class="om-button" href={href}>
      Open in the playground
    </a>
  );
}

/** That no graph of its size is worse: proved only if all were scored, and in fractions. */
function Mark({ exhaustive, size }: WorstCase): JSX.Element {
  const isProved = exhaustive && size.exact !== null;
  return (
    <strong data-mark={isProved ? 'proved' : 'tested'}>{isProved ? 'Proved the worst.' : 'Tested.'}</strong>
  );
}

interface Props {
  readonly worst: WorstCase;
  readonly arrivals: Arrivals;
  /** It belongs to earlier code, and so gets no mark. */
  readonly isStale: boolean;
}

/** Give it a key, so that another graph starts again from the beginning. */
export function WorstView({ worst, arrivals, isStale }: Props): JSX.Element {
  const { graph, size, exhaustive, runs, pours } = worst;
  const n = graph.offline;
  const [step, setStep] = useState(0);
  const [turn, setTurn] = useState(0);
  const { order, amounts } = runs[turn % runs.length];
  const run = {
    graph: { offline: n, neighbours: order.map((u) => graph.neighbours[u]) },
    amounts,
    pours,
    step,
  };
  return (
    <div class="wb-worst" data-exhaustive={exhaustive}>
      <p class="wb-headline">
        <ShownSize size={size} words={`of ${n} matched`} />
        <span class="wb-badge">
          {isSampled(size) ? 'sampled: about ' : exhaustive ? '' : 'upper bound: '}
          {((100 * size.value) / n).toFixed(1)}%
        </span>
      </p>
      <RunDrawing {...run} label={`The graph ${toSetNotation(graph)}.`} />
      <Stepper step={step} last={n} onStep={setStep} />
      <p class="wb-narration" aria-live="polite">
        {step === 0 ? (
          <>{arrivals === 'random' ? `One order of ${toSetNotation(graph)}` : toSetNotation(graph)}</>
        ) : (
          <Move {...run} />
        )}
      </p>
      <div class="wb-row wb-centred print:hidden">
        {runs.length > 1 && (
          <Button onClick={() => (setTurn(turn + 1), setStep(step || n))}>Another run</Button>
        )}
        <PlaygroundLink graph={graph} arrivals={arrivals} />
      </div>
      <p class="wb-hint">
        {!isStale && <Mark {...worst} />} {searchWords(worst, DEFAULT_SEED)}{' '}
        {isSampled(size) && `It was run ${grouped(size.trials)} times.`}
      </p>
    </div>
  );
}
