import { areConstant, areDistinct, isNumber, shareOf } from '../cells.ts';
import { isComment, linesOf, take } from '../lines.ts';
import type { Source } from '../proposal.ts';
import { type Separator, SEPARATORS } from '../reading.ts';
import { commonest, DECORATION, GROUP, splitPlain } from './rows.ts';

const BY_PREFERENCE = ['tab', 'semicolon', 'comma', 'pipe', 'double-colon'] as const;
const LONGEST_LOOK = 10_000;
const BRACKETED_CELL = new RegExp(`(?<![^\\s,;|])${GROUP}(?![^\\s,;|])`, 'g');

/** How many lines the separator cuts into the same number of cells. */
function agreement(lines: readonly string[], separator: Separator): number {
  const widths = lines.map((line) => splitPlain(line, separator).length);
  return commonest(widths.filter((width) => width > 1)).count;
}

/** As in `Ann Club 1,5`. */
function hasOnlyDecimalCommas(line: string): boolean {
  const words = splitPlain(line, 'space');
  return words.length > 2 && words.every((word) => /^[^,]*$|^-?\d+,\d+(?:e[-+]?\d+)?$/i.test(word));
}

/** KONECT's files, among others, put spaces between some numbers and tabs between others. */
function mixesTabsAndSpaces(lines: readonly string[]): boolean {
  if (lines.some((line) => /^\t|\t\t/.test(line))) return false;
  const spacedNumbers = (line: string): boolean =>
    /\d \d/.test(line) && splitPlain(line, 'space').every(isNumber);
  const fromFirstTab = lines.slice(lines.findIndex((line) => line.includes('\t')));
  const tabMissing = fromFirstTab.some((line) => !line.includes('\t'));
  return shareOf(lines, spacedNumbers) >= 1 / 2 || (tabMissing && agreement(lines, 'space') === lines.length);
}

/** `Ann: baking, sewing` or `Ann -> baking, sewing`. Without the space a colon may be part of a name. */
function headsLists(lines: readonly string[]): boolean {
  const all = (pattern: RegExp): boolean => lines.every((line) => pattern.test(line));
  const some = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  const areRagged = !areConstant(lines.map((line) => line.split(',').length));
  if ((all(/^[^\s,;:|]+ = /) || (areRagged && all(/^[^,;:|\t]+ [-–] /))) && some(/, /)) return true;
  if (all(/^[^,;:|\t]+(?:->|→)/)) return some(/,(?!\d+$)/) || !some(/ /);
  if (all(/^[^,;:|\t]+:(?:\s|$)/) || (all(/^[^\s,;:|]+:(?!:)/) && some(/^[^\s,;|]+$/))) return true;
  // What follows the colon is a neighbour if it is of a kind with the names after it.
  const lists = lines.map((line) => line.split(':')[1]?.split(/\s*[,;|]\s*|\s+/) ?? []);
  const later = new Set(lists.flatMap((list) => list.slice(1)));
  const areAlike =
    lists.some((list) => later.has(list[0]) || list.length > 2 || /^\p{L}/u.test(list[0] ?? '')) ||
    !areConstant(lists.map(({ length }) => length));
  return all(/^[^,;:|\t]+:[^:]*$/) && areDistinct(lines.map((line) => line.split(':')[0])) && areAlike;
}

export function chooseSeparator({ text, options }: Source): Separator {
  if (options.separator) return options.separator;
  const hint = /^"?sep=(.)/.exec(text)?.[1];
  const hinted = BY_PREFERENCE.find((name) => SEPARATORS[name] === hint);
  if (hinted) return hinted;

  const skipped = (line: string): boolean =>
    DECORATION.test(line) || (options.comments !== false && isComment(line));
  let lines = take(linesOf(text), 200, (line) => !skipped(line.text)).map((line) =>
    line.text
      .slice(0, LONGEST_LOOK)
      .replace(/"[^"]*"/g, 'q')
      .replace(BRACKETED_CELL, 'q')
      .replace(/(?<=\S)(?: +|(?<=,.*)\t)(?:#|\/\/) \D.*/, '')
      .replace(/([,;])\t/g, '$1')
      // Tabs after a lone name are the empty cells of a matrix.
      .replace(/^(?![^\s,;|]+\t+$).*/, (line) => line.trimEnd()),
  );
  if (headsLists(lines)) return 'colon';
  const isCommon = (name: Separator): boolean =>
    shareOf(lines, (one) => one.includes(SEPARATORS[name])) >= 1 / 2;
  const areDecimal = lines.every((line) => !line.includes(',') || hasOnlyDecimalCommas(line));
  const areListsInCells = lines.every((line) => /^[^,;]*,[^,]*$/.test(line));
  if (areDecimal || isCommon('tab') || (isCommon('semicolon') && !areListsInCells))
    lines = lines.map((line) => line.replace(/(?<=\d),(?=\d)/g, '.'));
  const [best] = BY_PREFERENCE.filter(isCommon).sort((a, b) => agreement(lines, b) - agreement(lines, a));
  // As in `std::map Ann`.
  if (best === 'double-colon' && lines.every((line) => /^\S+ \S+$/.test(line))) return 'space';
  if (best === 'tab' && mixesTabsAndSpaces(lines)) return 'space';
  // In a very short table the title can outnumber the rows.
  const last = (['semicolon', 'comma'] as const).find((name) => lines.at(-1)?.includes(SEPARATORS[name]));
  return best ?? (last && agreement(lines, 'space') < lines.length ? last : 'space');
}
