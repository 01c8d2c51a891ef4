import { areDistinct, entryOf, isBit, isMissing, isNumber } from '../cells.ts';
import { namesEdgeColumns } from './headings.ts';
import { columnOf, commonest, filled, filledWidth, hasBlankCorner, type Row } from './rows.ts';

const MOST_TITLES = 20;
const CAPTION = /^(?:Tab(?:le|elle|leau|\.)|Fig(?:ure|\.)|Sheet|Graph|Example|Exercise|Instance|Problem) \d/;

const isWords = (row: Row): boolean => !row.cells.some(isNumber);

/** As in "Table 1", which has the shape of an edge. */
export const isCaption = ({ text = '' }: Row): boolean =>
  CAPTION.test(text) && /^[^\t,;|]*[\t,;]*$/.test(text);

/** Words that stand above a header, or are of another width than the table. */
function isTitle(row: Row, [next, ...body]: readonly Row[], width: number): boolean {
  const words = filled(row.cells);
  if (!next || words.every((word) => entryOf(word) !== null)) return false;
  if (words.length === 1) return width > 1 && (row.cells[0] !== '' || width > 2);
  if (body.length === 0 || (namesEdgeColumns(row.cells) && row.cells.length >= width - 1)) return false;
  const headsMatrix = hasBlankCorner(next) && filledWidth(next) > 2 && body.at(-1)?.cells[0] !== '';
  const headsNumbers =
    isWords(next) && !next.cells.some((cell) => cell === '' || isMissing(cell)) && !body.some(isWords);
  if (namesEdgeColumns(next.cells) || (headsMatrix && !hasBlankCorner(row))) return true;
  if (headsNumbers && (row.cells.length !== width || isWords(row))) return true;
  // Above the names of its rows R leaves out the corner of a header, which is then one cell short.
  const shortest = width - Number(areDistinct(columnOf([next, ...body], 0)));
  const isMisfit = row.cells.length < shortest || filledWidth(row) > width;
  return isMisfit && words.filter(isNumber).length < 2 && !words.some(isBit);
}

/** The number of rows in the title, and then any smaller numbers that are worth weighing. */
export function titleLengths(sample: readonly Row[]): number[] {
  const width = commonest(sample.map((row) => row.cells.length)).value;
  const length = sample.findIndex((row, i) => i === MOST_TITLES || !isTitle(row, sample.slice(i + 1), width));
  if (length === 0) return [0];
  const [last, top, next] = sample.slice(length - 1);
  const standsApart = top.line > last.line + 1 && (!next || next.line === top.line + 1);
  const isSure = standsApart || isCaption(last) || namesEdgeColumns(top.cells) || hasBlankCorner(top);
  return isSure ? [length] : [...new Set([length, length - 1, 0])];
}

/** A first row may have been typed with another separator than the rest. */
export const splitLoosely = (row: Row): Row =>
  row.cells.length === 1
    ? { ...row, cells: row.cells[0].split(/ {2}/.test(row.cells[0]) ? /\s{2,}/ : /[\s,;|]+/) }
    : row;
