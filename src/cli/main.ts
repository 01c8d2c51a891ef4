#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../basics/errors.ts';
import { packageVersion } from '../catalogue/package.ts';

const BAD_INPUT = 2;

const program = new Command('online-matching')
  .description('Check and explore the mathematics of online bipartite matching.')
  .version(packageVersion())
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

const SUBCOMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  check: async () => (await import('./check.ts')).registerCheck,
  value: async () => (await import('./value.ts')).registerValue,
  analyze: async () => (await import('./analyze.ts')).registerAnalyze,
  compare: async () => (await import('./compare.ts')).registerCompare,
  worst: async () => (await import('./worst.ts')).registerWorst,
  search: async () => (await import('./search.ts')).registerSearch,
  serve: async () => (await import('./serve.ts')).registerServe,
};

// Only the subcommand that is named is loaded. Help and mistakes need them all.
const named = process.argv[2];
for (const load of Object.hasOwn(SUBCOMMANDS, named) ? [SUBCOMMANDS[named]] : Object.values(SUBCOMMANDS))
  (await load())(program);

// A reader such as `head` may close the pipe before the results end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}
