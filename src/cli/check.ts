import type { Command } from 'commander';
import type { CheckFlags } from './check/flags.ts';
import { wholeNumber } from './options.ts';

export function registerCheck(program: Command): void {
  program
    .command('check')
    .description('check the site’s formulas against the algorithms')
    .argument('[id...]', 'the checks to run; all of them if none is named')
    .option('--tex <tex>', 'put this formula in place of one check’s, on the same domain')
    .option('--constant <tex>', 'put this constant in place of that of one check’s O-term')
    .option('--algorithm <name|file>', 'put this algorithm in for A')
    .option(
      '--up-to <n>',
      'the largest n to ask about; only a named check is widened',
      wholeNumber('--up-to', 1, 1000),
    )
    .option('--json', 'print the results as JSON')
    .action(async (ids: string[], flags: CheckFlags) => (await import('./check/run.ts')).check(ids, flags));
}
