import { LimitError } from '../../basics/errors.ts';
import { edgeCount } from '../../graph/graph.ts';
import { Rational } from '../../numbers/rational.ts';
import { isHopeless, Work } from '../../numbers/work.ts';
import { DEFAULT_EXACT_BUDGET, DEFAULT_SEED, defaultTrials, trialsAtCost, usefulTrials } from './limits.ts';
import { maximumSize } from './maximum-size.ts';
import { isAboutOneGraph, variantCount, variantsOf } from './instance.ts';
import type { Question, Scorer } from './question.ts';
import { finishHere, type Steps, type TrialProgress } from './sampling/blocks.ts';
import { PlainSampler } from './sampling/plain-sampler.ts';
import { exactSize, isSampled, type SampledSize, type Size } from './size.ts';

export interface SizeOptions {
  /** Multiplies the budget of work for an exact value. Above 1, Ranking's fast path spends it all before it gives up. */
  readonly effort?: number;
  readonly trials?: number;
  /** With this, `trials` can lower the usual number and cannot raise it. */
  readonly atMostUsual?: boolean;
  readonly seed?: number;
  /** Called after each block of trials. */
  readonly onProgress?: TrialProgress;
  /** Told now and then what share of the budget is spent. */
  readonly onEffort?: (share: number) => void;
  /** Told the work that an attempt at the exact value took, whether or not it was enough. */
  readonly onWork?: (spent: number) => void;
  /** With this, sampling comes first: it is told a rough estimate, then a better one, while the exact value is sought. */
  readonly onEstimate?: (estimate: SampledSize) => void;
  /** The size of the graph's maximum matching, if it is known already. */
  readonly maximum?: number;
}

/** An exact value this cheap comes sooner than any estimate. */
const GLANCE_BUDGET = 1_000_000;
/** A rough estimate has this share of the default trials. */
const ROUGH_SHARE = 1 / 100;
/** The work of making one of the graphs that a question averages over, and of adding its value. */
const VARIANT_COST = 1000;

class WatchedWork extends Work {
  private readonly onEffort: (share: number) => void;
  private reported = 0;

  constructor(limit: number, onEffort: (share: number) => void) {
    super(limit);
    this.onEffort = onEffort;
  }

  override spend(units: number): void {
    super.spend(units);
    if (this.spent - this.reported > 10 * GLANCE_BUDGET)
      this.onEffort((this.reported = this.spent) / this.limit);
  }
}

/** The exact answer, or null where it needs more work than the budget. */
export function exactExpectation(
  question: Question,
  budget: number,
  { onEffort, onWork }: SizeOptions = {},
): Rational | null {
  const { scorer, graph } = question;
  const work = onEffort ? new WatchedWork(budget, onEffort) : new Work(budget);
  const count = variantCount(question);
  try {
    if (isAboutOneGraph(question)) return scorer.exact(graph, work, budget <= DEFAULT_EXACT_BUDGET);
    if (count * VARIANT_COST > budget) return null;
    let [total, done] = [Rational.ZERO, 0];
    for (const variant of variantsOf(question)) {
      total = total.add(scorer.exact(variant, work));
      work.spend(VARIANT_COST);
      if (isHopeless(work.spent, ++done / count, budget)) return null;
    }
    return total.divide(Rational.of(count));
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  } finally {
    onWork?.(work.spent);
  }
}

/** The same as a size. Amounts that code has poured are doubles, so their sum is not called exact. */
export function unsampledSize(question: Question, budget: number, options?: SizeOptions): Size | null {
  const size = exactExpectation(question, budget, options);
  if (!size) return null;
  return question.scorer.form?.(question.graph) === 'pour'
    ? { exact: null, value: size.toNumber() }
    : exactSize(size);
}

function fastSamplerFor(question: Question): Scorer['sampler'] {
  return isAboutOneGraph(question) ? question.scorer.sampler : undefined;
}

function usualTrials(question: Question): number {
  const { scorer, graph } = question;
  if (fastSamplerFor(question)) return defaultTrials(edgeCount(graph));
  // A seed gives the site's own algorithms the same result in every release, so their default stays.
  const isBuiltIn = scorer.recipe && 'builtIn' in scorer.recipe;
  return (isBuiltIn ? trialsAtCost : usefulTrials)(scorer.runCost(graph));
}

function* sample(question: Question, trials: number, options: SizeOptions): Steps<SampledSize> {
  const { graph, scorer } = question;
  const { seed = DEFAULT_SEED, maximum, onEstimate } = options;
  const sampler =
    fastSamplerFor(question)?.(graph, trials, seed) ?? new PlainSampler(question, [scorer], trials, seed);
  const tally = yield sampler;
  const estimate = {
    exact: null,
    ...(sampler instanceof PlainSampler
      ? sampler.summarise(tally, maximum ?? maximumSize(graph))
      : sampler.summarise(tally)),
  };
  onEstimate?.(estimate);
  return estimate;
}

/** An answer at once: the exact size if that is cheap, and otherwise a rough estimate. */
export function* glance(question: Question, options: SizeOptions): Steps<Size | SampledSize> {
  const exact = unsampledSize(
    question,
    Math.min((options.effort ?? 1) * DEFAULT_EXACT_BUDGET, GLANCE_BUDGET),
  );
  if (exact) return exact;
  const rough = Math.max(10, ROUGH_SHARE * usualTrials(question));
  return yield* sample(question, Math.min(rough, options.trials ?? rough), options);
}

/** "Exact, else sample". If somebody is watching, the sample comes first. */
export function* settle(question: Question, options: SizeOptions): Steps<Size | SampledSize> {
  const { effort = 1, trials, onEstimate } = options;
  const budget = effort * DEFAULT_EXACT_BUDGET;
  const isCapped = trials === undefined || options.atMostUsual;
  const cappedTrials = (): number => Math.min(usualTrials(question), trials ?? Infinity);
  // More trials than usual could take longer than the exact value.
  const estimate = onEstimate && (yield* sample(question, cappedTrials(), options));
  const exact = unsampledSize(question, budget, options);
  if (exact) return exact;
  if (estimate && (isCapped || estimate.trials === trials)) return estimate;
  return yield* sample(question, isCapped ? cappedTrials() : trials, options);
}

/** The exact expected size if that fits the budget of work, and otherwise a sampled interval. */
export function* sizeSteps(question: Question, options: SizeOptions): Steps<Size | SampledSize> {
  const first = options.onEstimate && (yield* glance(question, options));
  return first && !isSampled(first) ? first : yield* settle(question, options);
}

export const expectedSize = (question: Question, options: SizeOptions = {}): Size | SampledSize =>
  finishHere(sizeSteps(question, options), options.onProgress);
