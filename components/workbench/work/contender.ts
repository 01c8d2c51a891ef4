import { harnessHere, Referee } from '../../../src/algorithms/replay/referee.ts';
import { ALGORITHMS } from '../../../src/analysis/algorithm-table.ts';
import { createContender } from '../../../src/analysis/expectation/contender.ts';
import { POURING_ROWS } from '../../../src/analysis/pouring-rows.ts';
import { InputError } from '../../../src/basics/errors.ts';
import type { SandboxedContender } from '../../../src/sandbox/contender.ts';
import { loaded } from '../../jobs/failure.ts';
import { idOfCode } from '../sources.ts';

/** The site's own code needs no sandbox. It gets no fast path either, so that an edit changes nothing but the code. */
async function contenderFor(source: string, onActivity: () => void): Promise<SandboxedContender> {
  const id = idOfCode(source);
  const row = [...ALGORITHMS, ...POURING_ROWS].find((other) => other.id === id);
  if (!row)
    return (await loaded(import('../../../src/sandbox/contender.ts'))).sandboxed(source, { onActivity });
  const harness = harnessHere(row.algorithm);
  const referee = new Referee((request) => (onActivity(), harness(request)), 'built-in');
  return { ...createContender('your algorithm', referee), takeLog: () => ({ lines: [], dropped: 0 }) };
}

/** Does `work` with the code. A fault takes along what the code had written to the console. */
export async function withCode<Result>(
  source: string,
  onActivity: () => void,
  work: (contender: SandboxedContender) => Result,
): Promise<Result> {
  const contender = await contenderFor(source, onActivity);
  try {
    return work(contender);
  } catch (error) {
    throw error instanceof InputError ? Object.assign(error, { log: contender.takeLog() }) : error;
  }
}
