import { type Command, InvalidArgumentError, Option } from 'commander';
import { FORMATS, ORDERS, SEPARATORS } from '../../formats/reading.ts';
import { wholeNumber } from '../options.ts';

function twoColumns(text: string): [number, number] {
  const [, online, offline] = /^(\d+),(\d+)$/.exec(text) ?? [];
  if (!online) throw new InvalidArgumentError('Give two column numbers, such as 2,1.');
  return [Number(online), Number(offline)];
}

function columnsOrNone(text: string): number[] {
  if (text === 'none') return [];
  if (!/^\d+(?:,\d+)*$/.test(text))
    throw new InvalidArgumentError('Give column numbers, such as 2,5, or none.');
  return text.split(',').map(Number);
}

/** A flag for each of the `ReadOptions`. */
export function addFileFlags(command: Command): Command {
  return command
    .optionsGroup('How to read the file (worked out from its contents unless given):')
    .addOption(new Option('--format <name>', 'the kind of file').choices(Object.keys(FORMATS)))
    .addOption(new Option('--separator <name>', 'between the fields').choices(Object.keys(SEPARATORS)))
    .option('--encoding <name>', 'such as windows-1251 or shift_jis')
    .option(
      '--skip <lines>',
      'lines above the graph that are not part of it',
      wholeNumber('--skip', 0, 1_000_000),
    )
    .option('--header', 'the first row names the columns, or gives the size')
    .option('--no-header', 'it does not')
    .option('--row-labels', 'a column names the rows')
    .option('--no-row-labels', 'none does')
    .option('--comments', '#, % and // start comments')
    .option('--no-comments', 'they are text')
    .option('--columns <online,offline>', 'the two ends in an edge list, such as 2,1', twoColumns)
    .option(
      '--weight <column>',
      'the column in which 0 or false means no edge',
      wholeNumber('--weight', 1, 200),
    )
    .option('--ignore <columns>', 'columns to leave out, such as 2,5, or none', columnsOrNone)
    .option(
      '--non-edge <value>',
      'an entry that means no edge, such as -1; repeat it for more',
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .option('--keep-zeros', 'a listed edge of weight 0 is an edge')
    .option('--undirected', 'a name is the same vertex at either end of an edge')
    .option('--no-undirected', 'the two sides have separate names')
    .option('--transpose', 'exchange the online and offline sides')
    .addOption(
      new Option('--order <name>', 'in which numbered vertices arrive').choices(Object.keys(ORDERS)),
    );
}
