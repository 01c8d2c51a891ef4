import type { JSX } from 'preact';
import type { Analysis } from '../../src/analysis/report/analysis.ts';
import { MOST_EXPORTED } from '../../src/formats/export/figure.ts';
import { Button } from '../controls/button.tsx';
import { CopyLink } from '../link/copy-link.tsx';
import { Analysed } from './parts/analysed.tsx';
import { Comparison } from './parts/comparison.tsx';
import { FormulaLab } from './parts/formula-lab.tsx';
import { ArrivalOrder, EditedGraph } from './parts/edited-graph.tsx';
import { ImportControls } from './parts/import-controls.tsx';
import { ReadingReport } from './parts/reading-report.tsx';
import { Starter } from './parts/starter.tsx';
import { StepThrough } from './parts/step-through.tsx';
import type { Edit } from './state/edits.ts';
import type { Action } from './state/history.ts';
import { FAMILIES } from './state/recipes.ts';
import { toLink } from './state/stored.ts';
import { useOwnAlgorithm } from './state/use-own-algorithm.ts';
import { useWorkspace } from './state/use-workspace.ts';
import { isHeld, longerSide, MOST_DRAWN, PLAYGROUND_ID, type Settings } from './state/workspace.ts';
import { usePageEvents } from './use-page-events.ts';
import { useImport } from './work/use-import.ts';
import { useRuns } from './work/use-runs.ts';
import './playground.css';
import './layout.css';

export function Playground({ firstAnalysis }: { firstAnalysis: Analysis }): JSX.Element {
  const { past, present, future, ready, storageProblem, dispatch: apply } = useWorkspace();
  const { subject } = present;
  const source = useOwnAlgorithm();
  const importer = useImport((read) => apply({ change: { subject: read, step: 0 } }));

  /** Once the graph is another, the last file is no longer what the page reports on. */
  function dispatch(action: Action): void {
    if (typeof action === 'string' || ('change' in action && action.change.subject)) importer.dismiss();
    apply(action);
  }
  const adjust = (settings: Partial<Settings>): void => dispatch({ adjust: settings });
  function edit(change: Edit): void {
    if (!isHeld(subject)) return;
    const name = subject.name.replace(/(, edited)?$/, ', edited');
    apply({ change: { subject: { ...change(subject), name, reading: subject.reading } } });
  }
  const dragging = usePageEvents({ onFile: (file) => importer.open(file.name, file), onHistory: dispatch });
  const drawn = isHeld(subject) && longerSide(subject.graph) <= MOST_DRAWN ? subject : null;
  const exported = isHeld(subject) && longerSide(subject.graph) <= MOST_EXPORTED ? subject.graph : undefined;
  const runs = useRuns(exported, present.rankSeed, source);
  const isShuffled = present.arrivals === 'random';
  const recipe = isHeld(subject) && subject.recipe;
  const about = recipe && recipe.n > 1 && FAMILIES[recipe.family].about;

  return (
    <div id={PLAYGROUND_ID} class="pg not-content" data-ready={ready}>
      {dragging && <p class="pg-drop">Drop the file to read it here</p>}
      <div class="pg-row pg-toolbar print:hidden" inert={!ready}>
        <Starter subject={subject} onStart={(made) => dispatch({ change: { subject: made, step: 0 } })} />
        <ImportControls importer={importer} />
      </div>
      <ReadingReport importer={importer} subject={subject} />
      {storageProblem && (
        <p class="pg-notice" role="status">
          {storageProblem}
        </p>
      )}

      <div class="pg-row pg-title">
        <h2>{subject.name}</h2>
        <span class="pg-row pg-push print:hidden">
          <Button off={past.length === 0} onClick={() => dispatch('undo')}>
            Undo
          </Button>
          <Button off={future.length === 0} onClick={() => dispatch('redo')}>
            Redo
          </Button>
          <CopyLink id={PLAYGROUND_ID} state={() => toLink(present)} />
        </span>
      </div>
      {about && <p class="pg-about">{about}</p>}
      <Analysed
        {...{ ready, source, firstAnalysis, runs }}
        workspace={present}
        editor={drawn && <EditedGraph subject={drawn} onEdit={edit} />}
        underGraph={isHeld(subject) && <ArrivalOrder onEdit={edit} />}
        onAdjust={adjust}
      >
        {drawn && runs && (
          <section class="pg-stack">
            <h2>Arrival by arrival</h2>
            {isShuffled && <p class="pg-hint">These runs follow one order, the one drawn above.</p>}
            <StepThrough subject={drawn} runs={runs} settings={present} onAdjust={adjust} />
          </section>
        )}
        <section class="pg-stack print:hidden" inert={!ready}>
          <h2>Compare algorithms</h2>
          <Comparison workspace={present} source={source} onAdjust={adjust} />
        </section>
        <section class="pg-stack print:hidden" inert={!ready}>
          <h2>Test a formula</h2>
          {isShuffled && <p class="pg-hint">The switch for random order does not reach formulas.</p>}
          <FormulaLab workspace={present} dispatch={dispatch} />
        </section>
      </Analysed>
    </div>
  );
}
