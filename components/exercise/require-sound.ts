import { InputError } from '../../src/basics/errors.ts';
import type { Verdict } from '../../src/checks/result.ts';
import { runCheck } from '../../src/matching/run-check.ts';
import { sandboxed } from '../../src/sandbox/contender.ts';
import { isDrawable } from './drawable.ts';
import { requestFor, type Task } from './marking.ts';

async function verdictOn(task: Task, answer: string): Promise<Verdict> {
  if (task.kind === 'graph' && !isDrawable(answer, task.start))
    throw new InputError('A graph must contain the diagonal, and be of the size that the reader is given.');
  const { compiled, algorithm } = requestFor(task, answer);
  return runCheck(compiled, { algorithm: algorithm === undefined ? undefined : await sandboxed(algorithm) })
    .verdict;
}

/** Fails the build unless the solution is marked right, and the wrong answer wrong. */
export async function requireSound(task: Task, right: string, wrong: string): Promise<void> {
  for (const [name, answer, expected] of [
    ['answer', right, 'holds'],
    ['wrong', wrong, 'fails'],
  ]) {
    const found = await verdictOn(task, answer).then(
      (verdict) => verdict !== expected && `Its verdict is "${verdict}", and must be "${expected}".`,
      (error: Error) => error.message,
    );
    if (found) throw new InputError(`In the exercise "${task.id}", mend the attribute "${name}". ${found}`);
  }
}
