import { availableParallelism } from 'node:os';
import type { Contender } from '../../analysis/expectation/contender.ts';
import type { RunBlocks } from '../../analysis/expectation/sampling/blocks.ts';
import { spreading } from '../../analysis/expectation/sampling/spread.ts';
import type { Tally } from '../../analysis/expectation/sampling/tally.ts';
import { runPool } from './pool.ts';

/** An algorithm that other threads can load as well. */
export async function loadForThreads(nameOrFile: string): Promise<Contender> {
  const { loadAlgorithm } = await import('../algorithm.ts');
  return { recipe: { own: nameOrFile }, ...(await loadAlgorithm(nameOrFile)) };
}

/** Runs a sampler's blocks on up to `cores` threads. */
export const onThreads = (cores = availableParallelism(), startMilliseconds?: number): RunBlocks =>
  spreading(
    cores,
    (sampler, first, threads, onTally) =>
      runPool<Tally | null>({
        module: 'sampling-thread',
        data: { recipe: sampler.recipe, first },
        threads,
        tasks: sampler.blocks - first,
        // A block with a fault is run again here, which throws just what one thread would have.
        onResult: (tally, task) => onTally(tally ?? sampler.runBlock(first + task)),
      }),
    startMilliseconds,
  );
