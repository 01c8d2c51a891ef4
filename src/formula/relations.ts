import { LimitError } from '../basics/errors.ts';
import { sign, TooClose } from '../numbers/decide.ts';
import { absolute } from '../numbers/integers.ts';
import type { Interval } from '../numbers/interval.ts';
import { Rational, type Sign } from '../numbers/rational.ts';
import { enclose, isNumeric, type Real, sizeOf, subtract } from '../numbers/real.ts';
import type { Work } from '../numbers/work.ts';
import type { Relation } from './tree.ts';

const ALLOWED_SIGNS: Record<Relation, readonly Sign[]> = {
  '=': [0],
  '≃': [0],
  '≠': [-1, 1],
  '<': [-1],
  '≤': [-1, 0],
  '>': [1],
  '≥': [0, 1],
};

/** A tie within the solver's tolerance counts as equality only while the arithmetic has left this many digits. */
const FEWEST_TIED_DIGITS = 4;

const SAMPLES_TOO_CLOSE =
  'the samples agree with the claim, but the sides are within their margin of error, so they cannot confirm it';

/** To how many digits a agrees with a number that differs from it by `gap`. Below 1, these are decimal places. */
function agreeingDigits(a: Real, gap: Interval, work: Work): number {
  const unit = 1n << BigInt(gap.bits);
  const size = absolute(enclose(a, gap.bits, work)?.lo ?? 0n);
  return ((size > unit ? size : unit) / (gap.hi - gap.lo)).toString().length - 1;
}

function compare(a: Real, relation: Relation, b: Real, work: Work): Sign {
  if (a instanceof Rational && b instanceof Rational) {
    work.spend((sizeOf(a) + sizeOf(b)) / 500);
    return a.compare(b);
  }
  const difference = subtract(a, b, work);
  try {
    return sign(difference, work);
  } catch (error) {
    if (!(error instanceof TooClose) || !error.interval) throw error;
    if (work.evidence === 'sampled') throw new LimitError(SAMPLES_TOO_CLOSE);
    const digits = agreeingDigits(a, error.interval, work);
    if (!isNumeric(difference)) {
      throw new LimitError(
        `two values agree to ${digits} digit${digits === 1 ? '' : 's'}, and may be equal, which intervals cannot prove`,
      );
    }
    if (digits < FEWEST_TIED_DIGITS) {
      throw new LimitError("the arithmetic magnifies the solver's tolerance too much to compare two values");
    }
    if (ALLOWED_SIGNS[relation].includes(0)) return 0;
    throw new LimitError(`two values agree within the solver's tolerance, which cannot settle "${relation}"`);
  }
}

/** Whether "a relation b" is true. Throws LimitError rather than guess. */
export const relates = (a: Real, relation: Relation, b: Real, work: Work): boolean =>
  ALLOWED_SIGNS[relation].includes(compare(a, relation, b, work));
