import { printable } from '../../basics/wording.ts';
import type { Reply } from './protocol.ts';

const LONGEST_WARNING = 250;

const SKIPPED =
  'The rule was not called for some arrivals, since they had no exposed neighbour. If it keeps counts or levels of its own, return { choose }, which hears every arrival.';
const DREW_REAL =
  'The code calls random.real(), so its scores can only be sampled. If those numbers just put vertices in order, random.permutation(offline) does the same, and can be scored exactly.';

/** The warnings that correct code may get. */
export const ADVICE: readonly string[] = [SKIPPED, DREW_REAL];

/** What the writer of the code should hear about these runs. */
export const warningsIn = ({ unknownNames = [], form, choices, drewReal }: Reply): string[] => [
  ...unknownNames.map((sentence) => printable(sentence.slice(0, LONGEST_WARNING))),
  ...(form === 'rule' && choices.includes(-1) ? [SKIPPED] : []),
  ...(drewReal ? [DREW_REAL] : []),
];
