import { requireInteger } from '../../../basics/errors.ts';
import type { Graph } from '../../../graph/graph.ts';
import { MAX_SEED } from '../../../numbers/random.ts';
import { MAX_TRIALS } from '../limits.ts';
import type { BlockSampler, SampledRanking, SamplerRecipe } from './blocks.ts';
import { CONFIDENCE, confidenceInterval } from './interval.ts';
import { createMatcher, type Matcher } from './matcher.ts';
import { type PackedGraph, packGraph } from './packed-graph.ts';
import { blockState, shuffle } from './shuffle.ts';
import { standardErrorOf, type Tally } from './tally.ts';

/** A block has as many trials as it takes to pass about this many edges. */
const EDGES_PER_BLOCK = 2 ** 22;

/** Ranking's fast path for sampling. */
export class Sampler implements BlockSampler {
  readonly blocks: number;
  readonly trials: number;
  readonly recipe: SamplerRecipe;
  private readonly graph: PackedGraph;
  private readonly seed: number;
  private readonly blockTrials: number;
  private readonly match: Matcher;
  private readonly order: Int32Array;

  constructor(graph: PackedGraph, trials: number, seed: number) {
    requireInteger('The number of trials', trials, 1, MAX_TRIALS);
    requireInteger('The seed', seed, 0, MAX_SEED);
    this.graph = graph;
    this.trials = trials;
    this.seed = seed;
    this.recipe = { packed: graph, trials, seed };
    this.blockTrials = Math.ceil(EDGES_PER_BLOCK / (graph.edges + 16));
    this.blocks = Math.ceil(trials / this.blockTrials);
    this.match = createMatcher(graph);
    this.order = new Int32Array(graph.starts.length - 1);
  }

  /** The size in one run. Advances the generator's `state`. */
  runTrial(state: Int32Array): number {
    shuffle(this.order, state);
    return this.match(this.order);
  }

  runBlock(block: number): Tally {
    const trials = Math.min(this.blockTrials, this.trials - block * this.blockTrials);
    const state = blockState(this.seed, block);
    let sum = 0;
    let squares = 0;
    for (let trial = 0; trial < trials; trial++) {
      const size = this.runTrial(state);
      sum += size;
      squares += size * size;
    }
    return { trials, sums: [BigInt(sum)], products: [[BigInt(squares)]] };
  }

  summarise(tally: Tally): SampledRanking {
    const offline = this.order.length;
    // Ranking's matchings are maximal, and any two maximal matchings are within a factor of 2.
    const size = this.match(this.order.map((_, rank) => rank));
    const limits = {
      least: Math.ceil(size / 2),
      most: Math.min(2 * size, this.graph.online, offline),
      offline,
    };
    return {
      value: Number(tally.sums[0]) / tally.trials,
      standardError: standardErrorOf(tally),
      interval: confidenceInterval(tally, limits),
      confidence: CONFIDENCE,
      trials: tally.trials,
      seed: this.seed,
    };
  }
}

export const rankingSampler = (graph: Graph, trials: number, seed: number): Sampler =>
  new Sampler(packGraph(graph), trials, seed);
