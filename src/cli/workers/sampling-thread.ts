import type { PackedGraph } from '../../analysis/sample/packed-graph.ts';
import { Sampler } from '../../analysis/sample/sampler.ts';
import { serveTasks } from './pool.ts';

serveTasks(({ graph, trials, seed }: { graph: PackedGraph; trials: number; seed: number }) => {
  const sampler = new Sampler(graph, trials, seed);
  return (block) => sampler.runBlock(block);
});
