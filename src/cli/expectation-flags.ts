import { type Command, Option } from 'commander';
import {
  ARRIVAL_WORDS,
  type ArrivalModel,
  ARRIVALS,
  DEFAULT_SEED,
  MAX_EFFORT,
  MAX_TRIALS,
} from '../analysis/expectation/limits.ts';
import { MAX_SEED } from '../numbers/random.ts';
import { wholeNumber } from './options.ts';

/** The flags of every command that finds expected sizes. */
export const addExpectationFlags = (command: Command, models: readonly ArrivalModel[] = ARRIVALS): Command =>
  command
    .addOption(
      new Option('--arrivals <order>', models.map((model) => `${model}: ${ARRIVAL_WORDS[model]}`).join('; '))
        .choices(models)
        .default('given'),
    )
    .option(
      '--trials <T>',
      'runs to sample where a size cannot be exact (default: by size)',
      wholeNumber('--trials', 1, MAX_TRIALS),
    )
    .option('--seed <S>', 'seed of the sampling', wholeNumber('--seed', 0, MAX_SEED), DEFAULT_SEED)
    .option(
      '--effort <E>',
      'multiply the work allowed for an exact expectation',
      wholeNumber('--effort', 0, MAX_EFFORT),
      1,
    )
    .option('--json', 'print JSON');
