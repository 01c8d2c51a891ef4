import * as cell from '../../cells.ts';
import { type Doubt, doubtsFrom, type Signs } from '../../proposal.ts';
import type { Format } from '../../reading.ts';
import { countsRows, holds, type Sheet, valuesIn } from '../columns.ts';
import { meaningOf, namesEdgeColumns } from '../headings.ts';
import { WIDEST_EDGE_LIST } from '../layouts.ts';
import { citeRow, filled, type Row } from '../rows.ts';
import { isCaption } from '../title.ts';
import { isInSeriesOf, recurs } from './patterns.ts';

type Titled = Sheet & { readonly title: Row };

/** Whether the title starts as the rows do, and so does any header in between. */
const startsAlike = ({ title, table, columns }: Titled): boolean =>
  [title, table.first].every(({ cells }) =>
    filled(cells.slice(0, columns.length)).every((name, i) => isInSeriesOf(name, columns[i])),
  );

/** Against skipping a line that looks like data. */
const IN_TITLE: Signs<Titled> = {
  titleIsData(sheet) {
    const { title, table } = sheet;
    // The number in "Round 1" is bound to turn up again.
    const words = title.cells.map((name) => (cell.isNumber(name) ? '' : name));
    const names = words.some(Boolean) ? { ...title, cells: words } : title;
    if (!namesEdgeColumns(table.first.cells) && recurs(names, table, Infinity)) return true;
    const endsInWeight = /^\S+[,;\t]\d+$|\s\d+\.\d+$|^\S+,\d+\.\d+$/.test(title.text ?? '');
    const shapes = filled(title.cells.slice(0, 2)).map(cell.shapeOf).join();
    return startsAlike(sheet) && (endsInWeight || !/^word(?:,word|,number)?$/.test(shapes));
  },
  titleIsAlike: (sheet) => sheet.title.line + 1 === sheet.table.first.line && startsAlike(sheet),
};

/** As in `Ann=tea,jam`, where "tea" is a neighbour on other rows. The number in "Worker 1" is no such piece. */
function endsInNeighbour({ cells: [name, ...own] }: Row, neighbours: readonly string[]): boolean {
  const end = /(?:[;:|=>] *|^\d+ | (?=\D))([^ ;:|=>]+)$/.exec(name)?.[1];
  return end !== undefined && neighbours.includes(end) && !own.includes(end);
}

const IN_TEXT: Signs<Sheet & { readonly format: Format }> = {
  markInName({ rows, columns: [first, ...rest] }) {
    const neighbours = rest.length > 1 && first.isDistinct ? valuesIn(rest) : [];
    return cell.shareOf(rows, (row) => endsInNeighbour(row, neighbours)) >= 1 / 3;
  },
  onlyRow({ table: { unit, first, body, separator }, format, columns }) {
    if (body.length > 0 || unit === 'item' || separator === 'colon') return false;
    const hasCorner = columns.length > 2 && !['other', 'nothing'].includes(meaningOf(first.cells[0]));
    if (hasCorner || namesEdgeColumns(first.cells) || format === 'lists') return true;
    if (format === 'matrix') return !cell.most(columns.slice(1), ({ hasTicks }) => hasTicks);
    const names = columns.filter((column) => holds(column, 'words'));
    return columns.length > WIDEST_EDGE_LIST || names.length > 2 || first.cells[0].length > 200;
  },
  costs({ table: { first, body, width }, columns: [times, values] }) {
    const rows = [first, ...body].map(({ cells }) => cells);
    const isSeries = times.isDistinct && (holds(times, 'times') || countsRows(times));
    if (width <= 2) return isSeries && holds(values, 'fractions') && !values.hasLists;
    const isAmount = (one: string): boolean => cell.isNumber(one) && !cell.isZero(one);
    const areAmounts = rows.every((cells) => cells.length === width && cells.every(isAmount));
    const areNoEdges = width > WIDEST_EDGE_LIST || [times, values].some((end) => holds(end, 'fractions'));
    return areAmounts && areNoEdges && !rows.flat().every(cell.isBit);
  },
  looksLikeTitle: ({ table }) => table.startsOddly,
  prose({ table: { titles = [], first, body } }) {
    const lines = [...titles, first, ...body];
    const areSentences = cell.most(lines, ({ text = '' }) => / \S+ \S*[a-z][.!?]$/.test(text));
    return areSentences && !cell.areConstant(lines.map(({ cells }) => cells.length));
  },
};

/** Doubts that the text is a table of a graph at all, and that what stands above it is a title. */
export function doubtsAboutText(sheet: Sheet, format: Format): Doubt[] {
  const title = sheet.table.titles?.at(-1);
  return [
    ...doubtsFrom(IN_TEXT, { ...sheet, format }, citeRow(sheet.table.first)),
    ...(title && !isCaption(title) ? doubtsFrom(IN_TITLE, { ...sheet, title }, citeRow(title)) : []),
  ];
}
