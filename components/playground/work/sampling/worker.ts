import type { SamplerRecipe } from '../../../../src/analysis/expectation/sampling/blocks.ts';
import { samplerFrom } from '../../../../src/analysis/expectation/sampling/spread.ts';
import { addTallies, NO_TRIALS, type Tally } from '../../../../src/analysis/expectation/sampling/tally.ts';
import type { Report } from '../../../jobs/protocol.ts';
import { serveJobs } from '../../../jobs/serve.ts';
import { ownAlgorithm } from '../own-algorithm.ts';

/** Every `stride`th block. Each report, and the result, holds the trials since the one before. */
async function sample(
  { recipe, from, stride }: { recipe: SamplerRecipe; from: number; stride: number },
  report: Report<Tally>,
): Promise<Tally> {
  let unsent = NO_TRIALS;
  function handOver(): Tally {
    const tally = unsent;
    unsent = NO_TRIALS;
    return tally;
  }
  const sampler = await samplerFrom(recipe, (source) => ownAlgorithm(source, () => report.often(handOver)));
  for (let block = from; block < sampler.blocks; block += stride) {
    // A report may empty `unsent` while the block runs.
    const tally = sampler.runBlock(block);
    unsent = addTallies(unsent, tally);
    report.often(handOver);
  }
  return unsent;
}

const jobs = { sample };
export type SamplingJobs = typeof jobs;

serveJobs(jobs);
