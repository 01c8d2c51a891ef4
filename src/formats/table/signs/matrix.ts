import { isMissing, isNumber, isWhole, most, neverFall, shareOf } from '../../cells.ts';
import { type Doubt, doubtsFrom, type Signs } from '../../proposal.ts';
import { ROWS } from '../../weights.ts';
import { isText, markersIn } from '../block.ts';
import { type Column, countsRows, holds, means } from '../columns.ts';
import { namesEdgeColumns } from '../headings.ts';
import { type Layout, WIDEST_EDGE_LIST } from '../layouts.ts';
import { entryReader } from '../matrix.ts';
import { citeRow, filledWidth } from '../rows.ts';
import { areRankings, couldBeStamps, varyInSize, isSparse, looksListed, shareOfZeros } from './patterns.ts';

interface Subject extends Layout {
  /** Whether the entries have no zeros, or as few as in edges from vertices that count from 0. */
  readonly isFull: boolean;
  /** Whether they say only yes or no. */
  readonly areTicks: boolean;
  /** Whether they are few, and start with two whole numbers. */
  readonly couldBeEdges: boolean;
}

/** People who number rows by hand may use a number twice. */
const couldName = ({ cells, hasTicks }: Column): boolean =>
  new Set(cells).size > 0.8 * cells.length && !hasTicks && cells.every(isWhole);

const AGAINST_MATRIX: Signs<Subject> = {
  noEntries(layout) {
    const { online, block, unused, areTicks, rows } = layout;
    const [readEntry, columns, zeros] = [entryReader(layout), block.map((v) => v.cells), shareOfZeros(block)];
    const isStray = (cell: string): boolean => readEntry(cell) === null && !isMissing(cell);
    // A first row with no name may be more of the header.
    const top = columns.map((cells) => cells[Number(layout.header && online?.cells[0] === '')] ?? '');
    const areWords = [top, ...columns].some((cells) => shareOf(cells, isStray) >= 1 / 2);
    if ((areWords && !layout.isCoded) || (unused.length > 0 && zeros === 1)) return true;
    if (block.length <= 2 && unused.length > (online?.isDistinct ? block.length : 0)) return true;
    const isOneAmount = block.length === 1 && !means(online, 'blank') && (zeros === 0 || rows.length > 4);
    const namesRecur = online && new Set(online.cells).size <= 0.8 * (rows.length - 1);
    return !areTicks && (isOneAmount || (namesRecur && (block.length <= 3 || !isSparse(block))));
  },
  unevenMatrix: ({ rows, width }) => rows.some((row) => row.cells.length < width || filledWidth(row) > width),
  noZero: ({ isFull, nonEdge, isCoded, areTicks, block }) =>
    isFull && !nonEdge && !isCoded && !(block.length > 2 && (areTicks || markersIn(block).length > 0)),
  notTicks: ({ areTicks, block }) => !areTicks && !areRankings(block),
  narrow: ({ block, areTicks, online }) => block.length < ((online ? !online.hasEntries : areTicks) ? 2 : 3),
  unlikeEntries: ({ block }) => varyInSize(block) && markersIn(block).length === 0,
  tinySide: ({ rows, block, areTicks, online }) =>
    rows.length > ROWS.large && block.length <= 2 && !areTicks && !online?.isDistinct,
  runsAsEdges({ couldBeEdges, block: [us, vs], rows, online, isFull }) {
    const isLong = rows.length > ROWS.large && isFull && !online && !us.hasTicks;
    return couldBeEdges && (isLong || looksListed(us.cells, vs.cells));
  },
  endsInWeight({ couldBeEdges, online, block, areTicks }) {
    const isWeight = (last: Column): boolean =>
      !holds(last, 'numbers') || (!areTicks && (last.isConstant || couldBeStamps(last)));
    return couldBeEdges && block.slice(online ? 1 : 2).some(isWeight);
  },
  otherHeader({ header, block }) {
    const isAmount = (column: Column): boolean =>
      means(column, 'weight', 'amount', 'time', 'measure') && (column.name + block[0].name).length > 2;
    const namesAmounts = block.length <= WIDEST_EDGE_LIST && block.some(isAmount) && !block.every(isAmount);
    return namesAmounts || namesEdgeColumns(header ?? []) || block.every((one) => means(one, 'choice'));
  },
  numberForName({ online, block, rows }) {
    const isWide = block.length > (isSparse(block) ? 2 : WIDEST_EDGE_LIST);
    if (!online || (isWide && rows.length > 4 && countsRows(online))) return false;
    return !most(online.cells, isText) && !means(online, 'blank', 'record', 'identifier');
  },
  badRowNames: ({ online, block }) =>
    online && (!online.isDistinct || (online.index > block[0].index && !means(online, 'blank'))),
  hasRowNames({ online, block: [first, ...rest] }) {
    const isUnderCorner = !isNumber(first.name || '0') && rest.every(({ name }) => isWhole(name));
    const isUnlike = couldName(first) && rest.every(({ hasTicks }) => hasTicks);
    const areNames = !first.hasEntries || means(first, 'blank', 'record', 'identifier', 'side');
    return !online && (isUnderCorner || isUnlike || (areNames && first.isDistinct));
  },
  risingNumbers: ({ online, block: [first], rows }) =>
    !online && couldName(first) && rows.length > 2 && neverFall(first.cells),
};

/** Doubts that the rows are those of a matrix, and that they have names or have none. */
export function doubtsAboutMatrix(layout: Layout): Doubt[] {
  const { rows, online, block } = layout;
  const [zeros, areTicks] = [shareOfZeros(block), block.every(({ hasTicks }) => hasTicks)];
  const isNarrow = block.length >= 2 && block.length <= WIDEST_EDGE_LIST && !holds(online, 'words');
  const couldBeEdges = isNarrow && [...block[0].cells, ...block[1].cells].every(isWhole);
  const isFull = zeros === 0 || (couldBeEdges && !areTicks && !isSparse(block) && rows.length > 4);
  return doubtsFrom(AGAINST_MATRIX, { ...layout, isFull, areTicks, couldBeEdges }, citeRow(rows[0]));
}
