import { InputError } from '../../basics/errors.ts';
import { printable } from '../../basics/wording.ts';
import { edgeCount, type Graph } from '../../graph/graph.ts';
import { BALANCE, balanceSize } from '../expectation/balance-size.ts';
import { unsampledSize } from '../expectation/exact-size.ts';
import type { SizeOptions } from '../expectation/expected-size.ts';
import {
  type ArrivalModel,
  DEFAULT_EXACT_BUDGET,
  DEFAULT_SEED,
  usefulTrials,
} from '../expectation/limits.ts';
import { MAXIMUM } from '../expectation/maximum-size.ts';
import type { Instance } from '../expectation/instance.ts';
import type { Scorer } from '../expectation/question.ts';
import type { Steps } from '../expectation/sampling/blocks.ts';
import { PlainSampler, SCALE } from '../expectation/sampling/plain-sampler.ts';
import { NO_TRIALS, standardErrorOf } from '../expectation/sampling/tally.ts';
import type { Size } from '../expectation/size.ts';

/** An expected size, or the difference of two. */
export interface Estimate {
  readonly value: number;
  /** Over the expected maximum, or 1 if that is 0. */
  readonly ratio: number;
  /** Of `value`. It is 0 if nothing was sampled, and null after a single trial. */
  readonly standardError: number | null;
  readonly ratioStandardError: number | null;
  readonly sampled: boolean;
}

export interface ComparedSize extends Estimate, Size {
  /** As it was asked for. */
  readonly algorithm: string;
  readonly name: string;
  /** This size minus the first algorithm's. Null for the first. */
  readonly difference: Estimate | null;
}

export interface Comparison {
  readonly online: number;
  readonly offline: number;
  readonly edges: number;
  readonly arrivals: ArrivalModel;
  /** 0 if nothing was sampled. */
  readonly trials: number;
  readonly seed: number;
  readonly maximum: Estimate & Size;
  readonly results: readonly ComparedSize[];
}

export interface Entrant extends Pick<ComparedSize, 'algorithm' | 'name'> {
  readonly scorer: Scorer;
}

export interface CompareOptions extends Pick<SizeOptions, 'effort' | 'trials' | 'seed' | 'onProgress'> {
  readonly arrivals?: ArrivalModel;
}

/** Says which of several inputs is the bad one. */
export function blame(name: string, error: unknown): never {
  if (error instanceof InputError) error.message = `${printable(name)}: ${error.message}`;
  throw error;
}

function blamedScorer({ name, scorer }: Entrant): Scorer {
  const blamed =
    <Given extends unknown[], Result>(method: (...given: Given) => Result) =>
    (...given: Given): Result => {
      try {
        return method(...given);
      } catch (error) {
        blame(name, error);
      }
    };
  return {
    ...scorer,
    exact: blamed(scorer.exact),
    sizes: blamed(scorer.sizes),
    runCost: blamed(scorer.runCost),
  };
}

/** The size, where chance has no part in it. */
function certainSize(scorer: Scorer, { graph, arrivals }: Instance): Size | null {
  if (scorer === MAXIMUM && arrivals !== 'iid') return unsampledSize({ scorer, graph }, Infinity);
  if (arrivals !== 'given') return null;
  return scorer.recipe === BALANCE.recipe ? balanceSize(graph) : unsampledSize({ scorer, graph }, 0);
}

/** Sizes that depend on chance are all exact or all left to be sampled, since a difference is sharpest on shared draws. */
function unsampledSizes(
  scorers: readonly Scorer[],
  instance: Instance,
  options: SizeOptions,
): (Size | null)[] {
  const certain = scorers.map((scorer) => certainSize(scorer, instance));
  const budget = (options.effort ?? 1) * DEFAULT_EXACT_BUDGET;
  const all = [...certain];
  const isWhole = scorers.every(
    (scorer, i) => (all[i] ??= unsampledSize({ ...instance, scorer }, budget, options)),
  );
  return isWhole ? all : certain;
}

/** Scores algorithms on the same draws. The same graph and options give the same result on every machine. */
export function* comparisonSteps(
  graph: Graph,
  entrants: readonly Entrant[],
  options: CompareOptions & Pick<SizeOptions, 'onEffort'>,
): Steps<Comparison> {
  const { arrivals = 'given', seed = DEFAULT_SEED } = options;
  const instance = { graph, arrivals };
  const scorers = [MAXIMUM, ...entrants.map(blamedScorer)];
  const known = unsampledSizes(scorers, instance, options);
  const open = scorers.filter((_, i) => !known[i]);
  const trials = (): number =>
    options.trials ?? Math.min(...open.map(({ runCost }) => usefulTrials(runCost(graph))));
  const tally = open.length > 0 ? yield new PlainSampler(instance, open, trials(), seed) : NO_TRIALS;
  const means = scorers.map(
    (scorer, i) => known[i]?.value ?? Number(tally.sums[open.indexOf(scorer)]) / SCALE / tally.trials,
  );
  const maximum = means[0];

  /** Of the ith size, less the jth if one is given. A ratio's error is that of its linear part: the delta method. */
  function estimate(i: number, j?: number): Estimate {
    const value = means[i] - (j === undefined ? 0 : means[j]);
    const ratio = maximum > 0 ? value / maximum : Number(j === undefined);
    const weights = scorers.map((_, k) => Number(k === i) - Number(k === j));
    const sampled = weights.some((weight, k) => weight !== 0 && !known[k]);
    const errorOf = (all: number[], unit: number): number | null =>
      sampled
        ? standardErrorOf(
            tally,
            all.filter((_, k) => !known[k]).map((weight) => weight / unit),
          )
        : 0;
    return {
      value,
      ratio,
      standardError: errorOf(weights, SCALE),
      ratioStandardError: errorOf(weights.with(0, weights[0] - ratio), SCALE * (maximum || 1)),
      sampled,
    };
  }
  const sizeOf = (i: number): Estimate & Size => ({ ...estimate(i), exact: known[i]?.exact ?? null });

  return {
    online: graph.neighbours.length,
    offline: graph.offline,
    edges: edgeCount(graph),
    arrivals,
    trials: tally.trials,
    seed,
    maximum: sizeOf(0),
    results: entrants.map(({ algorithm, name }, at) => ({
      algorithm,
      name,
      ...sizeOf(at + 1),
      difference: at > 0 ? estimate(at + 1, 1) : null,
    })),
  };
}
