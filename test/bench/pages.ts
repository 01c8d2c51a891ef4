import { scrollThrough } from '../browser/support/checks.ts';
import { withBuiltSite } from './built-site.ts';
import { median, type Row } from './measure.ts';
import { measure, until } from './site/measure.ts';

/** One page's figures from `npm run bench:site`, which has them for every page. */
export const theoremPage = (): Promise<Row[]> =>
  withBuiltSite(async (browser, url) => {
    const visits = [];
    for (let visit = 0; visit < 3; visit++) {
      visits.push(
        await measure(browser, `${url}theorem-6/#ranking-exact`, async (page) => {
          await scrollThrough(page);
          await until(page, 'main:not(:has([data-state=running]))');
        }),
      );
    }
    const verdict = median(visits.map((visit) => visit['first verdict'] - visit.load));
    const longest = median(visits.map((visit) => visit['longest task']));
    return [
      ['Theorem 6 in Chromium, from load to the first live verdict', `${verdict} ms`],
      ['The same, longest task on the main thread while all its checks run', `${longest} ms`],
    ];
  });
