import { refuse } from '../messages.ts';
import type { ReadOptions, Separator } from '../reading.ts';
import { filledWidth, range, type Row } from './rows.ts';

export type TableFormat = 'edges' | 'matrix' | 'lists';
export type Sizes = readonly number[];

/** What the comments at the top of an edge list say about it. */
export interface Declaration {
  /** KONECT's word for the kind of network (bip, sym or asym), or "market" under a Matrix Market banner. */
  readonly kind: string | null;
  readonly size: { readonly line: number; readonly edges: number; readonly sides: Sizes } | null;
}

/** Where the rows come from. */
interface Origin {
  readonly unit: 'line' | 'item';
  /** The first clauses of the summary. */
  readonly details: readonly string[];
  /** The table as it was before any columns were ignored. */
  readonly whole?: Table;
  /** The numbers that the first columns had there. */
  readonly numbers?: readonly number[];
  /** The options that single this table out from others in the same text. */
  readonly options?: ReadOptions;
  readonly separator?: Separator;
  /** The rows above it, which are skipped. */
  readonly titles?: readonly Row[];
  /** Whether its first row could be a title instead. */
  readonly startsOddly?: boolean;
  readonly declaration?: Declaration;
  /** The number of the line on which the text stops. No row is on it if the text ends as it should. */
  readonly lastLine?: number;
}

/** Rows of cells, with no meaning yet. */
export interface Table extends Origin {
  /** The header, if there is one. */
  readonly first: Row;
  /** The next rows, by which the layout is judged. */
  readonly body: readonly Row[];
  /** The number of columns in use. */
  readonly width: number;
  /** Every row from `first` on. A pass that is given `notes` reports what it skipped. */
  rows(notes?: string[]): Iterable<Row>;
}

export const SAMPLE = { rows: 1000, cells: 20_000, fewestRows: 25 };

export function takeSample(rows: Iterable<Row>): Row[] {
  const sample: Row[] = [];
  let cells = 0;
  for (const row of rows) {
    // A copy: if the first rows outlived their turn, the engine would put all the rest in long-lived memory.
    const count = sample.push({ ...row, cells: [...row.cells] });
    cells += row.cells.length;
    if (count === SAMPLE.rows || (cells > SAMPLE.cells && count > SAMPLE.fewestRows)) break;
  }
  return sample;
}

export function tableOf(rows: Table['rows'], origin: Origin): Table {
  const [first, ...body] = takeSample(rows());
  return { ...origin, first, body, width: Math.max(...[first, ...body].map(filledWidth)), rows };
}

/** The table as if these columns had never been in it. */
export function withoutColumns(whole: Table, ignored: readonly number[], hasSize: boolean): Table {
  const numbers = range(whole.width + 1).filter((number) => number > 0 && !ignored.includes(number));
  if (numbers.length === 0 || ignored.some((number) => number < 1 || number > whole.width))
    refuse(`The table has columns 1 to ${whole.width}. Ignore some of those, and keep the rest.`);
  const lacksCorner = whole.body.every(({ cells }) => cells.length === whole.first.cells.length + 1);
  function* rows(notes?: string[]): Generator<Row> {
    for (const row of whole.rows(notes)) {
      const from = row.line === whole.first.line && lacksCorner ? 2 : 1;
      if (row.line === whole.first.line && hasSize) yield row;
      else yield { ...row, cells: row.cells.filter((_, i) => !ignored.includes(from + i)) };
    }
  }
  const details = [...whole.details, `without column ${ignored.join(' and ')}`];
  return tableOf(rows, { ...whole, whole, numbers, details });
}
