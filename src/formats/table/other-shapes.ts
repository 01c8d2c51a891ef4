// A reading must account for the file. These shapes would pass for edges or lists, and are too rare for a reader.
import { areConsecutive, areConstant, areDistinct, isNumber, isWhole, neverFall } from '../cells.ts';
import { refuse } from '../messages.ts';
import { cellsIn, type Column, holds, means, type Sheet } from './columns.ts';
import { areSerial } from './headings.ts';
import { citeRow, columnOf, filled } from './rows.ts';
import { drawOnSameNames, recurs } from './signs/patterns.ts';

/** A row of numbers counts the like rows that follow it, but the file holds more than those. */
function hasParts({ table: { first, body } }: Sheet): boolean {
  const rows = [first, ...body];
  const kinds = [...rows.map(({ cells }) => `${cells.length} ${isNumber(cells[0])}`), 'end'];
  const counts = rows.map(({ cells }) => (cells.length <= 3 && cells.every(isWhole) ? cells : []));
  const runAt = (at: number): number => kinds.findIndex((kind, i) => i > at && kind !== kinds[at]) - at;
  const isPart = (at: number, run = runAt(at + 1)): boolean =>
    run > 2 && run < body.length && counts[at].includes(String(run));
  const couldBeLists = columnOf(rows, 0).every(isNumber) && areDistinct(columnOf(rows, 0));
  return counts[0].length > 0 && !couldBeLists && rows.some((_, i) => kinds[i] !== kinds[i + 1] && isPart(i));
}

/** The first column holds the same names as the others, and the header holds none of them. */
function hasColumnsOfNeighbours({ table, columns }: Sheet): boolean {
  const [first, ...rest] = columns.slice(Number(columns.length > 3 && means(columns[0], 'measure')));
  const isList = (one: Column): boolean =>
    holds(one, 'words') && !one.hasEntries && one.name !== '' && areDistinct(filled(one.cells));
  const areNumbered = areSerial(rest[0].name, rest[1]?.name);
  const isAlike = areNumbered ? areSerial(first.name, rest[0].name) : means(first, 'other');
  const shareNames = rest.length > 1 && drawOnSameNames({ ...first, cells: cellsIn(rest) }, first);
  return isAlike && shareNames && [first, ...rest].every(isList) && !recurs(table.first, table, Infinity);
}

const ENDS = /^(?:\w+_)?(?:from|source),(?:\w+_)?(?:to|target)$/;

/** Each record goes through the same attributes, and no value of one attribute is a value of another. */
function hasRowsOfAttributes({ table, rows, columns }: Sheet): boolean {
  const [id, key, value] = columns;
  const [records, keys] = [id, key].map(({ cells }) => new Set(cells).size);
  const namesEnds = ({ cells }: Column): boolean => ENDS.test([...new Set(cells)].slice(0, 2).sort().join());
  if (columns.some(namesEnds)) return true;
  if (!holds(key, 'words') || !holds(value, 'words') || records === rows.length) return false;
  const areApart = value.cells.every((cell, i) => key.cells[value.cells.indexOf(cell)] === key.cells[i]);
  const count = rows.length + Number(table.first.cells[0] === id.cells[0]);
  const isFull = records > 2 && records * keys === count && !means(key, 'side');
  const areValues = areApart && new Set(value.cells).size > keys && (isFull || /^val/i.test(value.name));
  return areValues || /^(?:attr|key$|field$|propert|variable)/i.test(key.name);
}

/** A number n, and then n rankings for each side. */
function hasRankingsOfBothSides({ table: { first, body } }: Sheet): boolean {
  const n = Number(first.cells.join(' '));
  return n > 2 && body.length === 2 * n && body.every(({ cells }) => [n, n + 1].includes(cells.length));
}

/** As PrefLib's `12: 1,3,2`, in which the commonest ranking comes first. */
function hasCountedRankings({ table: { first, body, separator }, columns: [, lists] }: Sheet): boolean {
  const counts = columnOf([first, ...body], 0).reverse();
  if (separator !== 'colon' || !lists.hasLists || !neverFall(counts)) return false;
  const areComplete = areConstant(lists.cells.map((list) => [...list].sort().join('')));
  return !areDistinct(counts) || (areComplete && !areConsecutive(counts));
}

const SHAPES = [
  [hasCountedRankings, 'rankings, each after its number of voters', 'Give each voter a name and a row'],
  [hasRankingsOfBothSides, 'the rankings of both sides', 'Keep only those of the side that arrives'],
  [hasParts, 'in several parts, each under a count', 'Keep only the edges, or skip the lines above them'],
  [hasColumnsOfNeighbours, 'a sheet with a column for each arrival', 'Transpose it, so that each has a row'],
  [hasRowsOfAttributes, 'a table with one attribute on each row', 'Put both ends of an edge on one row'],
] as const;

/** The sheet starts below the first row. */
export function refuseOtherShapes(sheet: Sheet): void {
  const [, shape, remedy] = SHAPES.find(([shows]) => shows(sheet)) ?? [];
  const top = citeRow(sheet.table.first);
  if (shape) refuse(`${top} starts a file that seems to be ${shape}. ${remedy}, or set the format.`);
}
