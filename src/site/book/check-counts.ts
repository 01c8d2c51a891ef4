import { checks } from 'virtual:checks';
import { addressOf } from '../address.ts';

/** How many formulas on a page passed their check when the site was built. */
export function countPassed(slug: string): number {
  return checks.filter(({ source, result }) => source.page === addressOf(slug) && result.verdict === 'holds')
    .length;
}
