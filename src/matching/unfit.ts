import type { CheckResult } from '../checks/result.ts';

export const NEEDS_NO_CHANCE = 'the claim is about deterministic algorithms, and this one draws at random';
export const NEEDS_MATCHING = 'the claim is about integral algorithms, and this one pours';
export const NEEDS_GREED = 'the claim is about greedy algorithms, and this one passes or pours';

/** Why the claim says nothing of the algorithm that was put in for A. Undefined if it does. */
export const whyUnfit = ({ reason }: CheckResult): string | undefined =>
  [NEEDS_NO_CHANCE, NEEDS_MATCHING, NEEDS_GREED].find((why) => reason?.includes(why));
