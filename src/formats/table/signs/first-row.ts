import * as cell from '../../cells.ts';
import { type Doubt, doubtOf, doubtsFrom, type Signs } from '../../proposal.ts';
import type { Format } from '../../reading.ts';
import { type Column, holds, means, type Sheet, valuesIn } from '../columns.ts';
import { areSerial, namesEdgeColumns } from '../headings.ts';
import { citeRow, filled, hasBlankCorner } from '../rows.ts';
import { hasShapeOf, isInSeriesOf, looksListed, recurs, shareOfZeros } from './patterns.ts';

/** The sheet that starts under the first row, and what a proposal makes of that row. */
type Top = Sheet & { readonly format: Format; readonly isHeaded: boolean };

const isWord = ({ name, holds }: Column): boolean =>
  !cell.isValue(name) && !cell.isDate(name) && !(holds === 'truths' && cell.isAnswer(name));

const knownHeadings = ({ columns }: Sheet): Column[] =>
  columns.filter((column) => /^\d?\p{L}./u.test(column.name) && !means(column, 'other', 'nothing'));

function isUnlike(column: Column): boolean {
  // "nurse" has not the case of "Ann", "Bob", "Cy" and "Di".
  const [own, ...below] = [column.name, ...column.cells].map((name) => /^\p{Ll}/u.test(name));
  return isWord(column) && !(hasShapeOf(column.name, column) && (below.length < 4 || below.includes(own)));
}

const standsAboveCodes = (column: Column): boolean =>
  isWord(column) && !/\d/.test(column.name) && column.cells.every((below) => cell.shapeOf(below) === 'code');

function hasNumbersAboveTicks({ table: { first }, columns: [names, ...rest] }: Sheet): boolean {
  if (rest.length < 2 || !rest.every(({ name, hasTicks }) => hasTicks && cell.isWhole(name))) return false;
  if (names.name === '' && cell.isRunningCount([first.cells[0], ...names.cells])) return false;
  const areLarge = first.cells.filter((name) => !cell.isBit(name)).length > 1 && shareOfZeros(rest) > 0;
  return cell.areDistinct(first.cells) && (cell.isRunningCount(first.cells) || areLarge);
}

function numbersColumns({ table: { first, body } }: Sheet): boolean {
  const below = Math.max(...body[0].cells.filter(cell.isNumber).map(Number));
  const rise = (some: readonly string[]): boolean =>
    cell.areConsecutive(some) || (cell.neverFall(some) && cell.areDistinct(some) && Number(some[0]) > below);
  const runs = [first.cells, first.cells.slice(1)].map(filled);
  return runs.some((some) => some.length > 2 && some.every(cell.isWhole) && rise(some));
}

const AGAINST_DATA: Signs<Top> = {
  namesColumns: (top) => namesEdgeColumns(top.table.first.cells) || knownHeadings(top).length > 1,
  // One such word may be chance, and only raises the question.
  headingWord: (top) => knownHeadings(top).length > 0,
  headingSeries(top) {
    const { table, columns, format } = top;
    const isNew = (column: Column): boolean => !/\d/.test(column.name) || !isInSeriesOf(column.name, column);
    const isDefault = /^(?:a,b|x,y|0,1|([a-z]+)1,\1[2])\b/i.test(filled(table.first.cells).join());
    const startsSeries = (column: Column, i: number): boolean =>
      (isDefault || areSerial(column.name, columns[i + 1]?.name)) && isNew(column) && column.name !== '';
    return columns.some(startsSeries) || (format === 'matrix' && numbersColumns(top));
  },
  aboveValues: (top) =>
    top.columns.some((one) => isWord(one) && holds(one, 'numbers', 'fractions', 'times', 'truths')) ||
    top.columns.slice(0, 2).every(standsAboveCodes) ||
    hasNumbersAboveTicks(top) ||
    (top.format === 'matrix' && top.columns.every(isWord) && !recurs(top.table.first, top.table, Infinity)),
  unlikeBelow: ({ columns }) =>
    columns.slice(0, 2).every(isUnlike) || columns.slice(0, 2).some(standsAboveCodes),
  corner({ table, columns: [first], format }) {
    const { cells } = table.first;
    if (cells[0] === '')
      return hasBlankCorner({ ...table.first, cells: cells.slice(Number(cells[1] === '')) });
    // A short row of neighbours is nothing odd, unless it has words above row numbers.
    const isOdd = format !== 'lists' || (holds(first, 'numbers') && !cells.some(cell.isNumber));
    return first.name === '' && cell.areDistinct(cells) && isOdd;
  },
};

/** pandas calls the columns 0 and 1 if they have no names. */
function isNumberedByPandas({ columns }: Sheet): boolean {
  const [zero, one] = ['0', '1'].map((number) => columns.find(({ name }) => name === number));
  if (!zero || one?.index !== zero.index + 1) return false;
  if (zero.index === 0) return !zero.hasEntries;
  const isAfterAside = means(columns[zero.index - 1], 'blank', 'time', 'record', 'identifier');
  return isAfterAside && (!zero.hasEntries || !one.hasEntries || looksListed(zero.cells, one.cells));
}

function hasNamesFromBelow({ table, columns }: Sheet, reach: number): boolean {
  const { cells } = table.first;
  // As in `a,b,weight` above numbers, even if "a" and "b" are vertices too.
  const namesValues = columns.slice(2).some((column) => means(column, 'weight', 'time'));
  const isSurelyHeader = cells[0] === '' || namesValues || (namesEdgeColumns(cells) && cells[0].length > 1);
  return !isSurelyHeader && !cells.every(cell.isNumber) && recurs(table.first, table, reach);
}

const AGAINST_HEADER: Signs<Top> = {
  anyHeader: () => true,
  cellShort: ({ table: { startsOddly, first }, columns }) =>
    startsOddly && (first.cells[0] !== columns[0].name || filled(first.cells).length === 1),
  likeBelow(top) {
    const { table, columns, format } = top;
    if (table.unit === 'item') return true;
    if (table.first.cells[0] === '') return false;
    const [ends, entries] = [columns.slice(0, 2), valuesIn(columns.slice(1))];
    const isEntry = ({ name }: Column): boolean => cell.entryOf(name) !== null || entries.includes(name);
    const hasCorner = isWord(ends[0]) && holds(ends[0], 'numbers');
    if (format === 'matrix') return cell.most(columns.slice(1), isEntry) && !hasCorner;
    const haveShapes = ends.every((end) => end.name === '' || hasShapeOf(end.name, end));
    const areAlike = haveShapes && ends.some(({ name }) => cell.shapeOf(name) !== 'word');
    // A further column may be named after one of its values, so that only raises the question.
    return areAlike || (columns.length > 2 && hasNamesFromBelow(top, Infinity));
  },
  notHeadings(top) {
    const { table, columns, format } = top;
    const hasCorner = format === 'matrix' && isWord(columns[0]);
    if (!cell.areDistinct(filled(table.first.cells.slice(Number(hasCorner))))) return true;
    if (format === 'matrix' || isNumberedByPandas(top)) return false;
    const values = columns.filter(({ name }) => cell.isNumber(name) || cell.isDate(name));
    if (values.some((column) => column.index > 1 || hasShapeOf(column.name, column))) return true;
    return hasNamesFromBelow(top, format === 'lists' ? Infinity : 2);
  },
};

/** Doubts that the first row is a header or a size, or else that it is data. */
export function doubtsAboutFirstRow(top: Top): Doubt[] {
  const row = citeRow(top.table.first);
  if (!top.size) return doubtsFrom(top.isHeaded ? AGAINST_HEADER : AGAINST_DATA, top, row);
  if (top.isHeaded) return [doubtOf('likeBelow', row, top.rows.length)];
  return top.size.isTelling ? [doubtOf('couldBeSize', row, top.rows.length)] : [];
}
