import { checks } from 'virtual:checks';
import type { CheckResult } from '../../checks/result.ts';
import { addressOf } from '../address.ts';

/** What the build found for each formula on a page. */
export const resultsOn = (slug: string): CheckResult[] =>
  checks.filter(({ source }) => source.page === addressOf(slug)).map(({ result }) => result);

export const isInLean = ({ proof }: CheckResult): boolean => proof?.method === 'lean';

/** Each status, as it reads after a count. */
export const STATUS_LABELS = {
  proved: 'proved',
  tested: 'tested',
  refuted: 'shown false',
  undecided: 'undecided',
};
