import type { CompareOptions } from '../analysis/comparison/compare.ts';
import { contenderFor, type GivenAlgorithm } from '../analysis/contender-for.ts';
import { expectedSize as findExpectedSize } from '../analysis/expectation/expected-size.ts';
import {
  type ArrivalModel,
  ARRIVALS,
  type Arrivals,
  MAX_EFFORT,
  MAX_TRIALS,
} from '../analysis/expectation/limits.ts';
import {
  type ExactOptions,
  exactRanking as findExactRanking,
} from '../analysis/expectation/ranking/exact.ts';
import type { SampledRanking } from '../analysis/expectation/sampling/blocks.ts';
import {
  sampleRanking as runSampling,
  type SamplingOptions,
} from '../analysis/expectation/sampling/sample-ranking.ts';
import type { SampledSize, Size } from '../analysis/expectation/size.ts';
import type { Analysis } from '../analysis/report/analysis.ts';
import { analyze as runAnalysis } from '../analysis/report/analyze.ts';
import { LARGEST_WORST } from '../analysis/worst-case/limits.ts';
import {
  type WorstGraph,
  worstGraph as findWorstGraph,
  type WorstOptions,
} from '../analysis/worst-case/worst-graph.ts';
import { InputError, requireFunction, requireInteger, requireOptions, shown } from '../basics/errors.ts';
import { type Graph, requireGraph } from '../graph/graph.ts';
import { MAX_SEED } from '../numbers/random.ts';
import type { Rational } from '../numbers/rational.ts';

/** `trials` and `seed` matter only where an expectation cannot be had exactly. */
export interface ExpectationOptions extends Partial<SamplingOptions> {
  readonly arrivals?: Arrivals;
  /** Multiplies the budget of work for an exact value. */
  readonly effort?: number;
}

export interface AnalyzeOptions extends ExpectationOptions {
  /** One more algorithm to score: a function, or the name of one of the site's. */
  readonly algorithm?: GivenAlgorithm;
}

/** Only the documented options, each checked. */
export function checkedOptions<Model extends ArrivalModel = Arrivals>(
  options: CompareOptions & { readonly arrivals?: Model },
  models: readonly ArrivalModel[] = ARRIVALS,
): typeof options {
  requireOptions(options, '{ trials: 1000, seed: 1 }');
  const { trials, seed, onProgress, arrivals, effort } = options;
  if (trials !== undefined) requireInteger('The number of trials', trials, 1, MAX_TRIALS);
  if (seed !== undefined) requireInteger('The seed', seed, 0, MAX_SEED);
  if (effort !== undefined) requireInteger('The effort', effort, 0, MAX_EFFORT);
  if (onProgress !== undefined && onProgress !== null) requireFunction('onProgress', onProgress);
  if (arrivals !== undefined && !models.includes(arrivals)) {
    throw new InputError(`The arrivals are ${shown(arrivals)}. Give ${models.map(shown).join(' or ')}.`);
  }
  return { trials, seed, onProgress, arrivals, effort };
}

/** Ranking's exact expected size, or null where that needs more work than the budget. */
export function exactRanking(graph: Graph, options: ExactOptions = {}): Rational | null {
  requireGraph(graph);
  requireOptions(options, '{ budget: 1e9 }');
  if (options.onWork !== undefined) requireFunction('onWork', options.onWork);
  return findExactRanking(graph, options);
}

/** Ranking's expected size, estimated from seeded random rank orders. */
export function sampleRanking(graph: Graph, options: SamplingOptions): SampledRanking {
  requireGraph(graph);
  checkedOptions(options);
  return runSampling(graph, options);
}

/** An algorithm's expected size: exact within a budget of work, and otherwise sampled. */
export function expectedSize(
  graph: Graph,
  algorithm: GivenAlgorithm,
  options: ExpectationOptions = {},
): Size | SampledSize {
  requireGraph(graph);
  const { arrivals, ...rest } = checkedOptions(options);
  return findExpectedSize({ scorer: contenderFor(algorithm), graph, arrivals }, rest);
}

/** The graph with n vertices a side on which an algorithm does worst. `onProgress` is told what share is done. */
export function worstGraph(n: number, algorithm: GivenAlgorithm, options: WorstOptions = {}): WorstGraph {
  requireInteger('The number of vertices a side', n, 1, LARGEST_WORST);
  checkedOptions(options);
  return findWorstGraph(contenderFor(algorithm), n, options);
}

/** Runs every algorithm on a graph. The same graph and options give the same result on every machine. */
export function analyze(graph: Graph, options: AnalyzeOptions = {}): Analysis {
  requireGraph(graph);
  const checked = checkedOptions(options);
  return runAnalysis(graph, {
    ...checked,
    algorithm: options.algorithm === undefined ? undefined : contenderFor(options.algorithm),
  });
}
