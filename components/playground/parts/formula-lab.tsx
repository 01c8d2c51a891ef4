import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { NO_LABELS } from '../../../src/formats/reading.ts';
import { isOverAlgorithms } from '../../../src/matching/clauses.ts';
import { readingOf } from '../../../src/matching/reading.ts';
import { withBase } from '../../../src/site/address.ts';
import { FormulaEditor } from '../../check/formula-editor.tsx';
import { Offers } from '../../check/offers.tsx';
import { RunLine } from '../../check/run-line.tsx';
import { RunView } from '../../check/run-view.tsx';
import { mentionsOTerm } from '../../check/compile-formula.ts';
import { useRun } from '../../check/use-run.ts';
import { Button } from '../../controls/button.tsx';
import { Select } from '../../controls/select.tsx';
import { WholeField } from '../../controls/whole-field.tsx';
import type { Action } from '../state/history.ts';
import {
  type FormulaBox,
  HUNTED_FAMILIES,
  isHeld,
  PLAYGROUND_ID,
  type Workspace,
} from '../state/workspace.ts';
import { useOwnAlgorithm } from '../state/use-own-algorithm.ts';
import { useFreeFormula } from '../work/use-free-formula.ts';
import { EXAMPLES } from './examples.ts';

const ROWS = 50;

interface Props {
  readonly workspace: Workspace;
  dispatch(action: Action): void;
}

export function FormulaLab({ workspace: { subject, formula }, dispatch }: Props): JSX.Element {
  const set = (change: Partial<FormulaBox>): void =>
    dispatch({ adjust: { formula: { ...formula, ...change } } });
  const { compiled, problem } = useFreeFormula(formula);
  const onGraph = !formula.hunt && compiled?.takesGraph;
  const graph = onGraph && isHeld(subject) ? subject.graph : undefined;
  const range = onGraph ? null : compiled?.range;
  const upTo = range ? Math.max(range.from, Math.min(formula.upTo ?? range.to, range.max)) : undefined;
  const own = useOwnAlgorithm();
  const overAlgorithms = compiled?.clauses.some(isOverAlgorithms);
  const algorithm = (overAlgorithms && own) || undefined;
  const request = useMemo(
    () =>
      compiled && (graph || !onGraph) ? { compiled, graph, sampleTo: upTo, algorithm, rows: ROWS } : null,
    [compiled, graph, upTo, algorithm],
  );
  const reading = useMemo(
    () => compiled && readingOf(compiled, { upTo, ownGraph: onGraph, ownAlgorithm: algorithm !== undefined }),
    [compiled, onGraph, upTo, algorithm],
  );
  const run = useRun(request);
  const found =
    !onGraph && run.outcome && 'result' in run.outcome && run.outcome.result.counterexample?.graph;

  function openCounterexample(): void {
    if (!found) return;
    dispatch({
      change: { subject: { name: 'The counterexample', graph: found, labels: NO_LABELS }, step: 0 },
    });
    document.getElementById(PLAYGROUND_ID)?.scrollIntoView();
  }

  return (
    <>
      <p class="pg-hint">
        Write TeX in the site’s <a href={withBase('/notation/')}>notation</a> and{' '}
        <a href={withBase('/manual/formula-syntax/')}>syntax</a>. Here <i>G</i> is the graph and <i>n</i> the
        size of its maximum matching, and a free <i>i</i> or <i>j</i> ranges over the vertices.
      </p>
      <div class="pg-row pg-examples">
        {EXAMPLES.map(([name, example]) => (
          <Button
            pressed={formula.tex === example.tex}
            onClick={() =>
              dispatch({ change: { formula: { ...formula, ...example, upTo: null, fromLink: false } } })
            }
          >
            {name}
          </Button>
        ))}
      </div>
      {formula.fromLink && (
        <p class="pg-notice">This formula came from a link. It is not one of the site’s own.</p>
      )}
      <FormulaEditor
        id="playground-formula"
        label="Formula"
        tex={formula.tex}
        problem={problem}
        reading={reading}
        preview
        onInput={(tex) => set({ tex, fromLink: formula.fromLink && tex !== '' })}
      >
        {request && (
          <RunLine
            run={run}
            compiled={request.compiled}
            subject={formula.fromLink ? 'The link’s formula' : 'Your formula'}
          />
        )}
        <Offers tex={formula.tex} result={run.result} onChoose={(tex) => set({ tex })} />
      </FormulaEditor>
      <div class="pg-row">
        <Select<FormulaBox['family'] | null>
          label="Test it on"
          value={formula.hunt ? formula.family : null}
          choices={[
            [null, 'this graph'],
            ...HUNTED_FAMILIES.map((family) => [family, `${family}, smallest first`] as const),
          ]}
          onChange={(family) => set({ hunt: family !== null, family: family ?? 'all graphs', upTo: null })}
        />
        {range && upTo && (
          <WholeField
            label={
              <>
                Up to <i>n</i> =
              </>
            }
            value={upTo}
            least={range.from}
            most={range.max}
            onChange={(value) => set({ upTo: value })}
          />
        )}
        {mentionsOTerm(formula.tex) && (
          <label class="om-field">
            <span>Constant in O(·)</span>
            <input
              class="om-input"
              size={8}
              value={formula.constant}
              onInput={(event) => set({ constant: event.currentTarget.value })}
            />
          </label>
        )}
        {found && (
          <Button look="primary" onClick={openCounterexample}>
            Open the counterexample
          </Button>
        )}
      </div>
      {compiled?.range && !compiled.takesGraph && (
        <p class="pg-hint">
          The formula mentions no graph, so it is a claim about each <i>n</i>.
        </p>
      )}
      {overAlgorithms && (
        <p class="pg-hint">
          {algorithm ? (
            <>
              Here <i>A</i> is <a href={withBase('/your-algorithm/')}>your algorithm</a>.
            </>
          ) : (
            <>
              Here <i>A</i> ranges over the site’s greedy rules.{' '}
              <a href={withBase('/your-algorithm/')}>Write your own</a>, and it takes their place.
            </>
          )}
        </p>
      )}
      {compiled && !request && (
        <p class="pg-notice">This graph is too large to test a formula on. Choose a family of small ones.</p>
      )}
      {request && <RunView run={run} compiled={request.compiled} />}
    </>
  );
}
