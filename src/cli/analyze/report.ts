import { isSampled } from '../../analysis/expectation/size.ts';
import type { Analysis } from '../../analysis/report/analysis.ts';
import { boundRows, describeCounts, sizeRows } from '../../analysis/report/tables.ts';
import { RANDOM_ORDER_NOTE, SAMPLING_NOTE } from '../../analysis/report/wording.ts';
import { grouped } from '../../basics/wording.ts';

const NARROWING =
  '--trials sets them for Ranking and for --algorithm, and compare tells close algorithms apart.';

export function aligned(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export function formatAnalysis(analysis: Analysis, algorithmName?: string): string {
  const rows = sizeRows(analysis, algorithmName);
  const sizes = rows.map(({ name, value, share, evidence }) => [name, value, share, evidence]);
  const bounds = boundRows(analysis).map(({ name, claim, value, standing }) => [
    name,
    claim,
    value,
    standing,
  ]);
  return [
    describeCounts(analysis),
    aligned([['', 'Size', 'Share', 'Evidence'], ...sizes]),
    aligned([
      [`With n = ${grouped(analysis.maximumMatching)}`, 'Claim', 'Bound', 'On this graph'],
      ...bounds,
    ]),
    ...(rows.some(({ size }) => size && isSampled(size)) ? [`${SAMPLING_NOTE} ${NARROWING}`] : []),
    ...(analysis.arrivals === 'random' ? [RANDOM_ORDER_NOTE] : []),
  ].join('\n\n');
}
