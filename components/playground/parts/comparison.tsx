import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { ALGORITHMS } from '../../../src/analysis/algorithm-table.ts';
import {
  comparisonRows,
  ERROR_NOTE,
  methodOf,
  type NamedComparison,
} from '../../../src/analysis/comparison/table.ts';
import {
  ARRIVAL_MODELS,
  ARRIVAL_WORDS,
  type ArrivalModel,
} from '../../../src/analysis/expectation/limits.ts';
import { POURING_ROWS } from '../../../src/analysis/pouring-rows.ts';
import { Button } from '../../controls/button.tsx';
import { Select } from '../../controls/select.tsx';
import { useSaved } from '../../workbench/use-saved.ts';
import { OWN_NAME } from '../state/use-own-algorithm.ts';
import type { Settings, Subject, Workspace } from '../state/workspace.ts';
import { faultOf } from '../work/use-analysis.ts';
import { useComparison } from '../work/use-comparison.ts';
import { useSaving } from './exports.tsx';
import { SeedField, TrialsSelect } from './sampling-settings.tsx';
import { StatusLine } from './work-status.tsx';
import './comparison.css';

const BUILT_IN = [...ALGORITHMS, ...POURING_ROWS].map(({ name }) => name);
const TRIALS = [100, 1000, 10_000, 100_000, 1_000_000];

interface Choices {
  readonly ticked: readonly string[];
  /** Null to follow the playground. */
  readonly model: ArrivalModel | null;
  readonly trials: number | null;
}

const AT_FIRST: Choices = {
  ticked: ['Ranking', 'Random', 'Least seen', 'Balance', OWN_NAME],
  model: null,
  trials: null,
};

const areChoices = ({ ticked, model, trials }: Record<string, unknown>): boolean =>
  Array.isArray(ticked) &&
  [null, ...ARRIVAL_MODELS].some((known) => known === model) &&
  [null, ...TRIALS].some((known) => known === trials);

function Table({ graph }: { graph: NamedComparison }): JSX.Element {
  const [[, ...headings], ...rows] = comparisonRows(graph);
  return (
    <div class="pg-compared" role="group" aria-label={graph.file} tabIndex={0}>
      <table class="om-table">
        <caption>
          <b>{graph.file}</b> <span class="pg-hint">{methodOf(graph)}</span>
        </caption>
        <thead>
          <tr>
            {['Algorithm', ...headings].map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...figures]) => (
            <tr>
              <th scope="row">{name}</th>
              {figures.map((figure) => (
                <td>{figure.split(/(?= ±)/).map((part, at) => (at === 0 ? part : <small>{part}</small>))}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface Props {
  readonly workspace: Workspace;
  /** The code of the reader's own algorithm. */
  readonly source: string | null;
  onAdjust(settings: Partial<Settings>): void;
}

function OpenComparison({
  workspace: { subject, seed, ...workspace },
  source,
  onAdjust,
}: Props): JSX.Element {
  const [{ ticked, model, trials }, choose] = useSaved('online-matching:comparison', AT_FIRST, areChoices);
  const arrivals = model ?? workspace.arrivals;
  const [kept, setKept] = useState<readonly Subject[]>([]);
  const offered = source === null ? BUILT_IN : [...BUILT_IN, OWN_NAME];
  const names = ticked.filter((name) => offered.includes(name));
  const subjects = useMemo(() => [...new Set([...kept, subject])], [kept, subject]);
  const algorithms = names.map((name) => ({ name, source: name === OWN_NAME ? source : null }));
  const job = useComparison(subjects, { algorithms, arrivals, trials: trials ?? undefined, seed });
  const { running, progress, outcome, result: graphs } = job;
  const { button, notice } = useSaving();
  const without = (name: string): string[] => ticked.filter((other) => other !== name);
  const status = running
    ? { text: 'Comparing', progress, action: ['Stop', job.cancel] as const }
    : outcome && !graphs
      ? {
          text: faultOf(outcome, 'compare them') ?? 'Stopped.',
          action: ['Start again', job.restart] as const,
        }
      : null;

  return (
    <>
      <div class="pg-row pg-examples" role="group" aria-label="Algorithms to compare">
        {offered.map((name) => (
          <Button
            pressed={names.includes(name)}
            onClick={() => choose({ ticked: names.includes(name) ? without(name) : [...ticked, name] })}
          >
            {name}
          </Button>
        ))}
      </div>
      <div class="pg-row pg-compare-settings">
        <Select
          label="Arrivals"
          value={arrivals}
          choices={ARRIVAL_MODELS.map((model) => [model, ARRIVAL_WORDS[model]])}
          onChange={(model) => choose({ model })}
        />
        <Select
          label="Differences from"
          value={names[0]}
          choices={names.map((name) => [name, name])}
          onChange={(name) => choose({ ticked: [name, ...without(name)] })}
        />
        <TrialsSelect value={trials} choices={TRIALS} onChange={(trials) => choose({ trials })} />
        <SeedField {...{ seed, onAdjust }} />
      </div>
      <StatusLine status={status} unasked />
      {graphs?.map((graph) => (
        <Table graph={graph} />
      ))}
      <p class="pg-hint">
        {graphs?.some((graph) => graph.trials > 0) && ERROR_NOTE} A ratio is over the expected maximum. Least
        seen is the literature’s MinDegree. Keep this graph, then make or open another, to have both in the
        table until you leave the page.
      </p>
      <div class="pg-row">
        <Button off={kept.includes(subject)} onClick={() => setKept(subjects)}>
          Keep this graph
        </Button>
        <Button off={subjects.length === 1} onClick={() => setKept([])}>
          Drop the others
        </Button>
        <span class="pg-row pg-push">
          {button(
            'CSV of the table',
            'comparison.csv',
            graphs && (({ comparisonCsv }) => comparisonCsv(graphs)),
          )}
          {button('LaTeX', 'comparison.tex', graphs && (({ comparisonLatex }) => comparisonLatex(graphs)))}
        </span>
      </div>
      {notice}
    </>
  );
}

/** It does no work until it is asked to. */
export function Comparison(props: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="pg-comparison" onToggle={({ currentTarget }) => currentTarget.open && setOpen(true)}>
      <summary>Score several algorithms on the same draws, with standard errors</summary>
      <div class="pg-stack">{isOpen && <OpenComparison {...props} />}</div>
    </details>
  );
}
