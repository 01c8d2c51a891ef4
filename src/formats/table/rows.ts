import { quote } from '../../basics/wording.ts';
import { areDistinct } from '../cells.ts';
import { cite, isComment, type Line, linesOf } from '../lines.ts';
import { refuse } from '../messages.ts';
import { type Separator, SEPARATORS } from '../reading.ts';

export interface Row {
  /** For an item of a list in brackets, which has no `text`, its place in the list. */
  readonly line: number;
  readonly text?: string;
  readonly cells: readonly string[];
}

export const citeRow = ({ line, text, cells }: Row): string =>
  text === undefined ? `Item ${line || 1} (${quote(cells.join(', '))})` : cite({ line, text });

const MOST_LINES_IN_A_CELL = 50;
/** A rule, a spreadsheet's hint of the separator, or what pandas, R, Julia and MATLAB print round a table. */
export const DECORATION =
  /^(?:\s*|[\s|+:]*(?:---|===)[-=|+:\s]*|"?sep=."?[,;\s]*|\[\d+ rows x \d+ columns\]|\w+ =\s*|\d+ ?[x×] ?\d+ [\w ]*Matrix[{ ].*[:"]\s*|(?:\s+<[a-z]{3,4}>){2,}\s*)$/;

const around = (inner: string): string => String.raw`[([{][^()[\]{}]*(?:${inner}[^()[\]{}]*)*[)\]}]`;
/** Brackets up to three deep, which hold a cell together as quotes do: `(0, 1)`, `{'weight': 2, 'cap': 1}`. */
export const GROUP = around(around(around('(?!)')));

/** As in `Ann: baking, sewing`, where all that follows is one cell, or in `0:5:6`. */
const COLON = /: ?|->|→| = /;

/** By hand, since it is called for every line and is quicker than `split`. */
export function splitPlain(text: string, separator: Separator): string[] {
  const colon = separator === 'colon' && (COLON.exec(text) ?? / [-–] /.exec(text));
  if (colon && /[,;|]/.test(text))
    return [text.slice(0, colon.index).trim(), text.slice(colon.index + colon[0].length).trim()];
  const [mark, isSpace] = [colon ? colon[0] : SEPARATORS[separator], separator === 'space'];
  const line = isSpace && text.includes('\t') ? text.replaceAll('\t', ' ') : text;
  const cells: string[] = [];
  for (let start = 0, end = 0; end >= 0; start = end + mark.length) {
    end = line.indexOf(mark, start);
    const cell = line.slice(start, end < 0 ? line.length : end).trim();
    if (cell !== '' || !isSpace) cells.push(cell);
  }
  return cells;
}

/** Splits a line with quotes or brackets in it. Null if a quote is not closed where its cell ends. */
function carefulSplitter(separator: Separator): (text: string) => string[] | null {
  const mark = separator === 'space' ? '[ \\t]+' : SEPARATORS[separator].replace('|', '\\|');
  const pad = { space: '', tab: ' *' }[separator as string] ?? '[ \\t]*';
  // A quote inside quotes is doubled, except by R's write.table, which puts a backslash before it.
  const quoted = String.raw`"([^"]*(?:""[^"]*)*)"${pad}|"([^"\\]*(?:\\.[^"\\]*)*)"${pad}`;
  const cell = new RegExp(`${pad}(?![ ])(?:${quoted}|(${GROUP}${pad}|(?!")[^]*?))(${mark}|$)`, 'y');
  return (line) => {
    const text = separator === 'space' ? line.trim() : line;
    const cells: string[] = [];
    for (cell.lastIndex = 0; ;) {
      const match = cell.exec(text);
      if (!match) return null;
      const inside = match[3] ?? match[1]?.replaceAll('""', '"') ?? match[2].replace(/\\(["\\])/g, '$1');
      cells.push(inside.trim());
      if (match[4] === '') return cells;
    }
  };
}

/** A comment after a row. "Flat # 5", "C#" and "Team #Red" are names. */
const REMARK =
  /(?<=\S)[ \t]+(?:#(?:$|\s+(?!\d+\s*(?:$|[,;|\t]))|(?=\p{Ll}|TODO))|(?:%|\/\/)\s+(?=\p{L}))|(?<=[,;]|\p{Ll}{3})#\s(?!of |\d)|(?<=")[ \t]*#/gu;

/** The rows that hold anything. Comments go to `onComment`; without it they are text like any other. */
export function* rowsOf(text: string, separator: Separator, onComment?: (line: Line) => void): Iterable<Row> {
  const splitCarefully = carefulSplitter(separator);
  const isPlain = separator === 'colon' ? /^/ : /^[^"([{]*(?:\{\})?$/;
  const split = (text: string): string[] | null =>
    isPlain.test(text) ? splitPlain(text, separator) : splitCarefully(text);
  const lines = linesOf(text);
  let width = 0;

  function withoutRemark(text: string): string[] | null {
    const remark = separator === 'space' ? /(?<=\S)[ \t]+(?:#|%(?!\S)|\/\/ )/g : REMARK;
    remark.lastIndex = text.lastIndexOf('"') + 1;
    const found = remark.exec(text);
    const cells = found && split(text.slice(0, found.index).replace(/[,;]$/, ''));
    if (!cells || cells.length < 2) return null;
    // Further cells may follow a name that only looks like a comment.
    const rest = text.slice(remark.lastIndex);
    const isProse = width === 0 && !/,\S/.test(rest) && separator === 'comma';
    const isLast =
      separator === 'space' ? /^(?:\s|$)/.test(rest) : isProse || !rest.includes(SEPARATORS[separator]);
    return isLast || cells.length === width ? cells : null;
  }

  for (const line of lines) {
    // One test clears nearly every line of a large file.
    let cells = /^\w[^"([{#%/=]*[^"([{#%/=:\s]$/.test(line.text) ? splitPlain(line.text, separator) : null;
    if (!cells && DECORATION.test(line.text)) continue;
    const marked = !cells && onComment && /[#%/]/.test(line.text);
    const isAllComment = marked && isComment(line.text);
    if (isAllComment || (marked && (cells = withoutRemark(line.text)))) onComment?.(line);
    if (isAllComment) continue;
    for (let joined = line.text, count = 1; !(cells ??= split(joined)); count++) {
      const next = lines.next();
      if (next.done || count === MOST_LINES_IN_A_CELL)
        refuse(`${cite(line)} opens a quote that is not closed. Close it; the file may be cut off.`);
      joined += `\n${next.value.text}`;
    }
    if (cells[0] === '' && cells.every((cell) => cell === '')) continue;
    width = cells.length;
    yield { line: line.line, text: line.text, cells };
  }
}

/** The number of cells, not counting empty ones at the end. */
export const filledWidth = (row: Row): number => row.cells.findLastIndex((cell) => cell !== '') + 1;

/** As in `,E1,E2,E3`. */
export function hasBlankCorner(row: Row): boolean {
  const names = row.cells.slice(1, filledWidth(row));
  return row.cells[0] === '' && areDistinct(names) && names.every((name) => /[\p{L}\p{N}]/u.test(name));
}

export const columnOf = (rows: readonly Row[], index: number): string[] =>
  rows.map((row) => row.cells[index] ?? '');
export const filled = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== '');
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** The commonest value; of several, the one that comes last. */
export function commonest(values: readonly number[]): { value: number; count: number } {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const count = Math.max(0, ...counts.values());
  return { value: values.findLast((value) => counts.get(value) === count) ?? 0, count };
}
