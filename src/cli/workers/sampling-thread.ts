import type { SamplerRecipe } from '../../analysis/expectation/sampling/blocks.ts';
import { samplerFrom } from '../../analysis/expectation/sampling/spread.ts';
import { InputError } from '../../basics/errors.ts';
import { serveTasks } from './pool.ts';
import { loadForThreads } from './run-blocks.ts';

// The main thread ran the first blocks, and has shown the code's output and warnings.
console.error = (): void => {};

await serveTasks(async ({ recipe, first }: { recipe: SamplerRecipe; first: number }) => {
  const sampler = await samplerFrom(recipe, loadForThreads);
  return (task) => {
    try {
      return sampler.runBlock(first + task);
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  };
});
