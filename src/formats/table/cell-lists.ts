import { most } from '../cells.ts';
import { parseLiteral } from '../literal/parse.ts';
import { isDict, itemsOf, textOf } from '../literal/value.ts';
import { complaintOf } from '../messages.ts';
import { filled } from './rows.ts';

export type Splitter = (cell: string) => string[];

export const isBracketedList = (cell: string): boolean => /^(?:\[.*\]|\{[^:]*\}|c\(.*\))$/.test(cell);

const splitAt = (mark: RegExp, cell: string): string[] => filled(cell.split(mark).map((name) => name.trim()));

/** As pandas and R save a column of lists: `['baking', 'sewing']`. */
function splitBracketed(cell: string): string[] {
  if (!isBracketedList(cell)) return filled([cell]);
  try {
    const { top } = parseLiteral(cell);
    return (isDict(top) ? [] : (itemsOf(top[0]) ?? top)).map(textOf);
  } catch (error) {
    complaintOf(error);
    return splitAt(/,/, cell.slice(1, -1));
  }
}

/** How cells that hold several names would come apart; null if none holds a mark to come apart at. */
export function splitterFor(cells: readonly string[]): Splitter | null {
  const names = filled(cells);
  if (most(names, isBracketedList)) return splitBracketed;
  const mark = [/;/, /\|/, /\n/, /,/, /(?<=\p{L})\s?\/(?!\/)/u, /\s+/].find((mark) =>
    names.some((cell) => mark.test(cell) && !/^\(.*\)$/.test(cell)),
  );
  return mark ? (cell) => splitAt(mark, cell) : null;
}

/** Whether the pieces of the cells are names in their own right, as those of "Lee, Al" and "red shoes" are not. */
export function holdLists(cells: readonly string[]): boolean {
  const split = splitterFor(cells);
  const lists = split ? [...new Set(filled(cells))].map(split) : [];
  const pieces = lists.flat();
  if (split === splitBracketed)
    return lists.some((list) => list.length !== 1) || cells.every((cell) => /['"]|^\[\d+\]$/.test(cell));
  const isCode = (piece: string): boolean => /^(?:\p{L}{0,4}\d+|\p{L})$/u.test(piece);
  if (pieces.length > lists.length && pieces.every(isCode)) return true;
  const firsts = new Set(lists.map((list) => list[0]));
  const shared = pieces.length - new Set(pieces).size;
  const isSpaced = !cells.some((cell) => /[,;|/\n]/.test(cell));
  const mix = lists.some((list) => list.slice(1).some((piece) => firsts.has(piece)));
  return shared > 0 && (isSpaced ? 3 : 10) * shared >= pieces.length && (mix || /[;|]/.test(cells.join()));
}
