import { edgeCount } from '../../../graph/graph.ts';
import { type Instance, isAboutOneGraph, variant } from '../instance.ts';
import type { Kernel, Scorer } from '../question.ts';
import type { BlockSampler, SampledRanking, SamplerRecipe } from './blocks.ts';
import { CONFIDENCE, confidenceInterval } from './interval.ts';
import { below, blockState, shuffle } from './shuffle.ts';
import { standardErrorOf, type Tally, tallyOf } from './tally.ts';

const STEPS_PER_BLOCK = 2 ** 17;
/** A block is this many times as long if it needs only kernels. */
const KERNEL_SPEED_UP = 8;

/** Sizes are tallied in whole multiples of 1/SCALE, since some are fractions. */
export const SCALE = 2 ** 24;

/** Fills `order` with the row of each arrival, and advances the generator's `state`. */
function drawOrder(order: Int32Array, arrivals: Instance['arrivals'], state: Int32Array): void {
  if (arrivals === 'random') return shuffle(order, state);
  for (let step = 0; step < order.length; step++)
    order[step] = arrivals === 'iid' ? below(order.length, state) : step;
}

/** Samples by running algorithms, all on the same draws. Each trial is seeded from the seed and its own number. */
export class PlainSampler implements BlockSampler {
  readonly trials: number;
  readonly blocks: number;
  readonly recipe?: SamplerRecipe;
  private readonly instance: Instance;
  private readonly scorers: readonly Scorer[];
  private readonly runners: readonly (ReturnType<Kernel> | undefined)[];
  private readonly seed: number;
  private readonly blockTrials: number;
  private readonly order: Int32Array;

  constructor(
    { graph, arrivals, renamed }: Instance,
    scorers: readonly Scorer[],
    trials: number,
    seed: number,
  ) {
    this.instance = { graph, arrivals, renamed };
    this.scorers = scorers;
    this.runners = scorers.map(({ kernel }) => (renamed ? undefined : kernel?.(graph)));
    this.trials = trials;
    this.seed = seed;
    this.order = new Int32Array(graph.neighbours.length);
    const steps = edgeCount(graph) + graph.neighbours.length + graph.offline + 64;
    this.blockTrials = Math.ceil(
      ((this.runners.every(Boolean) ? KERNEL_SPEED_UP : 1) * STEPS_PER_BLOCK) / steps,
    );
    this.blocks = Math.ceil(trials / this.blockTrials);
    const recipes = scorers.map(({ recipe }) => recipe);
    if (recipes.every((recipe) => recipe !== undefined))
      this.recipe = { instance: this.instance, scorers: recipes, trials, seed };
  }

  runBlock(block: number): Tally {
    const { instance, order, runners } = this;
    const first = block * this.blockTrials;
    const sizes = runners.map((): number[] => []);
    const plainTrials: Parameters<Scorer['sizes']>[0][number][] = [];
    const ownState = new Int32Array(4);
    for (let trial = first; trial < Math.min(first + this.blockTrials, this.trials); trial++) {
      const state = blockState(this.seed, trial);
      drawOrder(order, instance.arrivals, state);
      runners.forEach((run, i) => {
        ownState.set(state);
        if (run) sizes[i].push(run(order, ownState));
      });
      if (runners.every(Boolean)) continue;
      const names = instance.renamed ? new Int32Array(instance.graph.offline) : null;
      if (names) shuffle(names, state);
      const graph = isAboutOneGraph(instance) ? instance.graph : variant(instance.graph, order, names);
      plainTrials.push({ graph, seed: [state[0], state[1], state[2], state[3]] });
    }
    return tallyOf(
      this.scorers.map((scorer, i) =>
        (runners[i] ? sizes[i] : scorer.sizes(plainTrials)).map((size) => BigInt(Math.round(size * SCALE))),
      ),
    );
  }

  /** For a single algorithm, on a graph whose maximum matching has this size. */
  summarise(tally: Tally, maximum: number): SampledRanking {
    // A greedy matching, and Balance's, has at least half the size of the maximum. Other forms may pass.
    const isGreedy = (this.scorers[0].form?.(this.instance.graph) ?? 'rule') === 'rule';
    const limits = { least: isGreedy ? (SCALE * maximum) / 2 : 0, most: SCALE * maximum, offline: Infinity };
    const [least, most] = confidenceInterval(tally, limits);
    return {
      value: Number(tally.sums[0]) / SCALE / tally.trials,
      standardError: standardErrorOf(tally, [1 / SCALE]),
      interval: [Math.max(limits.least, least - 1) / SCALE, Math.min(limits.most, most + 1) / SCALE],
      confidence: CONFIDENCE,
      trials: tally.trials,
      seed: this.seed,
    };
  }
}
