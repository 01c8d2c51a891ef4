import { quote } from '../../basics/wording.ts';
import { isNumber, isRunningCount } from '../cells.ts';
import { cite, isComment, type Line, lineAt, linesOf, take } from '../lines.ts';
import { refuse, Tally } from '../messages.ts';
import type { Source } from '../proposal.ts';
import type { ReadOptions, Separator } from '../reading.ts';
import { namesEdgeColumns } from './headings.ts';
import { readDeclaration } from './declared-size.ts';
import { citeRow, type Row, rowsOf, splitPlain } from './rows.ts';
import { chooseSeparator } from './separator.ts';
import { type Table, tableOf, takeSample } from './table.ts';
import { splitLoosely, titleLengths } from './title.ts';

/** `#python,Ann` may be a comment, or an edge from a hashtag. */
function hasRowLikeComment(text: string, model: Row, separator: Separator): boolean {
  if (isNumber(model.cells[0]) || !text.includes('#')) return false;
  const alike = (cell: string, index: number): boolean =>
    index === 0 || isNumber(cell) === isNumber(model.cells[index]);
  for (const [comment] of text.matchAll(/(?<=^#)[^\s#].*/gm)) {
    const cells = splitPlain(comment, separator);
    if (cells.length === model.cells.length && cells.every(alike) && !namesEdgeColumns(cells)) return true;
  }
  return false;
}

function open({ text, options }: Source, separator: Separator, comments: boolean): Table[] {
  const { skip } = options;
  const scan = (onComment: (line: Line) => void = () => {}): Iterable<Row> =>
    rowsOf(text, separator, comments ? onComment : undefined);
  const sample = takeSample(scan());
  if (sample.length === 0) {
    const [comment] = take(linesOf(text), 1, (line) => isComment(line.text));
    const remedy = comment && `${cite(comment)} is a comment. If it is a row, turn comments off.`;
    refuse(`The file has no rows. ${remedy ?? 'Add some.'}`);
  }

  const [declaration, lastLine] = [readDeclaration(text), lineAt(text, text.length)];
  const lengths = separator === 'colon' || skip !== undefined ? [0] : titleLengths(sample);
  return lengths.map((length) => {
    const [top, ...below] = sample.slice(length);
    const first = below.some((row) => row.cells.length > 1) ? splitLoosely(top) : top;
    // Without a header to show where the table starts, empty cells may be the zeros of a matrix.
    const headed = separator === 'pipe' || first.cells.some((cell) => cell !== '' && !isNumber(cell));
    const starts = [first, ...below].map((row) => row.cells.findIndex((cell) => cell !== ''));
    const margin = headed && below.length > 0 ? Math.min(...starts) : 0;

    function* rows(notes?: string[]): Generator<Row> {
      for (const title of sample.slice(0, length))
        notes?.push(`Skipped line ${title.line} (${quote(title.text ?? '')}) as a title.`);
      const skipped = new Tally();
      for (const found of scan((line) => skipped.add(line.line))) {
        if (found.line < first.line) continue;
        const row = found.line === first.line ? first : found;
        if (margin === 0) yield row;
        else if (row.cells.slice(0, margin).join('') === '') yield { ...row, cells: row.cells.slice(margin) };
        else refuse(`${citeRow(row)} starts to the left of the rows above it. Line it up with them.`);
      }
      if (notes) skipped.report(notes, (lines) => `Skipped the comment on ${lines}.`);
    }
    const chosen: ReadOptions = { comments, skip: skip ?? sample[length - 1]?.line ?? 0 };
    const details = [`${separator}-separated`, ...(skip ? [`from line ${skip + 1}`] : [])];
    const titles = sample.slice(0, length).map(splitLoosely);
    const origin = { details, separator, titles, declaration, lastLine, startsOddly: length < lengths[0] };
    return tableOf(rows, { ...origin, unit: 'line', options: chosen });
  });
}

/** Programming contests give the number of edges on a line of its own, below the sizes of the sides. */
function joiningSizes({ text, options }: Source): Source {
  const [top = '', edges] = /^\d+(?:\s+\d+)? *\r?\n(\d+) *\r?\n/.exec(text) ?? [];
  const [numbers, breaks] = [top.trim().split(/\s+/), top.replace(/[^\n]/g, '')];
  const fits = Number(edges) > 2 && Number(edges) === lineAt(text, text.trimEnd().length) - breaks.length;
  const isSize = fits && !isRunningCount(numbers);
  return { options, text: isSize ? numbers.join(' ') + breaks + text.slice(top.length) : text };
}

/** The text with its title, comments and empty margin taken off. There are several tables where those are in doubt. */
export function openTables(whole: Source): Table[] {
  const source = joiningSizes(whole);
  const { text, options } = source;
  const separator = chooseSeparator(source);
  const tables = open(source, separator, options.comments ?? true);
  // A spreadsheet's header may start with a column called "#".
  const top = splitPlain(/^#[,;].*/.exec(text)?.[0] ?? '', separator);
  if (options.comments === undefined && top[0] === '#' && top.length === tables[0].width && !top.includes(''))
    return open(source, separator, false);
  const [model = tables[0].first] = tables[0].body;
  const inDoubt = options.comments === undefined && hasRowLikeComment(text, model, separator);
  return inDoubt ? [...tables, ...open(source, separator, false)] : tables;
}
