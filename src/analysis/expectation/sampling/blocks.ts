import type { Instance } from '../instance.ts';
import type { PackedGraph } from './packed-graph.ts';
import { addTallies, NO_TRIALS, type Tally } from './tally.ts';

/** An expected size, estimated from seeded trials. */
export interface SampledRanking {
  /** The mean size over the trials. */
  readonly value: number;
  /** Of that mean, as the trials' own spread suggests. Null after a single trial. */
  readonly standardError: number | null;
  /** Holds the expectation with probability at least `confidence`. */
  readonly interval: [number, number];
  readonly confidence: number;
  readonly trials: number;
  readonly seed: number;
}

/** How another thread can make a scorer: from its name, or from what this side of the program loads a reader's code by. */
export type ScorerRecipe = { readonly builtIn: string } | { readonly own: string };

/** Plain data, from which another thread can make the same sampler. */
export type SamplerRecipe = { readonly trials: number; readonly seed: number } & (
  | { readonly packed: PackedGraph }
  | { readonly instance: Instance; readonly scorers: readonly ScorerRecipe[] }
);

/** A run of trials cut into blocks. A block's tally does not depend on where or when it is run. */
export interface BlockSampler {
  readonly trials: number;
  readonly blocks: number;
  readonly recipe?: SamplerRecipe;
  runBlock(block: number): Tally;
}

export type TrialProgress = (done: number, trials: number) => void;

/** A way of running all the blocks: here, on threads or on workers. */
export type RunBlocks = (sampler: BlockSampler, onProgress?: TrialProgress) => Tally | Promise<Tally>;

export function runBlocksHere(sampler: BlockSampler, onProgress?: TrialProgress): Tally {
  let tally = NO_TRIALS;
  for (let block = 0; block < sampler.blocks; block++) {
    tally = addTallies(tally, sampler.runBlock(block));
    onProgress?.(tally.trials, sampler.trials);
  }
  return tally;
}

/** A computation that yields each sampler whose blocks are to be run, and is sent their tally. */
export type Steps<Result> = Generator<BlockSampler, Result, Tally>;

export function finishHere<Result>(steps: Steps<Result>, onProgress?: TrialProgress): Result {
  let step = steps.next();
  while (!step.done) step = steps.next(runBlocksHere(step.value, onProgress));
  return step.value;
}

/** The very same result as `finishHere`. */
export async function finishWith<Result>(
  runBlocks: RunBlocks,
  steps: Steps<Result>,
  onProgress?: TrialProgress,
): Promise<Result> {
  let step = steps.next();
  while (!step.done) step = steps.next(await runBlocks(step.value, onProgress));
  return step.value;
}
