import { refuse } from '../messages.ts';
import type { Proposal } from '../proposal.ts';
import type { ReadOptions } from '../reading.ts';
import { MOST_COLUMNS } from '../table/columns.ts';
import { proposeTable } from '../table/propose.ts';
import type { Row } from '../table/rows.ts';
import { type TableFormat, tableOf } from '../table/table.ts';
import { type Dict, isDict, type Items, type Literal, textOf } from './value.ts';

export interface Grid {
  readonly length: number;
  readonly header?: Items;
  row(index: number): Items;
}

/** Whatever has rows and columns is judged as a table is. `usual` is the format that its brackets point to. */
export function proposeGrid(grid: Grid, options: ReadOptions, usual?: TableFormat): Proposal[] {
  const { length, header, row } = grid;
  if (length === 0) refuse('The list of edges is empty. Add some.');
  function* rows(): Generator<Row> {
    if (header) yield { line: 0, cells: header.map(textOf) };
    for (let i = 0; i < length; i++) yield { line: i + 1, cells: row(i).map(textOf) };
  }
  const table = tableOf(rows, { unit: 'item', details: ['in brackets'] });
  return proposeTable(table, { header: header && true, ...options }, usual);
}

export function gridOfRecords(given: readonly Dict[]): Grid {
  // Cytoscape wraps the fields in one called "data".
  const records = given.map((record) => [record.get('data')].find(isDict) ?? record);
  const keys = new Set<Literal>();
  for (const record of records) for (const key of record.keys) if (keys.size < MOST_COLUMNS) keys.add(key);
  const header = [...keys];
  return { length: records.length, header, row: (i) => header.map((key) => records[i].get(key) ?? null) };
}
