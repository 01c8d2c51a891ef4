import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { Referee } from '../algorithms/replay/referee.ts';
import { ALGORITHM_NAMES, contenderNamed } from '../analysis/contender-for.ts';
import { type Contender, createContender } from '../analysis/expectation/contender.ts';
import { InputError } from '../basics/errors.ts';
import { grouped, printable } from '../basics/wording.ts';
import { decode } from '../formats/decode.ts';
import type { Log } from '../sandbox/guest.ts';
import { MAX_LOG_LINES, MAX_SOURCE_LENGTH } from '../sandbox/limits.ts';
import { sandboxOnThread } from './workers/sandbox-on-thread.ts';

/** Writes the code's first lines of output to standard error, where they cannot spoil the results. */
function logPrinter(): (log: Log) => void {
  let written = 0;
  return ({ lines, dropped }) => {
    for (const line of [...lines, ...(dropped > 0 ? [''] : [])]) {
      if (written < MAX_LOG_LINES) console.error(`log: ${printable(line)}`);
      else if (written === MAX_LOG_LINES) console.error(`Output past ${MAX_LOG_LINES} lines is not shown.`);
      written++;
    }
  };
}

function readSource(path: string): string {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry?.isFile()) {
    throw new InputError(
      `"${path}" is neither a file nor an algorithm of the site. Give the path of a module, or one of ${ALGORITHM_NAMES}.`,
    );
  }
  if (entry.size > 4 * MAX_SOURCE_LENGTH)
    throw new InputError(
      `"${path}" is too long to be an algorithm. Give a module of at most ${grouped(MAX_SOURCE_LENGTH)} characters.`,
    );
  try {
    return decode(readFileSync(path), undefined, []).text;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`"${path}" cannot be read (${code}). Check its permissions.`) : error;
  }
}

/** One of the site's algorithms, or else a file, which runs only in the sandbox. */
export async function loadAlgorithm(nameOrFile: string): Promise<Contender> {
  const named = contenderNamed(nameOrFile);
  if (named) return named;
  const harness = await sandboxOnThread(readSource(nameOrFile), logPrinter());
  const name = printable(basename(nameOrFile));
  return createContender(
    name,
    new Referee(harness, 'sandbox', (warning) => console.error(`${name}: ${warning}`)),
  );
}
