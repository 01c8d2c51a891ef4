import { counted, quote } from '../../basics/wording.ts';
import { areDistinct, areTruths, entryOf, isAmong, isAnswer, isFalse, isNumber, saysNo } from '../cells.ts';
import { EdgeStore } from '../edge-store.ts';
import { requireWithinLimit } from '../limits.ts';
import { refuse } from '../messages.ts';
import type { Parsed } from '../proposal.ts';
import type { Layout } from './layouts.ts';
import { citeRow, filledWidth, range, type Row } from './rows.ts';
import { withoutTotals } from './totals.ts';

/** Y and N, or T and F, are entries only where all the entries are such. */
export function entryReader({ block, nonEdge }: Layout): typeof entryOf {
  if (nonEdge) return (cell) => !isAmong(nonEdge, cell) && !saysNo(cell);
  if (!areTruths(block.flatMap(({ cells }) => cells))) return entryOf;
  return (cell) => (isAnswer(cell) ? !isFalse(cell) : entryOf(cell));
}

export function readMatrix(layout: Layout, notes: string[]): Parsed {
  const { table, header, rows, width, online, block } = layout;
  requireWithinLimit(`Line ${table.first.line} has`, table.width - 1, 'vertices a side');
  const columns = [...block.map(({ index }) => index), ...range(width).slice(layout.columns.length)];
  const [readEntry, fields] = [entryReader(layout), counted(width, 'field')];
  function isEdge(row: Row, column: number): boolean {
    const entry = readEntry(row.cells[column]);
    if (entry !== null) return entry;
    const place = `${table.unit === 'item' ? 'Row' : 'Line'} ${row.line}, column ${table.numbers?.[column] ?? column + 1}`;
    refuse(`${place}, holds ${quote(row.cells[column])}. Write 0 for no edge, or say what means none.`);
  }

  const edges = new EdgeStore();
  const rowNames: string[] = [];
  for (const row of table.rows(notes)) {
    if (row.line < rows[0].line) continue;
    if (row.cells.length < width || filledWidth(row) > width)
      refuse(`${citeRow(row)} should have ${fields}. Quote its name; the file may be cut off.`);
    const name = online ? row.cells[online.index] : '';
    const isNameless = online && name === '' && rowNames.length === 0;
    if (isNameless && !row.cells.some((cell) => isNumber(cell) || readEntry(cell))) {
      notes.push(`Skipped line ${row.line} (${quote(row.text ?? '')}) as part of the header.`);
      continue;
    }
    for (let v = 0; v < columns.length; v++) if (isEdge(row, columns[v])) edges.add(rowNames.length, v);
    requireWithinLimit('The file has at least', rowNames.push(name), 'vertices a side');
  }
  if (rowNames.length === 0) refuse(`${citeRow(table.first)} has names, but no entries follow. Add them.`);

  const labels = { online: online ? rowNames : null, offline: header && columns.map((at) => header[at]) };
  if (!areDistinct(labels.online ?? []) || !areDistinct(labels.offline ?? []))
    notes.push('Some rows or columns share a name. Each is still a vertex of its own.');
  const graph = edges.toGraph(rowNames.length, columns.length, notes);
  const names = online ? `row names in column ${online.number}` : 'no row names';
  const details = [names, 'the rows arrive in order', 'an entry other than 0 is an edge'];
  return { ...withoutTotals({ graph, labels }, notes), details };
}
