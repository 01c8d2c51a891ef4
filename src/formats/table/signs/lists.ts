import { areConstant, areDistinct, isNumber, neverFall, shareOf } from '../../cells.ts';
import { type Doubt, doubtsFrom, type Signs } from '../../proposal.ts';
import { type Column, holds, means } from '../columns.ts';
import { areSerial, namesEdgeColumns } from '../headings.ts';
import type { Layout } from '../layouts.ts';
import { neighboursIn } from '../neighbour-rows.ts';
import { citeRow, filledWidth } from '../rows.ts';
import { doubtsAboutNames } from './names.ts';
import { areRankings, couldBeStamps, drawOnSameNames } from './patterns.ts';

interface Subject extends Layout {
  /** The neighbours on each row. */
  readonly lists: readonly (readonly string[])[];
  /** Whether the lists have one length. */
  readonly areEven: boolean;
  /** Whether nothing ties the columns together, as a series of headings would. */
  readonly areLoose: boolean;
}

const IN_ANY: Signs<Subject> = {
  secondRow: ({ online }) => online && !online.isDistinct,
  // Rows with no names are plausible only as rankings, or as sets of numbers in rising order.
  startsWithName({ table, online, offline, block, lists }) {
    if (online || offline.index > 0 || (!offline.isDistinct && areRankings(block))) return false;
    const later = new Set(lists.flatMap((list) => list.slice(1)));
    const areSets = lists.every(neverFall) && offline.isDistinct && offline.cells.some((v) => later.has(v));
    return !areSets || table.separator === 'colon' || lists.every((list) => list.length <= 2);
  },
};

/** A name with one in it may be a list, so that reading is at least offered. */
const holdsSeparator = ({ cells }: Column): boolean => cells.some((cell) => /[,;|]/.test(cell));
const hasCodes = ({ cells }: Column): boolean => /\d/.test(cells.join());
const endsInOne = (list: readonly string[]): boolean => list.length === 2 && list[1] === '1';

/** Unless a colon, or the way in which a cell comes apart, shows that there are lists. */
const IN_UNMARKED: Signs<Subject> = {
  brokenList: ({ rows, lists, offline, areLoose }) =>
    shareOf(lists, (list) => !areDistinct(list)) > (means(offline, 'choice') ? 1 / 2 : 1 / 10) ||
    (areLoose && rows.some((row) => row.cells.slice(1, filledWidth(row)).includes(''))),
  unmarked({ header, block, offline, split, areLoose, areEven }) {
    const areEntries = block.every((one) => (means(offline, 'choice') ? one.hasTicks : one.hasEntries));
    const holdsEntries = areEntries && (header ?? (areEven && block.every(({ hasTicks }) => hasTicks)));
    // One heading in the plural may stand for the rest of the row.
    const hasOwnHeadings = header && !(header.length === offline.index + 1 && /s$|list/i.test(offline.name));
    return (split && !holdsSeparator(offline)) || holdsEntries || (areLoose && hasOwnHeadings);
  },
  lessLikely: ({ split, offline }) => split && holdsSeparator(offline),
};

const IN_LOOSE: Signs<Subject> = {
  notLists({ table: { titles = [], first, body }, header, online, block, lists, areEven }) {
    const widths = [...titles, first, ...body].map(({ cells }) => cells.length);
    const needsQuotes = widths.length > 5 && widths.filter((width) => width !== 2).length === 1;
    const areMixed = holds(block[0], 'words')
      ? block.some((column) => holds(column, 'numbers')) || (areEven && !areConstant(block.map(hasCodes)))
      : holds(block[1], 'words') || (!areConstant(block.map(couldBeStamps)) && areEven);
    const hasValues = block.some((column) => holds(column, 'fractions', 'times', 'attributes', 'truths'));
    const areEdges = lists.every(({ length }) => length < (online ? 2 : 3)) || namesEdgeColumns(header ?? []);
    return areEdges || lists.every(endsInOne) || needsQuotes || areMixed || hasValues;
  },
  unlikeColumns({ areEven, block, lists }) {
    const areUnsorted = lists.flat().every(isNumber) && !lists.every(neverFall);
    return areEven && (!drawOnSameNames(block[0], block[1]) || areUnsorted);
  },
};

/** Doubts that the rows list neighbours. */
export function doubtsAboutLists(layout: Layout): Doubt[] {
  const { table, rows, block, offline, split } = layout;
  const lists = rows.map((row) => neighboursIn(row, layout));
  const isMarked = table.separator === 'colon' || (split && offline.hasLists && table.body.length > 0);
  const areLoose = !isMarked && !split && !areSerial(offline.name, block[1]?.name);
  const signs = { ...IN_ANY, ...(!isMarked && IN_UNMARKED), ...(areLoose && IN_LOOSE) };
  const subject = { ...layout, lists, areEven: areConstant(lists.map(({ length }) => length)), areLoose };
  return [...doubtsAboutNames(layout), ...doubtsFrom(signs, subject, citeRow(rows[0]))];
}
