import { TOLERANCE } from '../../algorithms/replay/protocol.ts';
import { counted } from '../../basics/wording.ts';
import { ARRIVAL_WORDS } from '../expectation/limits.ts';
import { decimal, placesWithin } from '../report/wording.ts';
import type { Comparison, Estimate } from './compare.ts';

export interface NamedComparison extends Comparison {
  /** What the graph is called. */
  readonly file: string;
}

export const methodOf = ({ arrivals, trials, seed }: Comparison): string =>
  `Arrivals ${ARRIVAL_WORDS[arrivals]}; ${trials > 0 ? `${counted(trials, 'trial')}, seed ${seed}` : 'nothing sampled'}`;

export const ERROR_NOTE =
  'After ± stands one standard error. All algorithms get the same draws. Four times the trials halve the errors.';

/** As “0.8587 ± 0.0003”, or without an error where nothing was sampled. A difference has its sign. */
export function figureOf(estimate: Estimate, part: 'value' | 'ratio', isDifference = false): string {
  // Rounding alone must not put one of two equal algorithms ahead.
  const value = Math.abs(estimate[part]) < TOLERANCE ? 0 : estimate[part];
  const error = part === 'value' ? estimate.standardError : estimate.ratioStandardError;
  const sign = value < 0 ? '−' : value > 0 && isDifference ? '+' : '';
  if (!error) return `${sign}${decimal(Math.abs(value))}${estimate.sampled ? ` ± ${error ?? '?'}` : ''}`;
  const places = placesWithin(error);
  return `${sign}${decimal(Math.abs(value), places, places)} ± ${decimal(error, places, places)}`;
}

/** One graph's table, headings first, in the words that the command and the playground share. */
export const comparisonRows = ({ maximum, results }: Comparison): string[][] => [
  ['', 'Size', 'Ratio', 'Difference', 'In ratio'],
  ['Maximum matching', figureOf(maximum, 'value'), '', '', ''],
  ...results.map((size) => [
    size.name,
    figureOf(size, 'value'),
    figureOf(size, 'ratio'),
    ...(['value', 'ratio'] as const).map((part) =>
      size.difference ? figureOf(size.difference, part, true) : '',
    ),
  ]),
];
