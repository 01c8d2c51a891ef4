/** Digits with any grouping and either decimal mark. Only whether a number is 0 matters, never its value. */
const NUMBER =
  /^[-+−]?[$€£¥]?(?:\d+(?:,\d\d|[., '’]\d{3})*(?:[.,]\d+)?\.?|[.,]\d+)(?:[ed][-+]?\d+)?\s?[%$€£¥]?$|^[-+]?inf(?:inity)?$/i;
const ZERO = /^[^1-9i]*(?:[ed].*)?$/i;
const LONGEST_NUMBER = 400;

const plain = (cell: string): string => (/^[ -~]*$/.test(cell) ? cell : cell.normalize('NFKC'));

export const isNumber = (cell: string): boolean => cell.length < LONGEST_NUMBER && NUMBER.test(plain(cell));

/** For a cell that is a number. */
export const isZero = (cell: string): boolean => ZERO.test(plain(cell));
export const isWhole = (cell: string): boolean => isNumber(cell) && Number.isInteger(Number(cell));

export const isBit = (cell: string): boolean => /^(?:[01](?:[.,]0*)?(?:e\+?0+)?)?$/i.test(cell);

export const isMissing = (cell: string): boolean =>
  cell[0] === '#' ? /^#[A-Z/0]+[!?]?$/.test(cell) : /^(?:n\/?a|nan|null|none|\?)$/i.test(cell);

/** As people type them, and as spreadsheets save them in several languages. */
const YES = /^(?:true|yes|available|wahr|ja|vrai|oui|verdadero|vero|s[íì])$/i;
const NO = /^(?:false|no|unavailable|falsch|nein|faux|non|falso)$/i;
const PAIRS_OF_LETTERS = [/^[-yn]?$/i, /^[-tf]?$/i, /^[-JN]?$/, /^[-ON]?$/];

/** Whether a cell of a matrix stands for an edge; null if it is not an entry at all. */
export function entryOf(cell: string): boolean | null {
  if (cell === '0' || cell === '') return false;
  if (cell === '1') return true;
  if (isNumber(cell)) return !isZero(cell);
  if (YES.test(cell) || /^[x×✓✔]$/i.test(cell)) return true;
  return NO.test(cell) || /^[-–.]$/.test(cell) ? false : null;
}

/** Whether the cell is one of the values. −9.0 is −9. */
export const isAmong = (values: readonly string[] | undefined, cell: string): boolean =>
  values?.some((value) => value === cell || Number(value || NaN) === Number(cell || NaN)) ?? false;

export const isTrue = (cell: string): boolean => YES.test(cell) || /^[ytYTJO]$/.test(cell);
export const isFalse = (cell: string): boolean => NO.test(cell) || /^[nf]$/i.test(cell);
export const saysNo = (one: string): boolean => !(+one > 0) && (entryOf(one) === false || isFalse(one));
export const isValue = (cell: string): boolean => entryOf(cell) !== null || isMissing(cell);
export const isAnswer = (cell: string): boolean => isTrue(cell) || isFalse(cell);

/** Whether the cells answer yes or no. Letters could be names, so they must keep to one pair and include a yes. */
export const areTruths = (cells: readonly string[]): boolean =>
  (cells.some(isTrue) && PAIRS_OF_LETTERS.some((pair) => cells.every((cell) => pair.test(cell)))) ||
  (cells.some(Boolean) && cells.every((cell) => cell === '' || YES.test(cell) || NO.test(cell)));

export const isFraction = (cell: string): boolean =>
  /[.,]\d*[1-9]/.test(cell) && isNumber(cell) && !isWhole(cell);

export const isDate = (cell: string): boolean =>
  /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}|\d\d?:\d\d)(?:$|[ T:,])/.test(cell);

/** As networkx writes them after an edge: `{'weight': 2}`. */
export const isAttributes = (cell: string): boolean => /^\{(?:\}$|.*:)/.test(cell);

/** Whether a weight, a truth value or networkx's attributes say that there is an edge. Null if they do not say. */
export function saysEdge(cell: string): boolean | null {
  if (cell === '1' || cell === '{}' || /^[1-9]\d*$/.test(cell)) return true;
  if (isNumber(cell)) return !isZero(cell);
  if (isAttributes(cell)) return !/(?:^\{|, )['"]weight['"]: (?:[\w.]+\()?0(?:\.0+)?\)?[,}]/.test(cell);
  return isFalse(cell) || cell === '-' ? false : isTrue(cell) || null;
}

/** What a program prints in place of the middle of something large. */
export const isEllipsis = (cell: string): boolean => /^(?:\.{2,3}|[…⋯⋮⋱]|\\[cvdl]?dots)$/.test(cell);

/** Spreadsheets and data frames turn 12 into 12.0. */
export const vertexName = (cell = ''): string =>
  cell.endsWith('0') && cell.includes('.') ? cell.replace(/^(\d+)\.0+$/, '$1') : cell;

export function shapeOf(cell: string): 'number' | 'code' | 'letter' | 'word' {
  if (/\d/.test(cell)) return isNumber(cell) ? 'number' : 'code';
  return [...cell].length === 1 ? 'letter' : 'word';
}

/** "job" for "job12"; null for a name that does not end in a number. */
export const stemOf = (cell: string): string | null => /^(\D*)\d+$/.exec(cell)?.[1] ?? null;

export const shareOf = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.filter(test).length / (items.length || 1);
export const most = <T>(items: readonly T[], test: (item: T) => boolean): boolean =>
  shareOf(items, test) > 1 / 2;

export const areConstant = (cells: readonly unknown[]): boolean => cells.every((cell) => cell === cells[0]);
export const areDistinct = (cells: readonly unknown[]): boolean => new Set(cells).size === cells.length;

export const areConsecutive = (cells: readonly string[]): boolean =>
  cells.every((cell, i) => isWhole(cell) && Number(cell) === Number(cells[0]) + i);

/** 0, 1, 2, … or 1, 2, 3, …. */
export const isRunningCount = (cells: readonly string[]): boolean =>
  cells.length > 1 && /^[01]$/.test(cells[0]) && areConsecutive(cells);

export const neverFall = (cells: readonly string[]): boolean =>
  cells.every((cell, i) => i === 0 || Number(cell) >= Number(cells[i - 1]));
