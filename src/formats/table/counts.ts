// A count that checks out is a count.
import { areConstant, areDistinct, isBit, isFraction, isRunningCount, isWhole, neverFall } from '../cells.ts';
import { ROWS } from '../weights.ts';
import { columnOf, filled, filledWidth, type Row } from './rows.ts';
import type { Table, TableFormat } from './table.ts';

/** A first row of numbers that could give the size of the graph. */
export interface SizeLine {
  /** The numbers of online and offline vertices, if it gives both. */
  readonly sides: readonly number[] | null;
  /** Whether it could be the size of a table in each format. */
  readonly fits: Readonly<Record<TableFormat, boolean>>;
  /** Whether it agrees exactly with the rows, or is plainly not one of them. */
  readonly isTelling: boolean;
  /** Whether it agrees as chance would not. */
  readonly isSure: boolean;
}

function hasRows({ first, body, rows }: Table, count: number): boolean {
  let found = 0;
  if (count >= body.length) for (const { line } of rows()) if (line > first.line && ++found > count) break;
  return found === count;
}

export function readSizeLine(table: Table): SizeLine | null {
  const { first, body, unit } = table;
  const cells = filled(first.cells);
  const areCounts = /^[1-9]\d*(?:,[1-9]\d*){0,2},*$/.test(first.cells.join()) && body.length > 0;
  if (unit === 'item' || !areCounts || isRunningCount(cells) || cells.every(isBit)) return null;
  const numbers = cells.map(Number);
  const [height, width = height, edges = width] = numbers;
  const [us, vs] = [columnOf(body, 0), columnOf(body, 1)];
  const [lastU, lastV] = [us, vs].map((names) => Math.max(...names.map(Number)));
  const [areWords, areBits] = [!us.some(isWhole), body.every((row) => row.cells.every(isBit))];
  const widths = body.map(filledWidth);
  const standsOut = areWords || (body.length > 1 && areConstant(widths) && widths[0] !== cells.length);

  const boundsEnds = lastU <= height && lastV <= (cells.length > 2 ? width : height);
  const [namesU, namesV] = [us, vs].map((names) => new Set(names).size);
  // As in `3 4` above edges from 101, 102 and 103.
  const boundsNames = namesU <= height && namesV <= width && us.every((u) => Number(u) > 10 * height);
  const isApart = (standsOut && (cells.length < 3 || namesU <= height)) || boundsEnds || boundsNames;
  const countsEdges = Math.max(edges, cells.length) > 2 && isApart && hasRows(table, edges);
  const couldCountRows = cells.length < 3 && (table.width > cells.length || areBits);
  const rows = height === table.width ? width : height;
  const hasDegrees = height > 1 && degreeColumn(body, true) === 0 && hasRows(table, height);
  const countsRows = hasDegrees || (couldCountRows && hasRows(table, rows));
  const isMatrix = countsRows && [table.width, body[0].cells.length].some((n) => numbers.includes(n));
  const countsNames = namesU === height && namesV === width;
  // As in `7 4` above edges from 1…4 to 5…7.
  const firstV = Math.min(...vs.map(Number));
  const online = [width, height - width].find((n) => lastU <= n && firstV >= Math.max(n, lastU + 1)) ?? 0;
  const givesTotal = online > 0 && !hasDegrees && lastV <= height && lastV > height / 2;
  // Few of the vertices that a file declares are left without an edge.
  const isTight = lastU <= height && lastU > height / 4 && (cells.length === 1 || lastV <= width);
  const breaksOrder = body.length > 1 && cells.length < 3 && !(height <= Number(us[0]));
  const couldSize = breaksOrder ? isTight || countsNames || givesTotal : boundsNames && cells.length === 2;
  const ofEdges = countsEdges || areWords || couldSize;
  if (!ofEdges && !countsRows) return null;

  const isExact = countsEdges || isMatrix || countsNames || (givesTotal && lastV >= height - 1);
  const hasSides = cells.length - Number(countsEdges && !countsNames && !hasDegrees) > 1;
  const isWide = table.width > (areBits ? 2 : isMatrix ? 3 : Infinity);
  return {
    sides: hasSides ? (givesTotal ? [online, height - online] : numbers) : null,
    fits: { edges: ofEdges && !isWide, matrix: isMatrix, lists: countsRows && !(isMatrix && areBits) },
    isTelling: isExact || (us.includes('0') && !us.includes(cells[0])) || (us.length > 2 && neverFall(us)),
    isSure: areWords || (isExact && (standsOut || body.length >= (isMatrix && areBits ? 3 : ROWS.many))),
  };
}

/** The first or second column, if it gives the number of different neighbours after it on every row. */
export function degreeColumn(rows: readonly Row[], isSized: boolean): number | undefined {
  const lists = rows.map((row) => row.cells.slice(0, filledWidth(row)));
  const [firsts, lasts] = [0, -1].map((at) => lists.map((list) => list.at(at) ?? ''));
  // The numbers could be names, or the centre of a star whose edges have one weight.
  const fewest = areConstant(lists.map(({ length }) => length)) ? 3 : 2;
  if (!isSized && (rows.length < fewest || (areConstant(firsts) && areConstant(lasts)))) return undefined;
  // Degrees that are all 1 must not be the centre of a star, before its leaves in order or their weights.
  const isStar = (at: number): boolean =>
    at > 0 ? lasts.some(isWhole) : !isSized || (areDistinct(lasts) && neverFall(lasts));
  const counts = (at: number): boolean =>
    lists.every((list) => list[at] === String(list.length - at - 1) && areDistinct(list.slice(at + 1))) &&
    (lists.some(({ length }) => length > at + 2) || !isStar(at)) &&
    !lists.flat().some(isFraction);
  return (isSized ? [0, 1] : [Number(areDistinct(firsts))]).find(counts);
}
