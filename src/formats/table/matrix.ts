import { counted, quote } from '../../basics/wording.ts';
import { areDistinct, areTruths, entryOf, isAmong, isAnswer, isFalse, isNumber } from '../cells.ts';
import { EdgeStore } from '../edge-store.ts';
import { requireWithinLimit } from '../limits.ts';
import { refuse } from '../messages.ts';
import type { Parsed } from '../proposal.ts';
import { exchangeSides, type LabelledGraph } from '../reading.ts';
import { TOTAL } from './headings.ts';
import type { Layout } from './layouts.ts';
import { citeRow, filledWidth, range, type Row } from './rows.ts';

/** Y and N, or T and F, are entries only where all the entries are such. */
export function entryReader({ block, nonEdge }: Layout): typeof entryOf {
  const hasTruths = areTruths(block.flatMap(({ cells }) => cells).filter((cell) => !isAmong(nonEdge, cell)));
  const read: typeof entryOf = (cell) => (hasTruths && isAnswer(cell) ? !isFalse(cell) : entryOf(cell));
  return nonEdge ? (cell) => !isAmong(nonEdge, cell) && read(cell) !== false : read;
}

/** A row of totals is named so, and is not 0 exactly where some other row is not. */
function withoutLastRow(matrix: LabelledGraph, what: string, notes: string[]): LabelledGraph {
  const { graph, labels } = matrix;
  const name = labels.online?.at(-1) ?? '';
  if (!TOTAL.test(name)) return matrix;
  const others = graph.neighbours.slice(0, -1);
  const [used, last] = [new Set(others.flat()), graph.neighbours[others.length]];
  if (others.length === 0 || last.length !== used.size || !last.every((v) => used.has(v))) {
    notes.push(`The last ${what}, ${quote(name)}, does not total the others, so it was kept as a vertex.`);
    return matrix;
  }
  notes.push(`Skipped the last ${what}, ${quote(name)}, as totals. Rename it if it is a vertex.`);
  const online = labels.online?.slice(0, -1) ?? null;
  return { graph: { ...graph, neighbours: others }, labels: { ...labels, online } };
}

export function readMatrix(layout: Layout, notes: string[]): Parsed {
  const { table, header, start, width, online, block } = layout;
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
    if (row.line < start) continue;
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
  const kept = withoutLastRow({ graph, labels }, 'row', notes);
  if (!TOTAL.test(labels.offline?.at(-1) ?? '')) return { ...kept, details };
  return { ...exchangeSides(withoutLastRow(exchangeSides(kept), 'column', notes)), details };
}
