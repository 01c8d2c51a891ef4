import { expect, test } from 'vitest';
import { runPool } from '../../../src/cli/workers/pool.ts';
import { range } from '../../../src/numbers/counting.ts';

const data = { n: 6, margin: 1, shard: { index: 1, count: 1 }, done: 0 };
const job = { module: 'search-thread', data, threads: 3, tasks: 70, onResult() {} };

test('results come in the order of the tasks', async () => {
  const reported = [];
  await runPool({ ...job, onResult: (_, task) => reported.push(task) });
  expect(reported).toEqual(range(0, 69));
});

test('an error in a thread ends the run', async () => {
  await expect(runPool({ ...job, data: { ...data, n: 99 } })).rejects.toThrow('The size n is 99');
});

test('an error in handling a result ends the run', async () => {
  const onResult = () => {
    throw new Error('disk full');
  };
  await expect(runPool({ ...job, onResult })).rejects.toThrow('disk full');
});
