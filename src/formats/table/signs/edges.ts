import { most } from '../../cells.ts';
import { type Doubt, doubtOf, doubtsFrom, type Signs } from '../../proposal.ts';
import { isBracketedList } from '../cell-lists.ts';
import { type Column, holds, means } from '../columns.ts';
import { isUneven } from '../edge-list.ts';
import { areSerial, namesEdgeColumns, namesEnds } from '../headings.ts';
import { type EdgeLayout, mayHaveVerb } from '../layouts.ts';
import { citeRow } from '../rows.ts';
import { doubtsAboutNames } from './names.ts';
import { areRankings, varyInSize, drawOnSameNames, isSparse, looksListed, shareOfZeros } from './patterns.ts';

interface Subject extends EdgeLayout {
  /** The columns of entries that follow the ends, and that no heading explains. */
  readonly spare: readonly Column[];
  /** Whether the header names these columns as the ends. */
  readonly areNamed: boolean;
}

const OF_MATRIX: Signs<Subject> = {
  dropsCells({ spare, online, offline, unused, columns, areNamed }) {
    const isAfterName = online.isDistinct && !online.hasEntries && offline.hasEntries;
    const unexplained = unused.filter((column) => !column.meaning || means(column, 'other', 'nothing'));
    if (!areNamed && columns[0].isDistinct && unexplained.length > 2) return true;
    return spare.length > (isAfterName ? 1 : 2) && (offline.hasEntries || online.isDistinct);
  },
  dropsMost({ spare, online, offline }) {
    if (spare.length === 0 || varyInSize(spare)) return false;
    if (!offline.hasEntries) return online.isDistinct && (offline.isDistinct ? spare[2] : spare[2]?.hasTicks);
    const isAlike = spare.length > 2 || (isSparse([offline]) && isSparse(spare));
    return isAlike && offline.hasTicks === spare[0].hasTicks && !looksListed(online.cells, offline.cells);
  },
  bitsForEnds({ online, offline, spare }) {
    const goOn = spare.some(({ hasTicks }) => hasTicks);
    if (!online.hasTicks) return online.isDistinct && offline.hasTicks && goOn;
    return offline.hasTicks && (goOn || !looksListed(online.cells, offline.cells));
  },
  zerosAlong({ columns: [first], online, offline, spare }) {
    // R numbers its rows from 1, and its vertices too.
    const areEntries = [online, offline].every((end) => end.hasEntries && means(end, 'other'));
    const isFromR = means(first, 'blank') && first.cells[0] === '1' && areEntries;
    return offline.hasEntries && shareOfZeros([online, offline]) > 0 && (isFromR || shareOfZeros(spare) > 0);
  },
  squareBlock({ rows, width, online, offline, spare }) {
    const isBlock = online.hasEntries && offline.hasEntries && spare.length > 0 && rows.length > 2;
    return isBlock && rows.length <= width + 1 && !looksListed(online.cells, offline.cells);
  },
};

const OF_LISTS: Signs<Subject> = {
  otherHeader: ({ header, online, areNamed }) =>
    header && !areNamed && (namesEdgeColumns(header) || (means(online, 'blank') && online.isDistinct)),
  moreNeighbours({ header, width, columns, online, offline, weight, areNamed }) {
    const isNext = (one: Column): boolean => Math.abs(one.index - offline.index) === 1;
    const beside = columns.slice(1, width).filter((one) => isNext(one) && (!header || one !== online));
    const hasChoices = !weight && width > 2 && columns.filter((one) => means(one, 'choice')).length > 1;
    if (!areNamed && (hasChoices || beside.some(({ name }) => areSerial(offline.name, name)))) return true;
    const shareNames = holds(offline, 'words') && beside.some((other) => drawOnSameNames(offline, other));
    return (columns[0].isDistinct && shareNames) || [columns, columns.slice(1)].some(areRankings);
  },
  verb(layout) {
    const [, second, third] = layout.columns.map(({ cells }) => new Set(cells).size);
    return mayHaveVerb(layout) && layout.offline.index === 1 && third >= second;
  },
  listForName({ table, columns, online: { isDistinct }, offline: { cells, hasLists, holds: kind } }) {
    if (table.separator !== 'colon') return isDistinct && hasLists && most(cells, isBracketedList);
    return (isDistinct && (hasLists || holds(columns[2], kind))) || cells.some((v) => /^$|[,;|]/.test(v));
  },
};

/** Doubts that the rows are edges, or that two columns are their ends. */
export function doubtsAboutEdges(layout: EdgeLayout): Doubt[] {
  const { header, rows, columns, online, offline } = layout;
  const spare = columns
    .slice(Math.max(online.index, offline.index) + 1)
    .filter((column) => column.hasEntries && (!header || means(column, 'other', 'nothing', 'side')));
  const areNamed = namesEnds(online.name, offline.name);
  const isPlainly = areNamed && online.index === 0 && !means(columns[2], 'side');
  const uneven = rows.find((row) => isUneven(row, layout));
  const signs = { ...OF_LISTS, ...(!isPlainly && OF_MATRIX) };
  return [
    ...doubtsAboutNames(layout),
    ...doubtsFrom(signs, { ...layout, spare, areNamed }, citeRow(rows[0])),
    ...(uneven ? [doubtOf('unevenEdge', citeRow(uneven))] : []),
  ];
}
