import { areDistinct, isBit, isNumber, neverFall, saysEdge } from '../cells.ts';
import { refuse } from '../messages.ts';
import type { ReadOptions } from '../reading.ts';
import { type Splitter, splitterFor } from './cell-lists.ts';
import { type Column, holds, isAside, isTime, means, outliers, type Sheet } from './columns.ts';
import { areSerial, namesEnds, OFFLINE, ONLINE, TRUTH } from './headings.ts';
import { filled } from './rows.ts';
import { couldBeStamps } from './signs/patterns.ts';

/** A part for each column of a sheet. */
export interface Layout extends Sheet {
  /** The column that names the arrivals, if one does. */
  readonly online: Column | undefined;
  /** The other end of an edge, the columns of neighbours, or the entries of a matrix. */
  readonly block: readonly Column[];
  /** The first of those. */
  readonly offline: Column;
  readonly weight: Column | undefined;
  readonly unused: readonly Column[];
  /** How a cell that lists several neighbours comes apart. */
  readonly split?: Splitter | null;
  /** The entries or neighbours that mean no edge. */
  readonly nonEdge?: readonly string[];
  /** Whether the entries are words. */
  readonly isCoded?: boolean;
  readonly variants?: readonly ReadOptions[];
}

export type EdgeLayout = Layout & { readonly online: Column };
/** Two ends, a weight and a time. */
export const WIDEST_EDGE_LIST = 4;

export function layoutOf(sheet: Sheet, online: Layout['online'], block: Column[], weight?: Column): Layout {
  const unused = sheet.columns.filter((column) => ![online, weight, ...block].includes(column));
  return { ...sheet, online, block, offline: block[0], weight, unused };
}

function chosenColumns({ columns }: Sheet, numbers: readonly number[]): Column[] {
  if (!areDistinct(numbers)) refuse('One column was asked for twice. Give two different ones.');
  const remedy = `Give one from 1 to ${columns.at(-1)?.number} that is not ignored.`;
  const lacking = (n: number): never => refuse(`There is no column ${n}. ${remedy}`);
  return numbers.map((n) => columns.find(({ number }) => number === n) ?? lacking(n));
}

/** The first column from `start` on, and each that can be reached by passing over asides. */
function reachable({ table, columns }: Sheet, start: number): Column[] {
  const rest = columns.slice(start, start + (start > 0 && table.separator === 'colon' ? 1 : 4));
  return rest.slice(0, rest.findIndex((column) => !isAside(column)) + 1 || rest.length);
}

/** A further column decides whether there is an edge only if it holds weights or truth values. */
function decidesEdges(column: Column): boolean {
  const { name, cells, meaning } = column;
  if (holds(column, 'truths', 'attributes')) return true;
  if (isTime(column) || means(column, 'measure', 'side') || /[$€£¥]/.test(cells.join())) return false;
  if (!meaning || means(column, 'blank', 'nothing', 'amount')) return cells.some(isNumber);
  // Zeros that all come before the ones may be the first of two rounds.
  return cells.every(isBit) && (TRUTH.test(name) || !neverFall(cells));
}

function weightFor({ columns }: Sheet, online: Column, offline: Column): Column | undefined {
  const last = Math.max(online.index, offline.index);
  const others = columns.filter((column) => column !== online && column !== offline);
  const answers = (one: Column): boolean => one.index < last && holds(one, 'truths') && TRUTH.test(one.name);
  const decides = (one: Column): boolean => answers(one) || (one.index === last + 1 && decidesEdges(one));
  return others.find((other) => means(other, 'weight')) ?? others.find(decides);
}

/** In `Ann likes tea`, or `Ann Lee tea`, the second of three words is no vertex. */
export const mayHaveVerb = ({ table, header, columns }: Sheet): boolean =>
  !header && holds(columns[2], 'words') && (table.separator === 'space' || table.separator === 'tab');

function possibleEnds(sheet: Sheet): Column[][] {
  const { columns, header, table } = sheet;
  const named = [ONLINE, OFFLINE].flatMap((side) => columns.findLast(({ name }) => side.test(name)) ?? []);
  if (named.length === 2) return [named];
  const [first, second, third] = columns;
  if (table.unit === 'item' && !header) return [[first, second]];
  // A constant in front is the centre of a star, unless it labels a number, as in `Worker 1 tea`, or two names.
  const isLabel = table.separator === 'space' ? holds(second, 'numbers') : header && holds(third, 'words');
  const isStar = first.isConstant && !isTime(first) && !isLabel;
  const pairs = (isStar ? [first] : reachable(sheet, 0)).flatMap((a) =>
    reachable(sheet, a.index + 1).map((b) => [a, b]),
  );
  if (!isAside(first) && namesEnds(second.name, third?.name)) pairs.push([second, third]);
  if (!isAside(second) && mayHaveVerb(sheet)) pairs.push([first, third]);
  return pairs;
}

export function edgeLayouts(sheet: Sheet, options: ReadOptions): EdgeLayout[] {
  const pairs = options.columns ? [chosenColumns(sheet, options.columns)] : possibleEnds(sheet);
  return pairs.map(([online, offline]) => {
    const [weight = weightFor(sheet, online, offline)] = chosenColumns(sheet, [options.weight ?? []].flat());
    const layout = layoutOf(sheet, online, [offline], weight);
    // A 0 or a no in a column that is not used may yet mean no edge.
    const deny = (cell: string): boolean => cell !== '-' && saysEdge(cell) === false;
    const denying = layout.unused.filter(({ index, cells }) => index > offline.index && cells.some(deny));
    const other = denying.find(({ hasTicks }) => hasTicks) ?? (weight ? undefined : denying[0]);
    const variants: ReadOptions[] = other && !options.weight ? [{ weight: other.number }] : [];
    const next = sheet.columns[offline.index + 1];
    const mayBeKey = online.isDistinct && means(online, 'identifier') && holds(next, 'words');
    if (mayBeKey && !options.columns) variants.push({ columns: [offline.number, next.number] });
    return { ...layout, online, variants };
  });
}

/** The neighbours are in a series of columns such as "Choice 1, Choice 2", in one cell, or in the rest of the row. */
export function listLayouts(sheet: Sheet, { nonEdge, columns: chosen }: ReadOptions): Layout[] {
  const { columns, rows, header } = sheet;
  const series = columns.filter(({ name }, i) => [-1, 1].some((j) => areSerial(name, columns[i + j]?.name)));
  // In programming contests each list may end in 0 or −1.
  const lasts = [...new Set(rows.map(({ cells }) => filled(cells).at(-1) ?? ''))];
  const haveEnds = !nonEdge && /^(?:0|-1)$/.test(lasts.join());
  const variants = haveEnds ? [true, false].map((rowLabels) => ({ nonEdge: lasts, rowLabels })) : [];
  function from([online, start]: readonly (Column | undefined)[]): Layout {
    const rest = columns.slice(start?.index);
    const inSeries = rest.filter((column) => series.includes(column));
    if (inSeries[0] === rest[0]) return { ...layoutOf(sheet, online, inSeries), nonEdge };
    const split = rest.length === 1 || rest[0].hasLists ? splitterFor(rest[0].cells) : null;
    // A score after two or more choices is no choice.
    const scores = outliers(rest).filter((column) => !couldBeStamps(column));
    const isScore = (one: Column): boolean => scores.includes(one) || !holds(one, rest[0].holds, 'nothing');
    const alike = rest.findIndex(isScore);
    const hasScores = alike > 1 && rest.slice(alike).every(isScore) && !rest[alike].cells.includes('');
    const end = split && header ? 1 : hasScores ? alike : undefined;
    return { ...layoutOf(sheet, online, rest.slice(0, end)), split, nonEdge, variants };
  }
  if (chosen) return [from(chosenColumns(sheet, chosen))];

  const owner = means(columns[0], 'choice') && columns.find((column) => !series.includes(column));
  const named = (owner ? [owner] : reachable(sheet, 0)).flatMap((head) => {
    const listed = columns.filter((column) => header && column.index > head.index && column.hasLists);
    const starts = new Set([...reachable(sheet, head.index + 1), ...listed, ...series.slice(0, 1)]);
    return [...starts].filter((start) => start !== head).map((start) => from([head, start]));
  });
  return [...named, from([undefined, columns[0]])];
}
