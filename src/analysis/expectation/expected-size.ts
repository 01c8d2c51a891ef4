import { edgeCount } from '../../graph/graph.ts';
import { type ExactOptions, unsampledSize } from './exact-size.ts';
import { DEFAULT_EXACT_BUDGET, DEFAULT_SEED, defaultTrials, trialsAtCost, usefulTrials } from './limits.ts';
import { maximumSize } from './maximum-size.ts';
import { isAboutOneGraph } from './instance.ts';
import type { Question, Scorer } from './question.ts';
import { finishHere, type Steps, type TrialProgress } from './sampling/blocks.ts';
import { PlainSampler } from './sampling/plain-sampler.ts';
import { isSampled, type SampledSize, type Size } from './size.ts';

export interface SizeOptions extends ExactOptions {
  /** Multiplies the budget of work for an exact value. Above 1, Ranking's fast path spends it all before it gives up. */
  readonly effort?: number;
  readonly trials?: number;
  /** With this, `trials` can lower the usual number and cannot raise it. */
  readonly atMostUsual?: boolean;
  readonly seed?: number;
  /** Called after each block of trials. */
  readonly onProgress?: TrialProgress;
  /** With this, sampling comes first: it is told a rough estimate, then a better one, while the exact value is sought. */
  readonly onEstimate?: (estimate: SampledSize) => void;
  /** The size of the graph's maximum matching, if it is known already. */
  readonly maximum?: number;
}

/** An exact value this cheap comes sooner than any estimate. */
const GLANCE_BUDGET = 1_000_000;
/** A rough estimate has this share of the default trials. */
const ROUGH_SHARE = 1 / 100;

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

export const sampledSize = (question: Question, trials: number): SampledSize =>
  finishHere(sample(question, trials, {}));
