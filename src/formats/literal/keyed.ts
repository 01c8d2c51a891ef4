import { areDistinct } from '../cells.ts';
import { doubting, doubtOf, doubtsFrom, type Proposal, type Signs } from '../proposal.ts';
import type { ReadOptions } from '../reading.ts';
import { namesEdgeColumns } from '../table/headings.ts';
import { SAMPLE, type TableFormat } from '../table/table.ts';
import { gridOfRecords, proposeGrid } from './grid.ts';
import { readNamedLists } from './neighbour-lists.ts';
import { cellsOf, type Dict, isDict, isScalar, type Items, type Literal, textOf, Tuple } from './value.ts';

const countRows = (keys: Items): boolean => keys.every((key, i) => textOf(key) === String(i));
const nameEnds = (keys: Items): boolean => namesEdgeColumns(keys.slice(0, SAMPLE.rows).map(textOf));

/** A dict that could be a table, as pandas writes one. `index` has the keys of its rows, unless they are in lists. */
type Frame = { readonly fields: Items; readonly index: Items | null; readonly rows: readonly Items[] };

const AGAINST_NEIGHBOURS: Signs<Frame> = {
  writtenAsTable: ({ fields, index, rows }) =>
    (nameEnds(fields) && /^\D{2,}$/.test(textOf(fields[0]))) ||
    (index && rows.flat().some((cell) => typeof cell === 'string')),
  repeatsItem: ({ fields, index, rows }) =>
    index
      ? fields.length <= 3 && countRows(index) && rows.flat().some((cell) => Number(cell) > 1)
      : !rows.every(areDistinct),
  // "u" and "v", or "node1" and "node2", could as well be vertices.
  likeTable: ({ fields }) => nameEnds(fields),
};

/** A dict whose keys are vertices, edges, rows or columns, as opposed to the fields of a document. */
export function proposeKeyed(dict: Dict, options: ReadOptions): Proposal[] {
  const { keys, values } = dict;
  const read: Proposal['read'] = (notes) => readNamedLists(dict, notes, options);
  const lists: Proposal = { format: 'json', doubts: [], read };
  if (options.format === 'json' || keys.length === 0) return [lists];
  const byKey = (format: TableFormat, row: (key: Literal, value: Literal) => Items): Proposal[] =>
    proposeGrid({ length: keys.length, row: (i) => row(keys[i], values[i]) }, options, format);
  const isWeight = (value: Literal): boolean => (isDict(value) ? value.values : [value]).every(isScalar);
  if (keys.every((key) => key instanceof Tuple) && values.every(isWeight))
    return byKey('edges', (key, value) => [...cellsOf(key), value]);
  const byValue = (key: Literal, value: Literal): Items => [key, value];
  if (values.every(isScalar)) return doubting(byKey('edges', byValue), [doubtOf('oneValueEach')]);

  const { length } = cellsOf(values[0]);
  const dicts = values.every(isDict) ? values : null;
  const areAlike = dicts?.every((record) => record.keys === dicts[0].keys);
  const isIndexed = areAlike && countRows(keys) && keys.length > length;
  const areRecords = dicts && (nameEnds(dicts[0].keys) || isIndexed);
  const isAsLong = (value: Literal): boolean => !isScalar(value) && cellsOf(value).length === length;
  const areEven = length > 0 && keys.length > 1 && values.every(isAsLong);
  if (!areRecords && !areEven) return [lists];
  const cells = values.slice(0, SAMPLE.rows).map((value) => cellsOf(value).slice(0, SAMPLE.rows));
  const areBits = cells.flat().every((cell) => cell === 0 || cell === 1 || typeof cell === 'boolean');
  if (!dicts && length > 2 && areBits && !nameEnds(keys) && options.format !== 'edges')
    return byKey('matrix', (key, value) => [key, ...cellsOf(value)]);
  if (!areRecords && keys.length > 5 && !nameEnds(keys)) return [lists];

  const row = (i: number): Items => values.map((value) => cellsOf(value)[i]);
  const grid = areRecords ? gridOfRecords(dicts) : { length, header: keys, row };
  const table = proposeGrid(grid, options, areRecords ? undefined : 'edges');
  if (options.format ?? options.columns) return table;
  const [fields, index] = areRecords ? [dicts[0].keys, keys] : [keys, dicts && dicts[0].keys];
  const doubts = doubtsFrom(AGAINST_NEIGHBOURS, { fields, index, rows: cells });
  return [{ ...lists, doubts }, ...doubting(table, [doubtOf('couldBeLists', 'It', length)])];
}
