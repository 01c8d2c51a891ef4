import { builtInEntrant } from '../../comparison/entrants.ts';
import { MAXIMUM } from '../maximum-size.ts';
import type { Scorer } from '../question.ts';
import type { BlockSampler, RunBlocks, SamplerRecipe } from './blocks.ts';
import { PlainSampler } from './plain-sampler.ts';
import { Sampler } from './sampler.ts';
import { addTallies, NO_TRIALS, type Tally } from './tally.ts';

/** About what it takes to start a thread and warm it up. The clock decides where blocks run, never their results. */
const START_MILLISECONDS = 250;

/** Runs the blocks from `first` on, on this many other threads, and hands in their tallies. */
export type RunElsewhere = (
  sampler: BlockSampler,
  first: number,
  threads: number,
  onTally: (tally: Tally) => void,
) => Promise<unknown>;

/** Begins on this thread, and moves to as many as `cores` others once the pace shows that they will pay for their start. */
export const spreading =
  (cores: number, runElsewhere: RunElsewhere, startMilliseconds = START_MILLISECONDS): RunBlocks =>
  async (sampler, onProgress) => {
    const { recipe, blocks, trials } = sampler;
    const began = performance.now();
    let tally = NO_TRIALS;
    function add(more: Tally): void {
      tally = addTallies(tally, more);
      onProgress?.(tally.trials, trials);
    }
    for (let block = 0; block < blocks; block++) {
      add(sampler.runBlock(block));
      const [first, spent] = [block + 1, performance.now() - began];
      const starts = (spent * (blocks - first)) / first / startMilliseconds;
      const threads = Math.min(cores, blocks - first, Math.floor(starts / 2));
      if (!recipe || threads < 2 || spent < startMilliseconds / 2) continue;
      await runElsewhere(sampler, first, threads, add);
      break;
    }
    return tally;
  };

/** The other thread's copy of a sampler. */
export async function samplerFrom(
  recipe: SamplerRecipe,
  loadOwn: (own: string) => Promise<Scorer>,
): Promise<BlockSampler> {
  const { trials, seed } = recipe;
  if ('packed' in recipe) return new Sampler(recipe.packed, trials, seed);
  const scorers = recipe.scorers.map((scorer) =>
    'own' in scorer ? loadOwn(scorer.own) : (builtInEntrant(scorer.builtIn)?.scorer ?? MAXIMUM),
  );
  return new PlainSampler(recipe.instance, await Promise.all(scorers), trials, seed);
}
