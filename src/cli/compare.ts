import { type Command, Option } from 'commander';
import { ARRIVAL_MODELS } from '../analysis/expectation/limits.ts';
import { addFileFlags } from './analyze/file-flags.ts';
import type { Flags } from './compare/run.ts';
import { addExpectationFlags } from './expectation-flags.ts';

export function registerCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('score several algorithms on several graphs, all on the same draws')
    .argument('<file...>', 'graph files, as for analyze')
    .requiredOption(
      '--algorithm <name|file>',
      'once for each: a name such as ranking, least-seen or balance, or a module of your own',
      (algorithm, earlier: string[] = []) => [...earlier, algorithm],
    );
  addExpectationFlags(command, ARRIVAL_MODELS)
    .addOption(new Option('--csv', 'print CSV').conflicts(['json', 'latex']))
    .addOption(new Option('--latex', 'print a LaTeX table').conflicts('json'));
  addFileFlags(command).action(async (paths: string[], flags: Flags) =>
    (await import('./compare/run.ts')).runCompare(paths, flags),
  );
}
