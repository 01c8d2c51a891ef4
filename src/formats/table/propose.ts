import { isNumber, saysNo } from '../cells.ts';
import { some } from '../messages.ts';
import { type Doubt, doubting, type Parsed, type Proposal } from '../proposal.ts';
import { PREVIEW, type Preview, type ReadOptions, type Role } from '../reading.ts';
import { markersIn, matrixLayouts } from './block.ts';
import { type Column, describeColumn, holds, type Sheet, sheetOf, valuesIn } from './columns.ts';
import { degreeColumn, readSizeLine } from './counts.ts';
import { readEdgeList } from './edge-list.ts';
import { edgeLayouts, type Layout, layoutOf, listLayouts } from './layouts.ts';
import { readMatrix } from './matrix.ts';
import { readNeighbourRows } from './neighbour-rows.ts';
import { refuseOtherShapes } from './other-shapes.ts';
import { doubtsAboutEdges } from './signs/edges.ts';
import { doubtsAboutFirstRow } from './signs/first-row.ts';
import { doubtsAboutLists } from './signs/lists.ts';
import { doubtsAboutMatrix } from './signs/matrix.ts';
import { doubtsAboutText } from './signs/text.ts';
import { type Table, type TableFormat, withoutColumns } from './table.ts';

/** A format of tables is the layouts that it allows, the signs against each, and a way to read it. */
interface Reader {
  layouts(sheet: Sheet, options: ReadOptions): Layout[];
  doubts(layout: Layout): Doubt[];
  read(layout: Layout, notes: string[], options: ReadOptions): Parsed;
}

const READERS: Record<TableFormat, Reader> = {
  edges: { layouts: edgeLayouts, doubts: doubtsAboutEdges, read: readEdgeList },
  matrix: { layouts: matrixLayouts, doubts: doubtsAboutMatrix, read: readMatrix },
  lists: { layouts: listLayouts, doubts: doubtsAboutLists, read: readNeighbourRows },
};

function previewOf(layout: Layout, entries: readonly Column[]): Preview {
  const { table, header, size, rows, online, weight, block } = layout;
  const { columns } = table.whole ? sheetOf(table.whole, Boolean(header ?? size), size) : layout;
  const shown = columns.slice(0, PREVIEW.columns);
  const roles = new Map<unknown, Role>(block.map(({ number }) => [number, 'offline']));
  roles.set(online?.number, 'online').set(weight?.number, 'weight');
  const values = valuesIn(entries).filter((value) => value.length < 20 && !saysNo(value));
  return {
    header: header && shown.map(({ name }) => name.slice(0, 80)),
    rows: rows.slice(0, PREVIEW.rows).map((_, i) => shown.map(({ cells }) => cells[i]?.slice(0, 80) ?? '')),
    roles: shown.map(({ number }) => roles.get(number) ?? 'unused'),
    unused: layout.unused.map(({ number }) => number),
    values: values.slice(0, PREVIEW.values),
  };
}

function proposalOf(format: TableFormat, layout: Layout, given: ReadOptions, doubts: Doubt[]): Proposal {
  const { table, header, size, online, offline, weight } = layout;
  const top = header || size ? `${size ? 'size' : 'header'} on line ${table.first.line}` : 'no header';
  const options: ReadOptions = {
    ...table.options,
    header: Boolean(header ?? size),
    ...(format !== 'edges' && { rowLabels: online !== undefined }),
    ...(format !== 'matrix' && online && { columns: [online.number, offline.number] }),
  };
  const columns = `column ${online?.number} names the rows, whose lists start in column ${offline.number}`;
  const ofSize = size && { header: 'the first row gives the size' };
  const words = { ...ofSize, ...(format === 'lists' && { columns }) };
  const entries = format === 'matrix' ? layout.block : weight ? [weight] : [];
  const variants = [...(layout.variants ?? []), ...(given.nonEdge ? [] : markersIn(entries))];
  function read(notes: string[]): Parsed {
    const parsed = READERS[format].read(layout, notes, given);
    const unused = layout.unused.filter((column) => !holds(column, 'arrows'));
    if (unused.length > 0) notes.push(`Not used: ${some(unused.map(describeColumn))}.`);
    const details = [...table.details, ...(table.unit === 'line' ? [top] : []), ...parsed.details];
    return { ...parsed, details, preview: previewOf(layout, entries) };
  }
  return { format, options, doubts, words, variants, read };
}

/** The options, or the comments at the top of a file, may leave only one format. */
function formatsFor(table: Table, options: ReadOptions, usual?: TableFormat): TableFormat[] {
  const { kind, size } = table.declaration ?? {};
  if (options.format && options.format in READERS) return [options.format as TableFormat];
  if (options.columns ?? options.weight ?? size ?? (kind === 'market' ? null : kind)) return ['edges'];
  if (usual ?? options.rowLabels) return [usual ?? 'matrix'];
  return table.separator === 'colon' ? ['edges', 'lists'] : ['edges', 'matrix', 'lists'];
}

/** Rows that each give their number of neighbours have no other reading. */
function proposeCounted(sheet: Sheet, options: ReadOptions): Proposal[] {
  const { table, rows, size, header, columns } = sheet;
  const at = options.columns ? undefined : degreeColumn(rows, size?.fits.lists ?? false);
  if (at === undefined || options.rowLabels === !at) return [];
  if (header && (columns[at].isConstant || header.every(isNumber))) return [];
  if (table.titles?.length && degreeColumn([...table.titles, ...rows], false) === at) return [];
  const layout = layoutOf(sheet, columns[at - 1], columns.slice(at + 1));
  return [proposalOf('lists', { ...layout, nonEdge: options.nonEdge }, options, [])];
}

/** Every way in which the rows could be a graph: as edges, as a matrix, or as lists of neighbours. */
export function proposeTable(whole: Table, options: ReadOptions, usual?: TableFormat): Proposal[] {
  const size = readSizeLine(whole);
  const table = options.ignore?.length ? withoutColumns(whole, options.ignore, size !== null) : whole;
  const { body, separator, declaration } = table;
  const isBare = (separator === 'colon' && !size) || /^(?:bip|a?sym)$/.test(declaration?.kind ?? '');
  const told = options.header ?? (isBare || body.length === 0 ? false : undefined);
  if (told && body.length === 0) return [];
  const [below, formats] = [sheetOf(table, true, size), formatsFor(table, options, usual)];
  const sized = formats.filter((format) => size?.fits[format] ?? true);
  const settled = told ?? (size?.isSure && sized.length > 0 ? true : undefined);
  const sheets = [...(settled === false ? [] : [below]), ...(settled ? [] : [sheetOf(table, false)])];

  const counted = formats.includes('lists') ? sheets.flatMap((sheet) => proposeCounted(sheet, options)) : [];
  if (counted.length > 0) return counted.slice(-1);
  if (formats.length > 1 && body.length > 1) refuseOtherShapes(below);
  function propose(format: TableFormat, sheet: Sheet): Proposal[] {
    const [{ layouts, doubts }, isHeaded] = [READERS[format], sheet === below];
    if (isHeaded && !sized.includes(format) && (sized.length > 0 || !told)) return [];
    const aboutHeader = settled === undefined ? doubtsAboutFirstRow({ ...below, format, isHeaded }) : [];
    const proposals = layouts(sheet, options).map((one) => proposalOf(format, one, options, doubts(one)));
    return doubting(proposals, [...doubtsAboutText(sheet, format), ...aboutHeader]);
  }
  return formats.flatMap((format) => sheets.flatMap((sheet) => propose(format, sheet)));
}
