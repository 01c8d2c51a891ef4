import { texText } from '../../basics/tex-text.ts';
import { printable } from '../../basics/wording.ts';
import { type Cell, toCsv } from '../../formats/export/csv.ts';
import type { Estimate } from './compare.ts';
import { figureOf, methodOf, type NamedComparison } from './table.ts';

const FIELDS = ['value', 'standardError', 'ratio', 'ratioStandardError'] as const;
const cellsOf = (estimate: Estimate | null): Cell[] => FIELDS.map((field) => estimate?.[field] ?? null);
const withErrors = (...names: string[]): string[] =>
  names.flatMap((name) => [name, `${name}: standard error`]);

/** A row for each graph and algorithm. */
export const comparisonCsv = (graphs: readonly NamedComparison[]): string =>
  toCsv([
    [
      ...['Graph', 'Algorithm', ...withErrors('Size', 'Ratio', 'Difference', 'Difference in ratio')],
      ...['Exact', 'Maximum', 'Arrivals', 'Trials', 'Seed'],
    ],
    ...graphs.flatMap(({ file, results, maximum, arrivals, trials, seed }) =>
      results.map((size) => [
        ...[file, size.name, ...cellsOf(size), ...cellsOf(size.difference)],
        ...[size.exact, maximum.value, arrivals, ...(size.sampled ? [trials, seed] : [null, null])],
      ]),
    ),
  ]);

/** The braces keep a name that begins with [ or * from being read with the \\ before it. */
const texName = (name: string): string => `{${texText(printable(name))}}`;

const texFigure = (figure: string): string => `$${figure.replace('−', '-').replace('±', '\\pm')}$`;

/** Ratios, with a row for each algorithm and two columns for each graph. It needs no package. */
export function comparisonLatex(graphs: readonly NamedComparison[]): string {
  const row = (first: string, cellsFor: (graph: NamedComparison) => string): string =>
    `${[first, ...graphs.map(cellsFor)].join(' & ')} \\\\`;
  return [
    '% Expected size over expected maximum, and its difference from the first row, each with one standard error.',
    ...graphs.map((graph) => `% ${texName(graph.file)}: ${methodOf(graph)}.`),
    `\\begin{tabular}{l${'rr'.repeat(graphs.length)}}`,
    '\\hline',
    row('', ({ file }) => `\\multicolumn{2}{c}${texName(file)}`),
    row('Algorithm', () => 'Ratio & Difference'),
    '\\hline',
    ...graphs[0].results.map(({ name }, at) =>
      row(texName(name), ({ results: { [at]: size } }) => {
        const difference = size.difference ? texFigure(figureOf(size.difference, 'ratio', true)) : '';
        return `${texFigure(figureOf(size, 'ratio'))} & ${difference}`;
      }),
    ),
    '\\hline',
    '\\end{tabular}\n',
  ].join('\n');
}
