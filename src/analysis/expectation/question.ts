import type { Form, Trial } from '../../algorithms/replay/protocol.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Rational } from '../../numbers/rational.ts';
import type { Work } from '../../numbers/work.ts';
import type { Instance } from './instance.ts';
import type { ScorerRecipe } from './sampling/blocks.ts';
import type { Sampler } from './sampling/sampler.ts';

/** Prepares a graph. What it returns gives the size of one run, in which row `order[i]` is the ith arrival. */
export type Kernel = (graph: Graph) => (order: Int32Array, state: Int32Array) => number;

/** Whatever has a size on a graph whose order of arrival is given. */
export interface Scorer {
  /** The expected size. Throws a LimitError where that needs more work than is left, or with `forecast`, where it looks set to. */
  exact(graph: Graph, work: Work, forecast?: boolean): Rational;
  /** The size in each of these seeded runs. */
  sizes(trials: readonly Required<Trial>[]): number[];
  /** The work of one run. */
  runCost(graph: Graph): number;
  /** A fast path that samples one graph. */
  readonly sampler?: (graph: Graph, trials: number, seed: number) => Sampler;
  /** A fast path that gives just what `sizes` does. */
  readonly kernel?: Kernel;
  /** Absent for a plain rule. */
  form?(graph?: Graph): Form;
  readonly recipe?: ScorerRecipe;
}

/** What is the expected size? */
export interface Question extends Instance {
  readonly scorer: Scorer;
}
