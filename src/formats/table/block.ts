// A matrix is a block of like columns.
import * as cell from '../cells.ts';
import type { ReadOptions } from '../reading.ts';
import { type Column, holds, means, outliers, type Sheet, valuesIn } from './columns.ts';
import { type Layout, layoutOf } from './layouts.ts';
import { filled } from './rows.ts';
import { shareOfZeros } from './signs/patterns.ts';

const MOST_CODES = 5;

export const isText = (one: string): boolean => !cell.isValue(one) && !cell.isAnswer(one);

/** Columns of amounts beside a block of ticks, or whose numbers are all above those of a block with zeros. */
function unlikeColumns(block: readonly Column[]): Column[] {
  const isFull = (column: Column): boolean =>
    !column.hasTicks && (shareOfZeros([column]) === 0 || !cell.most(column.cells, cell.isBit));
  const ticks = block.filter(({ hasTicks }) => hasTicks);
  const areTicks = 2 * ticks.length >= block.length;
  const rest = block.filter((column) => (areTicks ? !isFull(column) : shareOfZeros([column]) > 0));
  if (rest.length < Math.max(2, block.length / 2) || shareOfZeros(rest) === 0) return outliers(block);
  const top = rest.length === ticks.length ? -Infinity : Math.max(...valuesIn(rest).map(Number));
  const standsOut = (column: Column): boolean =>
    means(column, 'weight', 'amount', 'measure') ||
    rest.every((other) => other.holds !== column.holds) ||
    !column.cells.some((one) => Number(one) <= top);
  return block.filter((column) => !rest.includes(column) && standsOut(column));
}

/** Columns that share words, which repeat along a row or leave gaps as neighbours would not. */
function codedColumns({ header, rows }: Sheet, columns: readonly Column[]): Column[] {
  const stock = new Set(valuesIn(columns.slice(-Math.max(2, Math.floor(columns.length / 2)))));
  const block = columns.slice(1).filter(({ cells }) => cells.some((one) => stock.has(one)));
  const isNoList = (row: string[]): boolean =>
    !cell.areDistinct(filled(row)) || row.some((one, v) => one && row[v - 1] === '');
  const isFramed = header?.[0] === '' && holds(columns[0], 'words') && stock.has('');
  const isGrid =
    (isFramed && block.length > 2 && means(block[0], 'other')) ||
    ((header ?? block.length > 2) && rows.some((_, u) => isNoList(block.map(({ cells }) => cells[u]))));
  const words = cell.shareOf(filled([...stock]), (one) => isText(one) || cell.isAnswer(one));
  const areCodes = words >= 1 / 2 && (stock.size <= MOST_CODES || stock.has(''));
  const areShared = block.filter(({ cells }) => !cells.every(cell.isValue)).length > 1;
  const areAnswers = cell.areTruths(valuesIn(block.filter(({ cells }) => !filled(cells).every(isText))));
  const areOther = areAnswers || block.some((one) => means(one, 'choice', 'remark'));
  return isGrid && areCodes && areShared && !areOther ? block : [];
}

/** With names for the rows, and without. Columns that are unlike the block are set aside. */
export function matrixLayouts(sheet: Sheet, { rowLabels, ignore, nonEdge }: ReadOptions): Layout[] {
  const columns = sheet.columns.slice(0, sheet.width);
  const coded = codedColumns(sheet, columns);
  const isCoded = (column: Column): boolean =>
    coded.includes(column) || column.cells.some((one) => nonEdge?.includes(one));
  const texts = columns.filter((one) => cell.most(filled(one.cells), isText) && !isCoded(one));
  const first = means(columns[0], 'blank') || rowLabels ? columns[0] : (texts[0] ?? columns[0]);
  const names = texts.find((column) => means(column, 'blank')) ?? first;
  const remarks = texts.filter((one) => (sheet.header ?? one.index < 2) && filled(one.cells).every(isText));
  const entries = columns.filter((column) => column !== names && !remarks.includes(column));

  // Such a column may yet be a vertex, unless its place or its heading sets it apart too.
  const unlike = ignore ? [] : unlikeColumns(entries);
  const like = entries.filter((column) => !unlike.includes(column));
  const isOutOfSeries = ({ name }: Column): boolean =>
    cell.stemOf(name) === null && like.every((other) => cell.stemOf(other.name) !== null);
  const isApart = (column: Column): boolean =>
    isOutOfSeries(column) || (!means(column, 'other') && like.every((other) => means(other, 'other')));
  const isStray = (column: Column): boolean =>
    (column.index === 0 && column.isDistinct && texts[0]?.index === 1 && columns.length > 3) ||
    (coded.length > 0 && !coded.includes(column) && holds(column, 'numbers', 'fractions'));
  const aside = entries.filter((one) => (!ignore && isStray(one)) || (!like.includes(one) && isApart(one)));
  const block = entries.filter((column) => !aside.includes(column));

  const codes = nonEdge ? [] : valuesIn(coded);
  const no = codes.find((code) => cell.entryOf(code) === false);
  const other = unlike.some((column) => block.includes(column)) ? [...new Set([...aside, ...unlike])] : [];
  const variants: ReadOptions[] = [
    ...(no === undefined ? codes.slice(0, MOST_CODES) : [no]).map((code) => ({ nonEdge: [code] })),
    ...(aside.length + unlike.length > 0 ? [{ ignore: other.map(({ number }) => number) }] : []),
  ];
  const layouts = [{ ...layoutOf(sheet, names, block), variants }, layoutOf(sheet, undefined, columns)];
  // A size line that counts the first column leaves none for names.
  const isCounted = sheet.size?.fits.matrix && texts.length === 0 && !rowLabels;
  return layouts
    .filter(({ online, offline }) => offline && !(online && isCounted))
    .map((one) => ({ ...one, nonEdge, isCoded: coded.length > 0 }));
}

/** Values that often stand for no edge, though they are not 0: a negative one, NA, or one such as 999. */
export function markersIn(columns: readonly Column[]): ReadOptions[] {
  const [values, hasZeros] = [valuesIn(columns), shareOfZeros(columns) > 0];
  const isHuge = (one: string): boolean => /^(?:9{3,}|10{3,})$/.test(one) && !values.some((v) => +v > +one);
  const isMarker = (value: string): boolean =>
    /^(?:[-−][\d.]*[1-9][\d.]*|inf\w*)$/i.test(value) || (!hasZeros && isHuge(value));
  const nonEdge = values.filter((value) => isMarker(value) || cell.isMissing(value));
  return nonEdge.length > 0 && nonEdge.length < Math.min(MOST_CODES, values.length) ? [{ nonEdge }] : [];
}
