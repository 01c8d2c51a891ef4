import * as cell from '../../cells.ts';
import { cellsIn, type Column } from '../columns.ts';
import { filled, type Row } from '../rows.ts';
import type { Table } from '../table.ts';

/** Seconds since 1970, or dates such as 20240301. */
export const couldBeStamps = ({ cells }: Column): boolean => cells.every((one) => Number(one) >= 1e7);

export const shareOfZeros = (columns: readonly Column[]): number =>
  cell.shareOf(cellsIn(columns), cell.saysNo);
export const isSparse = (columns: readonly Column[]): boolean => shareOfZeros(columns) >= 1 / 5;

/** As years, prices and ratings do, and the columns of a matrix do not unless it is sparse. */
export function varyInSize(columns: readonly Column[]): boolean {
  const tops = columns.map(({ cells }) => Math.max(0, ...cells.map(Number).filter(Number.isFinite)));
  return Math.max(...tops) > 4 * Math.min(...tops) && !isSparse(columns);
}

function leaveNoGaps(cells: readonly string[], latestStart: number): boolean {
  const numbers = [...new Set(cells.map(Number))].sort((a, b) => a - b);
  return numbers[0] <= latestStart && numbers.every((number, i) => number === numbers[0] + i);
}

/** Different pairs of whole numbers, which come in sorted runs or leave no gaps, as a program lists edges. */
export function looksListed(online: readonly string[], offline: readonly string[]): boolean {
  const pairs = online.map((u, i) => `${u} ${offline[i]}`);
  if (![...online, ...offline].every(cell.isWhole) || !cell.areDistinct(pairs)) return false;
  const inRuns = cell.neverFall(online) && !cell.areDistinct(online);
  return inRuns || (leaveNoGaps(online, 1) && leaveNoGaps(offline, online.length + 1));
}

/** Whether two columns draw on one stock of names: they share some, or belong to one series such as P1, P2. */
export function drawOnSameNames(a: Column, b: Column | undefined): boolean {
  // Letters could as well be the two sides, unless one side would be a single vertex.
  const seriesOf = (name: string): string | null =>
    (a.isConstant || b?.isConstant) && /^[a-z]$/.test(name) ? 'letters' : cell.stemOf(name);
  const [known, series] = [new Set(a.cells), seriesOf(a.cells[0]) || undefined];
  const isKnown = (name: string): boolean => known.has(name) || seriesOf(name) === series;
  return cell.shareOf(filled(b?.cells ?? []), isKnown) >= 1 / 4;
}

/** Whether every row holds the same three or more names, in its own order. */
export function areRankings(columns: readonly Column[]): boolean {
  const [stock, height] = [new Set(columns.map(({ cells }) => cells[0])), columns[0].cells.length];
  const isDrawn = (one: Column): boolean => !one.isConstant && one.cells.every((name) => stock.has(name));
  if (Math.min(stock.size, height) <= 2 || !columns.every(isDrawn)) return false;
  return columns[0].cells.every((_, u) => cell.areDistinct(columns.map(({ cells }) => cells[u])));
}

/** "E1" has the shape of "E2" below it, and "Event" has not. */
export const hasShapeOf = (name: string, { cells }: Column): boolean =>
  name !== '' && filled(cells).some((other) => cell.shapeOf(other) === cell.shapeOf(name));

const formOf = (name: string): string => [cell.shapeOf(name), cell.stemOf(name), name.includes(' ')].join();

/** "E1" is in the series of "E2", and "F1" is not. Nor is "Ann" in that of "Bob Lee". */
export const isInSeriesOf = (name: string, { cells }: Column): boolean =>
  cells.some((other) => formOf(other) === formOf(name));

/** Whether one of the row's first `reach` names turns up in a later row. Past the sample, only the ends are searched. */
export function recurs({ cells: top, line }: Row, table: Table, reach: number): boolean {
  const names = new Set(filled(top.slice(0, reach)).filter((name, i) => i < 2 || !cell.isNumber(name)));
  const isCopy = (cells: readonly string[]): boolean => top.every((name, index) => name === cells[index]);
  const hasName = (row: Row, width: number): boolean =>
    row.line > line && row.cells.slice(0, width).some((name) => names.has(name)) && !isCopy(row.cells);
  const width = cell.isNumber(top[1] ?? '') ? 2 : reach;
  if ([table.first, ...table.body].some((row) => hasName(row, width))) return true;
  if (line === table.first.line) for (const row of table.rows()) if (hasName(row, 2)) return true;
  return false;
}
