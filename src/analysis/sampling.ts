import type { Graph } from '../graph/graph.ts';
import { addTallies, NO_TRIALS } from './sample/interval.ts';
import { packGraph } from './sample/packed-graph.ts';
import { type SampledRanking, Sampler } from './sample/sampler.ts';

export { MAX_TRIALS, type SampledRanking } from './sample/sampler.ts';

export interface SamplingOptions {
  readonly trials: number;
  readonly seed: number;
  /** Called after each block of trials. */
  readonly onProgress?: (done: number, trials: number) => void;
}

/** Ranking's expected size, estimated from seeded random rank orders. */
export function sampleRanking(graph: Graph, { trials, seed, onProgress }: SamplingOptions): SampledRanking {
  const sampler = new Sampler(packGraph(graph), trials, seed);
  let tally = NO_TRIALS;
  for (let block = 0; block < sampler.blocks; block++) {
    tally = addTallies(tally, sampler.runBlock(block));
    onProgress?.(tally.trials, trials);
  }
  return sampler.summarise(tally);
}
