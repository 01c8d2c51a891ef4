import { spreading } from '../../../../src/analysis/expectation/sampling/spread.ts';
import { NO_TRIALS } from '../../../../src/analysis/expectation/sampling/tally.ts';
import { range } from '../../../../src/numbers/counting.ts';
import { WorkerPool } from '../../../jobs/pool.ts';
import { PATIENCE } from '../../../workbench/patience.ts';
import type { SamplingJobs } from './worker.ts';

const samplingWorkers = new WorkerPool<SamplingJobs>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);

/** For use in a worker: spreads a long run over workers of its own, which end when it does. */
export const onWorkers = spreading(
  navigator.hardwareConcurrency || 2,
  async ({ recipe }, first, shares, onTally) => {
    const stop = new AbortController();
    const control = { signal: stop.signal, patience: PATIENCE, onProgress: onTally };
    // While they load, this worker must not fall silent, or it would be taken for an endless loop.
    const pulse = setInterval(() => onTally(NO_TRIALS), PATIENCE.ms / 4);
    try {
      await Promise.all(
        range(first, first + shares - 1).map((from) =>
          samplingWorkers.run('sample', { recipe: recipe!, from, stride: shares }, control).then(onTally),
        ),
      );
    } finally {
      clearInterval(pulse);
      stop.abort();
    }
  },
);
