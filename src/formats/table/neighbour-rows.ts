import { isAmong, isEllipsis, isMissing, vertexName } from '../cells.ts';
import { refuse } from '../messages.ts';
import { NamedEdges } from '../named-edges.ts';
import { type Doubt, doubtOf, type Parsed } from '../proposal.ts';
import { describeColumn } from './columns.ts';
import { addDeclared } from './declared-size.ts';
import type { Layout } from './layouts.ts';
import { citeRow, type Row } from './rows.ts';

export function neighboursIn({ cells }: Row, { columns, block, split, nonEdge }: Layout): string[] {
  const last = block[block.length - 1];
  // Rows further down may be longer than any seen so far.
  const listed = cells.slice(block[0].index, last === columns.at(-1) ? Infinity : last.index + 1);
  return (!split ? listed : listed.length === 1 ? split(listed[0]) : listed.flatMap(split))
    .filter((name) => name !== '' && name !== '-' && !isMissing(name) && !isAmong(nonEdge, name))
    .map(vertexName);
}

/** A vertex and its neighbours on each row: an adjacency list, a sheet of choices, or a list in one cell. */
export function readNeighbourRows(layout: Layout, notes: string[]): Parsed {
  const { table, size, online, offline } = layout;
  const [edges, start] = [new NamedEdges(), offline.number];
  const doubts: Doubt[] = [];
  let count = 0;
  for (const row of table.rows(notes)) {
    if (row.line < layout.start) continue;
    const name = online ? vertexName(row.cells[online.index]) : String(count + 1);
    if (name === '' || isEllipsis(name)) refuse(`${citeRow(row)} names no vertex. Complete or delete it.`);
    if (edges.online.numberOf(name) < count++ && online?.isDistinct)
      doubts[0] ??= doubtOf('secondRow', citeRow(row));
    for (const neighbour of neighboursIn(row, layout)) edges.add(name, neighbour);
  }
  if (size?.sides) addDeclared(edges, [count, size.sides[1]], table.first.line, notes);
  const arrivals = online ? `${describeColumn(online)} arrives` : 'the rows have no names, and arrive';
  const details = [`${arrivals}, in the order of the rows`, `the neighbours start in column ${start}`];
  return { ...edges.finish(notes), doubts, sided: !online, details };
}
