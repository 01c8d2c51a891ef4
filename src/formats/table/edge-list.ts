import * as cell from '../cells.ts';
import { requireWithinLimit } from '../limits.ts';
import { refuse, Tally } from '../messages.ts';
import { NamedEdges } from '../named-edges.ts';
import { type Doubt, doubtOf, type Parsed } from '../proposal.ts';
import type { ReadOptions } from '../reading.ts';
import { describeColumn, holds } from './columns.ts';
import { addDeclared, checkDeclaration } from './declared-size.ts';
import { namesEnds, TOTAL } from './headings.ts';
import type { EdgeLayout } from './layouts.ts';
import { citeRow, filled, type Row } from './rows.ts';

/** Room for a title, a header and comments, when a file is refused by its number of lines alone. */
const SPARE_LINES = 1000;

/** Attributes may come and go, but any other cell too many or too few may be a neighbour or part of a name. */
export function isUneven({ cells, line }: Row, layout: EdgeLayout): boolean {
  const { table, header, width, columns, offline } = layout;
  if (cells.length === width) return false;
  // Under a header a row may leave out its weight, unless the file stops dead there.
  const lacksWords = table.separator === 'space' && holds(columns[cells.length], 'words');
  if (cells.length < width && header)
    return lacksWords || (line === table.lastLine && offline.index < cells.length);
  const lacking = columns.slice(cells.length, width).map((column) => filled(column.cells)[0] ?? '');
  const mayDiffer = line === table.first.line || table.unit === 'item';
  const isWeight = (one: string): boolean =>
    cell.isNumber(one) && (holds(offline, 'words') || cell.isFraction(one));
  const odd = [...lacking, ...filled(cells.slice(width))];
  return !odd.every((one) => cell.isAttributes(one) || (mayDiffer && isWeight(one)));
}

export function readEdgeList(layout: EdgeLayout, notes: string[], options: ReadOptions): Parsed {
  const { table, size, rows, online, offline, weight } = layout;
  if (table.width < 2)
    refuse(`${citeRow(table.first)} has one name, and an edge needs two. Set the separator.`);
  requireWithinLimit('The file lists about', (table.lastLine ?? 0) - SPARE_LINES, 'edges');
  const edges = new NamedEdges();
  const [zeros, oddWeights, asides] = [new Tally(), new Tally(), new Tally()];
  const [firstLine, lastJudged] = [layout.start, rows[rows.length - 1].line];
  let [count, lastLine] = [0, firstLine];
  const doubts: Doubt[] = [];

  for (const row of table.rows(notes)) {
    const { cells, line } = row;
    if (line < firstLine) continue;
    const u = cell.vertexName(cells[online.index]);
    const v = cell.vertexName(cells[offline.index]);
    const repeatsHeader = u === online.name && v === offline.name && u !== '' && !cell.isNumber(u);
    if (repeatsHeader || (count === 0 && /^[-–]*$/.test(u + v)) || (v === '' && TOTAL.test(u))) {
      asides.add(line);
      continue;
    }
    if (u === '' || v === '') refuse(`${citeRow(row)} lacks one end. Complete it; the file may be cut off.`);
    if (u[0] === '.' && cell.isEllipsis(u) && cell.isEllipsis(v))
      refuse(`${citeRow(row)} has dots where rows were left out. Save the whole table.`);
    if (line > lastJudged && !doubts[0] && isUneven(row, layout))
      doubts[0] = doubtOf('unevenEdge', citeRow(row));
    count++;
    lastLine = line;

    const amount = weight ? (cells[weight.index] ?? '') : '1';
    const isDenied = weight && cell.isAmong(options.nonEdge, amount);
    const isEdge = amount === '-' && !holds(weight, 'truths') ? null : cell.saysEdge(amount);
    if (isEdge === null && !options.nonEdge) oddWeights.add(line);
    if (!isDenied && (isEdge !== false || options.keepZeros)) edges.add(u, v);
    else {
      if (!isDenied) zeros.add(line);
      edges.online.numberOf(u);
      edges.offline.numberOf(v);
    }
  }
  if (table.declaration) checkDeclaration(table.declaration, count, lastLine, notes);
  if (count === 0) refuse(`${citeRow(table.first)} is a header, and no edge follows it. Add the edges.`);
  const { unit, first, declaration } = table;
  const zero = holds(weight, 'truths') ? 'The answer no' : 'The weight 0';
  asides.report(notes, (lines) => `Skipped ${lines} as units, totals or a repeated header.`, unit);
  zeros.report(notes, (lines) => `${zero} on ${lines} was taken as no edge. Keep zeros to count it.`, unit);
  oddWeights.report(notes, (lines) => `The weight on ${lines} is not a number. The edge was kept.`, unit);

  const konect = declaration?.kind === 'bip' ? declaration.size : null;
  if (size?.sides) addDeclared(edges, size.sides, first.line, notes);
  else if (konect?.sides.length === 2) addDeclared(edges, konect.sides, konect.line, notes);
  // In networkx, whose lists have attributes, a name is one vertex at either end.
  const isNetworkx = first.cells.some(cell.isAttributes);
  const isSized = Boolean(size?.sides) && holds(online, 'numbers');
  const sided = isSized || declaration?.kind === 'bip' || (isNetworkx ? false : undefined);
  const details = [
    `${describeColumn(online)} arrives, in order of first appearance`,
    `${describeColumn(offline)} is offline`,
    ...(weight ? [`${describeColumn(weight)} tells only whether there is an edge`] : []),
  ];
  const areEndsNamed = namesEnds(online.name, offline.name);
  return { ...edges.finish(notes), doubts, details, sided, areEndsNamed };
}
