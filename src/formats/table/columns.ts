import { quote } from '../../basics/wording.ts';
import * as cell from '../cells.ts';
import { holdLists } from './cell-lists.ts';
import type { SizeLine } from './counts.ts';
import { type Meaning, meaningOf, TOTAL } from './headings.ts';
import { columnOf, commonest, filled, filledWidth, range, type Row } from './rows.ts';
import type { Table } from './table.ts';

export const MOST_COLUMNS = 200;

/** What the first rows show of a column. */
export interface Column {
  readonly index: number;
  /** As the reader counts: from 1, and with any ignored columns. */
  readonly number: number;
  /** Empty without a header. */
  readonly name: string;
  /** Null without a header. */
  readonly meaning: Meaning | null;
  readonly cells: readonly string[];
  readonly holds:
    'nothing' | 'arrows' | 'attributes' | 'truths' | 'times' | 'words' | 'fractions' | 'numbers';
  readonly isDistinct: boolean;
  readonly isConstant: boolean;
  readonly hasLists: boolean;
  /** Whether it could be a column of a matrix. */
  readonly hasEntries: boolean;
  /** Whether those entries say only yes or no. */
  readonly hasTicks: boolean;
}

/** A table whose first row has been taken for a header, or not. */
export interface Sheet {
  readonly table: Table;
  readonly header: readonly string[] | null;
  /** The first row, if it is passed over as that. */
  readonly size: SizeLine | null;
  /** The first rows of data. */
  readonly rows: readonly Row[];
  /** The line on which the data start. */
  readonly start: number;
  /** The number of cells that a row should have. */
  readonly width: number;
  readonly columns: readonly Column[];
}

function contentOf(cells: readonly string[]): Column['holds'] {
  const known = filled(cells).filter((one) => !cell.isMissing(one));
  if (known.length === 0) return 'nothing';
  if (known.every((one) => /^(?:<?[-=]+>?|→|:)$/.test(one))) return 'arrows';
  if (known.every(cell.isAttributes)) return 'attributes';
  // A lone "y" is more often a vertex, beside "x".
  if (cell.areTruths(known) && known.some((one) => one !== 'y')) return 'truths';
  const areSeconds = known.every((one) => /^1\d{9}(?:\d{3})?$/.test(one)) && cell.neverFall(known);
  if (areSeconds || known.every(cell.isDate)) return 'times';
  if (!known.every(cell.isNumber)) return 'words';
  return known.some((one) => cell.isFraction(one) || one.startsWith('-')) ? 'fractions' : 'numbers';
}

function columnAt(index: number, number: number, name: string | null, cells: readonly string[]): Column {
  const [holds, meaning] = [contentOf(cells), name === null ? null : meaningOf(name)];
  const [isDistinct, isConstant] = [cell.areDistinct(cells), cells.length > 1 && cell.areConstant(cells)];
  const hasLists = index < 6 && holds !== 'attributes' && holds !== 'times' && holdLists(cells);
  // A column of a matrix may have no yes in it.
  const hasEntries =
    holds === 'truths' || cells.every((one) => cell.entryOf(one) !== null || /^[NF]$/.test(one));
  const hasTicks = hasEntries && cells.every((one) => cell.isBit(one) || !cell.isNumber(one));
  const traits = { holds, isDistinct, isConstant, hasLists, hasEntries, hasTicks };
  return { index, number, name: name ?? '', meaning, cells, ...traits };
}

/** The names of the columns. R and pandas may leave out the one above the names of their rows. */
function headerOf({ first, body }: Table): string[] {
  // Read and saved again, a blank heading has become "Unnamed: 0" or "X".
  const wasBlank = (name: string, index: number): boolean =>
    /^(?:Unnamed: \d+(?:\.\d+)?|\.{3}\d)$/.test(name) ||
    (name === 'X' && !first.cells.includes('Y') && cell.isRunningCount(columnOf(body, index)));
  const names = first.cells.map((name, index) => (wasBlank(name, index) ? '' : name));
  const isShort =
    cell.most(body, (row) => row.cells.length === names.length + 1) && !cell.isWhole(names.join(' '));
  const hasRowNames = cell.areDistinct(columnOf(body, 0)) && body.some((row) => row.cells[names.length]);
  return isShort && hasRowNames ? ['', ...names] : names;
}

export function sheetOf(table: Table, isHeaded: boolean, size: SizeLine | null = null): Sheet {
  const all = isHeaded ? table.body : [table.first, ...table.body];
  // Dashes for units at the top, and totals at the foot, say nothing of what the columns hold.
  const [units, totals] = [/^[-–]+$/.test(all[0]?.cells.join('')), TOTAL.test(all.at(-1)?.cells[0] ?? '')];
  const rows = all.length > 2 ? all.slice(Number(units), all.length - Number(totals)) : all;
  const header = isHeaded && !size ? headerOf(table) : null;
  const widest = size ? Math.max(...rows.map(filledWidth)) : table.width;
  const columns = range(Math.min(Math.max(2, widest), MOST_COLUMNS)).map((at) =>
    columnAt(at, table.numbers?.[at] ?? at + 1, header && (header[at] ?? ''), columnOf(rows, at)),
  );
  const width = Math.min(header?.length ?? commonest(rows.map((row) => row.cells.length)).value, widest);
  return { table, header, size, rows, start: all[0]?.line, width, columns };
}

export const cellsIn = (some: readonly Column[]): string[] => some.flatMap(({ cells }) => cells);
export const valuesIn = (some: readonly Column[]): string[] => [...new Set(cellsIn(some))];

export const describeColumn = ({ number, name }: Column): string =>
  `column ${number}${name && ` (${quote(name)})`}`;

export const means = (column: Column | undefined, ...meanings: Meaning[]): boolean =>
  meanings.some((meaning) => column?.meaning === meaning);
export const holds = (column: Column | undefined, ...contents: Column['holds'][]): boolean =>
  contents.some((content) => column?.holds === content);

/** The first or last column, if it stands far above the rest, as scores above choices or budgets above costs. */
export const outliers = (block: readonly Column[]): Column[] =>
  (block.length > 2 ? [block[0], block[block.length - 1]] : []).filter((column) => {
    const top = Math.max(...cellsIn(block.filter((other) => other !== column).slice(0, 10)).map(Number));
    return column.cells.length > 2 && cell.most(column.cells, (one) => Number(one) > 3 * top);
  });

export const isTime = (column: Column): boolean =>
  (holds(column, 'times') && (!means(column, 'side') || /arrival|start|end/i.test(column.name))) ||
  means(column, 'time') ||
  (column.index === 0 && holds(column, 'fractions') && cell.neverFall(column.cells));

/** A first column of 7, 8, 9, …, or under a heading for identifiers B7, B8, B9, …. */
export function countsRows({ index, cells, meaning }: Column): boolean {
  const numbers = meaning === 'identifier' ? cells.map((id) => id.replace(/^\D+/, '')) : cells;
  return index === 0 && cells.length > 2 && meaning !== 'side' && cell.areConsecutive(numbers);
}

export const identifiesRows = (one: Column): boolean => one.isDistinct && means(one, 'blank', 'record');

/** Whether there is a reason to pass over the column in looking for the vertices. */
export const isAside = (column: Column): boolean =>
  isTime(column) ||
  countsRows(column) ||
  identifiesRows(column) ||
  holds(column, 'nothing', 'arrows') ||
  means(column, 'weight', 'blank') ||
  (means(column, 'measure') && holds(column, 'numbers')) ||
  (column.isConstant && holds(column, 'words') && !means(column, 'choice', 'side'));
