import { areConstant, isRunningCount, isValue, isWhole, most, shareOf, stemOf } from '../../cells.ts';
import { type Doubt, doubtsFrom, type Signs } from '../../proposal.ts';
import { type Column, countsRows, holds, identifiesRows, isAside, isTime, means } from '../columns.ts';
import type { Layout } from '../layouts.ts';
import { citeRow, filled, filledWidth } from '../rows.ts';
import { looksListed } from './patterns.ts';

interface Subject extends Layout {
  readonly sides: readonly Column[];
  /** The column of the arrivals, if the table could do without it. */
  readonly first: Column | undefined;
  /** The columns that are left out before the vertices. */
  readonly passed: readonly Column[];
}

const hasStrayMark = (name: string): boolean =>
  (name.split(/[([{]/).length !== name.split(/[)\]}]/).length && !/^\w+\)$/.test(name)) ||
  /\w[,;:|]$/.test(name);
const holdsMarks = ({ cells }: Column): boolean => shareOf(filled(cells), hasStrayMark) >= 1 / 2;

const IN_NAMES: Signs<Subject> = {
  markInName: ({ sides, block, offline, split }) =>
    [...sides, ...block.slice(1, 2)].some((side) => !(split && side === offline) && holdsMarks(side)),
  valueForName({ sides, first, passed, offline, block, split, rows }) {
    const isAmount = (side: Column): boolean =>
      means(side, 'weight', 'amount', 'measure') && most(side.cells, isValue);
    const hasValues = sides.some((v) => holds(v, 'arrows', 'attributes', 'nothing', 'truths') || isAmount(v));
    // The column that was passed over would have done better than one of these.
    const hasGap = block.length === 1 && !split && offline.cells.includes('');
    const isConstant = offline.isConstant && !means(offline, 'side') && rows.length > 3;
    const isPoor = hasGap || isConstant || isTime(offline) || means(offline, 'remark');
    return hasValues || (first && isTime(first)) || (passed.length > 0 && isPoor);
  },
  fractionForName: ({ sides }) => sides.some((side) => holds(side, 'fractions') && !side.hasLists),
  recordNumber({ first, rows, header, block, offline }) {
    const areSerial = first?.name && block[1] && block.every((v) => means(v, 'other') && stemOf(v.name));
    if (!first || (offline.index === 1 && (areSerial || means(offline, 'choice')))) return false;
    const areRecords = (header && block.length === 1) || areConstant(rows.map(filledWidth));
    return identifiesRows(first) || (countsRows(first) && areRecords);
  },
  passesColumn: ({ passed }) => passed.length > 0,
  passesNames({ passed, online, offline, rows }) {
    const pairs = new Set(offline.cells.map((v, i) => `${online?.cells[i]}\n${v}`));
    const repeatsEdges = pairs.size <= (3 / 4) * rows.length;
    return passed.some((one) => !isAside(one) || means(one, 'blank') || (repeatsEdges && !isTime(one)));
  },
  weightForName({ table, passed, online, offline, rows }) {
    // A constant word may be half of a name, as in: Ann job 1.
    const isNoSide = (one: Column): boolean =>
      one.isConstant ? table.separator === 'space' : means(one, 'record') && isRunningCount(one.cells);
    const isListed = online && rows.length > 4 && looksListed(online.cells, offline.cells);
    const isSide = isListed || holds(offline, 'words') || means(offline, 'side', 'identifier', 'nothing');
    return !isSide && !passed.every(isNoSide);
  },
};

/** As R and pandas put it in. */
const isIndex = (one: Column): boolean => means(one, 'blank') && one.isDistinct && most(one.cells, isWhole);

/** For edges and lists alike: doubts that the vertices are in the columns that were taken for them. */
export function doubtsAboutNames(layout: Layout): Doubt[] {
  const { rows, columns, online, offline, unused } = layout;
  const before = unused.filter(({ index }) => index < offline.index);
  const passed = before.filter((column) => !holds(column, 'arrows', 'nothing') && !isIndex(column));
  const [sides, first] = [online ? [online, offline] : [offline], columns.length > 2 ? online : undefined];
  return doubtsFrom(IN_NAMES, { ...layout, sides, first, passed }, citeRow(rows[0]));
}
