import { expect, test } from '@playwright/test';
import { PATIENCE_SECONDS } from '../../../src/sandbox/limits.ts';
import { KNOWN, RANKING_BY_REALS } from '../../algorithm-values.ts';
import { button } from '../playground/support.ts';
import { FULL } from '../support/tiers.ts';
import { expectFault, expectScore, openWorkbench, typeCode } from './support.ts';

const theorem = (page, id) => page.locator(`[data-theorem=${id}]`);
const worstMark = (page) => page.locator('.wb-worst [data-mark]');
const headline = (page) => page.locator('[data-stale=false] .wb-headline');

test(
  'a fractional algorithm gets its worst graph, a run in tanks, and Theorems 7 and 8',
  FULL,
  async ({ page }) => {
    await openWorkbench(page);
    await button(page, 'Even split').click();
    await expect(headline(page)).toContainText('2.5 of 4 matched (floating point)');
    await expect(worstMark(page)).toHaveAttribute('data-mark', 'tested');
    await expect(page.locator('.wb-scores thead')).toContainText('Balance');
    await expect(page.locator('.wb-worst .om-tank')).toHaveCount(4);
    await button(page, 'Step forward').click();
    await expect(page.locator('.wb-narration')).toContainText('u1 pours 1. Matched: 1 so far.');
    await expect(page.locator('.wb-worst [data-load="1/2"]')).toHaveCount(2);
    for (const id of ['no-algorithm-beats-balance-on-dn', 'no-guarantee-beats-balance'])
      await expect(theorem(page, id).locator('[data-mark]')).toHaveAttribute('data-mark', 'tested');
    await expect(theorem(page, 'no-guarantee-beats-balance').locator('td').nth(1)).toHaveText(/^≈\s1\.5$/);
    for (const id of ['greedy-rules-tie', 'greedy-half', 'adversary-holds-half'])
      await expect(theorem(page, id)).toContainText(/Does not apply: .* pours/);

    await button(page, 'Balance').click();
    await expect(headline(page)).toContainText('2.8333 of 4');
    await typeCode(
      page,
      'export default () => ({\n  pour: ({ neighbours }) => neighbours.map(() => -1),\n});',
    );
    await expectFault(page, { words: /returned -1 for the neighbour 0.*at arrival 1 /s, line: 2 });
  },
);

test(
  'a plain rule hears of skipped arrivals, and any code of a name that is not given',
  FULL,
  async ({ page }) => {
    const warnings = page.locator('.wb-warnings');
    await openWorkbench(page);
    await typeCode(page, KNOWN[0].source);
    await expect(headline(page)).toContainText('2 of 4 matched (exact)');
    await expect(worstMark(page)).toHaveAttribute('data-mark', 'proved');
    await expect(warnings).toContainText('not called for some arrivals');
    await typeCode(page, 'export default ({ n }) => ({ choose: ({ exposed }) => exposed[0] ?? null });');
    await expect(warnings).toHaveText(/^The code asks for "n".* offline, online, random\.$/);
  },
);

test('the clock waits for a sandbox that is slow to load', FULL, async ({ page, context }) => {
  const requested = new Promise((resolve) => context.route('**/*.wasm', resolve, { times: 1 }));
  await page.clock.install();
  await openWorkbench(page);
  await typeCode(page, KNOWN[0].source);
  const route = await requested;
  await page.clock.fastForward(2000 * PATIENCE_SECONDS);
  await route.continue();
  await expectScore(page, 'monotone', '5');
  await expect(page.locator('.wb-trouble')).toBeEmpty();
});

test('a sandbox that is missing is told in plain words', FULL, async ({ page, context }) => {
  await context.route('**/*.wasm', (route) => route.fulfill({ status: 404 }));
  await openWorkbench(page);
  await typeCode(page, KNOWN[0].source);
  await expect(page.locator('.wb-trouble')).toHaveText(
    'This browser could not run the code (the sandbox did not load; check your connection and reload the page).',
  );
});

test('code that draws real numbers is scored in samples, and says so', FULL, async ({ page }) => {
  await openWorkbench(page);
  await typeCode(page, RANKING_BY_REALS);
  await expect(page.locator('.wb-warnings')).toContainText('random.permutation');
  await expect(headline(page)).toContainText('sampled: about');
  await expect(worstMark(page)).toHaveAttribute('data-mark', 'tested');
  await expect(page.locator('.wb-worst')).toContainText('may lie on either side of the true one');
  await expect(theorem(page, 'greedy-half')).toContainText('sampled');
});
