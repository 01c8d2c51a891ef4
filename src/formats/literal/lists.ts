import { areDistinct, neverFall } from '../cells.ts';
import { doubting, doubtOf, doubtsFrom, type Proposal, type Signs } from '../proposal.ts';
import type { ReadOptions } from '../reading.ts';
import { namesEdgeColumns } from '../table/headings.ts';
import { looksListed } from '../table/signs/patterns.ts';
import { SAMPLE } from '../table/table.ts';
import { type Grid, gridOfRecords, proposeGrid } from './grid.ts';
import { readLists } from './neighbour-lists.ts';
import type { Parse } from './parse.ts';
import { cellsOf, isDict, type Items, itemsOf, textOf, Tuple } from './value.ts';

/** The first of some lists that have one length. */
interface Even {
  readonly rows: readonly Items[];
  /** Whether they are written as only the rows of a table are. */
  readonly areRows: boolean;
  readonly repeats: boolean;
}

function holdFields(rows: readonly Items[]): boolean {
  const types = rows.map((row) => row.map((item) => typeof item));
  const haveFields = rows.length > 1 && new Set(types[0]).size > 1 && new Set(types.map(String)).size === 1;
  const couldName = rows.flat().every((item) => typeof item === 'string' || /^\d+$/.test(textOf(item)));
  return haveFields || !couldName;
}

const AGAINST_NEIGHBOURS: Signs<Even> = {
  writtenAsTable: ({ areRows }) => areRows,
  repeatsItem: ({ repeats }) => repeats,
  likeTable({ rows }) {
    const [firsts, seconds] = [0, 1].map((column) => rows.map((row) => textOf(row[column])));
    if (rows.length > 2 && firsts[0].length > 1 && namesEdgeColumns(rows[0].map(textOf))) return true;
    if (rows[0].length > 3 || areDistinct(firsts)) return false;
    if (!seconds.some((second) => firsts.includes(second))) return rows.length > 2;
    const areSets = rows.every((row) => row.length === 2 || neverFall(row.map(textOf)));
    return looksListed(firsts, seconds) && (rows.length > 20 || !areSets);
  },
};

const gridOf = (values: Items): Grid => ({ length: values.length, row: (i) => cellsOf(values[i]) });

export function proposeEdges(values: Items, options: ReadOptions): Proposal[] {
  if (values.length > 0 && values.every(isDict)) return proposeGrid(gridOfRecords(values), options);
  // NumPy and PyTorch often hold the two ends of the edges in two long rows.
  const [online, offline] = values.length === 2 ? values.map(cellsOf) : [[], []];
  if (online.length <= 4 || online.length !== offline.length)
    return proposeGrid(gridOf(values), options, 'edges');
  const [firsts, seconds] = [online, offline].map((ends) => ends.slice(0, SAMPLE.rows).map(textOf));
  if (!options.format && !looksListed(firsts, seconds)) return [];
  return proposeGrid({ length: online.length, row: (i) => [online[i], offline[i]] }, options, 'edges');
}

/** A list of lists holds neighbours, edges, or the rows of a matrix. */
export function proposeLists(values: Items, options: ReadOptions, notation: Parse['notation']): Proposal[] {
  const lists: Proposal = { format: 'json', doubts: [], read: (notes) => readLists(values, notes) };
  if (options.format === 'json' && !values.some(isDict)) return [lists];
  const rows = values.slice(0, SAMPLE.rows).map(cellsOf);
  const hasDicts = values.some(isDict) || rows.some((row) => row.some(isDict));
  if (hasDicts || options.format === 'edges') return proposeEdges(values, options);
  if (options.format || notation === 'LaTeX') return proposeGrid(gridOf(values), options, 'matrix');
  const width = rows[0]?.length ?? 0;
  if (width < 2 || values.some((value) => itemsOf(value)?.length !== width)) return [lists];
  if (options.columns) return proposeEdges(values, options);
  const areTuples = values[0] instanceof Tuple;
  if (areTuples && width === 2)
    return proposeGrid(gridOf(values), options, Array.isArray(rows[0][1]) ? 'lists' : 'edges');

  const areBits = rows.flat().every((item) => item === 0 || item === 1);
  const repeats = areBits || !values.every((value) => areDistinct(cellsOf(value)));
  const areRows = areTuples || notation === 'array' || holdFields(rows) || (areBits && width > 2);
  const tables = [...proposeGrid(gridOf(values), options, 'matrix'), ...proposeEdges(values, options)];
  return [
    { ...lists, doubts: doubtsFrom(AGAINST_NEIGHBOURS, { rows, repeats, areRows }) },
    ...doubting(tables, repeats || areRows ? [] : [doubtOf('couldBeLists', 'It', rows.length)]),
  ];
}
