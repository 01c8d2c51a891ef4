import { counted, grouped } from '../../basics/wording.ts';
import type { Bound, Bounds } from './guarantees.ts';
import { isSampled, type SampledSize, type Size } from '../expectation/size.ts';

const LONGEST_FRACTION = 40;
const PLACES = 6;

export const BOUND_NAMES: Readonly<Record<keyof Bounds, { name: string; claim: string }>> = {
  theorem1: { name: 'Theorem 1', claim: 'Ranking ≥ (1 − 1/e)n' },
  theorem7: { name: 'Theorem 7', claim: 'Balance ≥ Balance on MonotoneG' },
  conjecture5: { name: 'Conjecture 5, strengthened (open)', claim: 'Ranking ≥ Ranking on MonotoneG' },
  mahdianYan: { name: 'Mahdian and Yan', claim: 'Ranking ≥ 0.696n in random order' },
};

export const decimal = (value: number, places = PLACES, fewestPlaces = 0): string =>
  value.toLocaleString('en-US', { maximumFractionDigits: places, minimumFractionDigits: fewestPlaces });

/** An estimate is shown to about two digits of its uncertainty. */
export const placesWithin = (uncertainty: number): number =>
  Math.min(PLACES, Math.max(0, 1 - Math.floor(Math.log10(uncertainty))));

export const placesFor = (size: Size | SampledSize): number =>
  isSampled(size) ? placesWithin(Math.min(widthOf(size), 4 * (size.standardError || Infinity))) : PLACES;

const widthOf = ({ interval }: SampledSize): number => interval[1] - interval[0];

/** Rounded outwards. */
export function intervalOf(size: SampledSize): string {
  const places = placesWithin(widthOf(size));
  const scale = 10 ** places;
  const least = decimal(Math.floor(size.interval[0] * scale) / scale, places);
  return `${least} to ${decimal(Math.ceil(size.interval[1] * scale) / scale, places)}`;
}

/** How far a size can be trusted. */
export function evidenceOf(size: Size | SampledSize): string {
  if (isSampled(size)) {
    const { confidence, standardError: error, trials, seed } = size;
    const beside = error === null ? '' : `, standard error ${decimal(error, placesWithin(error))}`;
    return `sampled: ${100 * confidence}% interval ${intervalOf(size)}${beside}; ${counted(trials, 'trial')}, seed ${seed}`;
  }
  if (size.exact === null) return 'floating point';
  if (size.exact.length > LONGEST_FRACTION)
    return `exact: a fraction of ${grouped(size.exact.length - 1)} digits`;
  return size.exact.includes('/') ? `exact: ${size.exact}` : 'exact';
}

export function standingOf({ standing, margin }: Bound, size: Size | SampledSize): string {
  if (standing === 'equal') return 'met with equality';
  if (standing === 'undecided')
    return `too close to tell, within ${isSampled(size) ? 'sampling' : 'rounding'} error`;
  const rounded = decimal(Math.abs(margin), placesFor(size));
  const distance = rounded === '0' ? Math.abs(margin).toExponential(1) : rounded;
  return `${standing} by ${isSampled(size) ? 'about ' : ''}${distance}`;
}

export const SAMPLING_NOTE =
  'The interval holds whatever the law of the size; the standard error is the typical error. Four times the trials roughly halve both.';

export const RANDOM_ORDER_NOTE =
  'Each size is a mean over all orders of arrival. The paper’s lower bounds hold for every order, and so for the mean, with MonotoneG in its own order. Its upper bounds do not apply.';
