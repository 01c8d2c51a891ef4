import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { AlgorithmError } from '../../../src/algorithms/replay/algorithm-error.ts';
import { builtIn } from '../../../src/analysis/algorithm-table.ts';
import { BALANCE } from '../../../src/analysis/expectation/balance-size.ts';
import { MAXIMUM } from '../../../src/analysis/expectation/maximum-size.ts';
import { runBlocksHere } from '../../../src/analysis/expectation/sampling/blocks.ts';
import { PlainSampler } from '../../../src/analysis/expectation/sampling/plain-sampler.ts';
import { rankingSampler } from '../../../src/analysis/expectation/sampling/sampler.ts';
import { loadForThreads, onThreads } from '../../../src/cli/workers/run-blocks.ts';
import { monotoneGraph } from '../../../src/graph/families.ts';

const folder = mkdtempSync(join(tmpdir(), 'threads-'));
afterAll(() => rmSync(folder, { recursive: true }));

const graph = monotoneGraph(300);
const fromCode = (name, code) => {
  writeFileSync(join(folder, name), code);
  return loadForThreads(join(folder, name));
};

/** With no time charged for a start, all blocks but the first go to threads. */
async function expectSameOnThreads(sampler, threads) {
  const expected = runBlocksHere(sampler);
  const runBlock = vi.spyOn(sampler, 'runBlock');
  expect(await onThreads(threads, 0)(sampler)).toEqual(expected);
  expect(runBlock).toHaveBeenCalledOnce();
}

test('a seed gives Ranking the same result on any number of threads', () =>
  expectSameOnThreads(rankingSampler(graph, 1001, 5), 3));

test('so it does a comparison with a file in it', async () => {
  const own = await fromCode(
    'any.js',
    'export default ({ random }) => ({ exposed }) => random.pick(exposed);',
  );
  const scorers = [MAXIMUM, builtIn('least-seen'), BALANCE, own];
  await expectSameOnThreads(new PlainSampler({ graph, arrivals: 'iid' }, scorers, 8, 5), 2);
});

test('a fault on another thread is reported as on one', async () => {
  const own = await fromCode('faulty.js', 'export default () => () => -5;');
  const sampler = new PlainSampler({ graph }, [own], 8, 5);
  vi.spyOn(sampler, 'runBlock').mockReturnValueOnce({ trials: 1, sums: [0n], products: [[0n]] });
  await expect(onThreads(2, 0)(sampler)).rejects.toThrow(AlgorithmError);
});
