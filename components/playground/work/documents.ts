import { balanceTrace } from '../../../src/algorithms/balance.ts';
import type { Analysis } from '../../../src/analysis/report/analysis.ts';
import { isSampled, type SampledSize, type Size } from '../../../src/analysis/expectation/size.ts';
import type { Bound } from '../../../src/analysis/report/guarantees.ts';
import { boundRows, sizeRows } from '../../../src/analysis/report/tables.ts';
import { type Cell, toCsv } from '../../../src/formats/export/csv.ts';
import { toJson } from '../../../src/formats/export/json.ts';
import type { LabelledGraph } from '../../../src/formats/reading.ts';
import { OWN_NAME } from '../state/use-own-algorithm.ts';
import { isHeld, type Subject } from '../state/workspace.ts';
import type { Runs } from './runs.ts';

export { comparisonCsv, comparisonLatex } from '../../../src/analysis/comparison/export.ts';
export { toSvg } from '../../../src/formats/export/svg.ts';
export { toTikz } from '../../../src/formats/export/tikz.ts';

const row = (name: string, size: Size | SampledSize, bound?: Bound): Cell[] => [
  name,
  size.value,
  size.exact,
  ...(isSampled(size)
    ? [...size.interval, size.confidence, size.trials, size.seed]
    : new Array(5).fill(null)),
  bound?.margin ?? null,
  bound?.standing ?? null,
  isSampled(size) ? size.standardError : null,
];

export function numbersCsv(analysis: Analysis): string {
  const count = (name: string, value: number): Cell[] => row(name, { exact: String(value), value });
  const order = analysis.arrivals === 'random' ? ' in random order' : '';
  return toCsv([
    [
      'Quantity',
      'Value',
      'Exact',
      'Interval from',
      'Interval to',
      'Confidence',
      'Trials',
      'Seed',
      'Margin',
      'Standing',
      'Standard error',
    ],
    count('Online vertices', analysis.online),
    count('Offline vertices', analysis.offline),
    count('Edges', analysis.edges),
    ...sizeRows(analysis, OWN_NAME).flatMap(({ name, size, key }) =>
      size ? [row(key === 'maximumMatching' ? name : name + order, size)] : [],
    ),
    ...boundRows(analysis).map(({ name, bound }) => row(`Bound of ${name}`, bound, bound)),
  ]);
}

/** Spreadsheets made from earlier exports expect Balance's columns after this many algorithms'. */
const BEFORE_BALANCE = 2;

export function stepsCsv({ graph, labels }: LabelledGraph, runs: Runs): string {
  const partner = (v: number | null): Cell => (v === null ? null : (labels.offline?.[v] ?? `v${v + 1}`));
  const headings = runs.map(({ name, matching }) => `${name} ${matching ? 'takes' : 'pours'}`);
  return toCsv([
    [
      'Arrival',
      'Vertex',
      ...headings.toSpliced(BEFORE_BALANCE, 0, 'Balance pours', 'Balance pours, exactly'),
    ],
    ...balanceTrace(graph).map(({ poured }, u) => [
      u + 1,
      labels.online?.[u] ?? `u${u + 1}`,
      ...runs
        .map(({ matching, amounts }) =>
          matching ? partner(matching[u]) : amounts[u].reduce((a, b) => a + b, 0),
        )
        .toSpliced(BEFORE_BALANCE, 0, poured.toNumber(), poured.toString()),
    ]),
  ]);
}

/** The fields of `analyze --json`, and with them the graph unless it is a large file. */
export const analysisJson = (subject: Subject, analysis: Analysis): string =>
  isHeld(subject) ? toJson(subject, analysis) : `${JSON.stringify(analysis, null, 2)}\n`;
