import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Analysis } from '../../../src/analysis/report/analysis.ts';
import { MOST_EXPORTED } from '../../../src/formats/export/figure.ts';
import type { Graph, Matching } from '../../../src/graph/graph.ts';
import { maximumMatching } from '../../../src/graph/maximum-matching.ts';
import { Button } from '../../controls/button.tsx';
import { download } from '../../controls/download.ts';
import { Select } from '../../controls/select.tsx';
import { failureOf, failureWords, loaded } from '../../jobs/failure.ts';
import { OWN_NAME } from '../state/use-own-algorithm.ts';
import { isHeld, longerSide, type Subject } from '../state/workspace.ts';
import type { Runs } from '../work/runs.ts';

type Documents = typeof import('../work/documents.ts');
type Write = (documents: Documents) => string;

/** Each matching that a drawing can show, under its name in the menu. */
const boldChoices = (runs: Runs | undefined): Map<string, (graph: Graph) => Matching> =>
  new Map([
    ['no edge', () => []],
    ['a maximum matching', maximumMatching],
    ...(runs ?? []).flatMap(({ name, matching }) =>
      matching ? [[`${inSentence(name)}’s matching`, () => matching] as const] : [],
    ),
  ]);

/** Of the algorithms' names, these are common nouns. */
const inSentence = (name: string): string =>
  ['Greedy', OWN_NAME].includes(name) ? name.toLowerCase() : name;

interface Saving {
  /** Off while there is nothing to write. */
  button(label: string, file: string, write?: Write | null): JSX.Element;
  readonly notice: ComponentChildren;
}

export function useSaving(): Saving {
  const [problem, setProblem] = useState('');
  function button(label: string, file: string, write?: Write | null): JSX.Element {
    async function save(): Promise<void> {
      setProblem('');
      if (write) download(file, write(await loaded(import('../work/documents.ts'))));
    }
    return (
      <Button
        off={!write}
        onClick={() =>
          save().catch((error: unknown) => setProblem(failureWords(failureOf(error), 'save it')))
        }
      >
        {label}
      </Button>
    );
  }

  const notice = problem && (
    <p class="pg-notice" role="alert">
      {problem}
    </p>
  );
  return { button, notice };
}

interface Props {
  readonly subject: Subject;
  readonly runs: Runs | undefined;
  readonly analysis: Analysis | undefined;
}

export function Exports({ subject, runs, analysis }: Props): JSX.Element {
  const [bold, setBold] = useState('no edge');
  const { button, notice } = useSaving();
  const small = isHeld(subject) && longerSide(subject.graph) <= MOST_EXPORTED ? subject : undefined;
  const choices = boldChoices(runs);
  const matching = (graph: Graph): Matching => choices.get(bold)?.(graph) ?? [];

  return (
    <div class="pg-exports">
      <div class="pg-stack">
        <h3>The drawing</h3>
        <div class="pg-row">
          {button('TikZ', 'graph.tex', small && (({ toTikz }) => toTikz(small, matching(small.graph))))}
          {button('SVG', 'graph.svg', small && (({ toSvg }) => toSvg(small, matching(small.graph))))}
          <Select
            label="In bold"
            value={bold}
            choices={[...choices.keys()].map((name) => [name, name])}
            onChange={setBold}
          />
        </div>
        {!small && (
          <p class="pg-hint">A drawing or a table of steps holds {MOST_EXPORTED} vertices a side.</p>
        )}
      </div>
      <div class="pg-stack">
        <h3>The numbers</h3>
        <div class="pg-row">
          {button('CSV', 'results.csv', analysis && (({ numbersCsv }) => numbersCsv(analysis)))}
          {button(
            'CSV of the steps',
            'steps.csv',
            small && runs && (({ stepsCsv }) => stepsCsv(small, runs)),
          )}
          {button('JSON', 'graph.json', analysis && (({ analysisJson }) => analysisJson(subject, analysis)))}
        </div>
        {isHeld(subject) && (
          <p class="pg-hint">The JSON holds the graph too, and can be opened here again.</p>
        )}
      </div>
      {notice}
    </div>
  );
}
