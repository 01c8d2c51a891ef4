import { expect, test } from '@playwright/test';
import { labelOf } from '../../../src/site/book/labels.ts';
import { SITE } from '../support/address.ts';
import { FULL } from '../support/tiers.ts';

test('search loads when asked, finds what people type, and works by keyboard alone', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('references/', { waitUntil: 'networkidle' });
  expect(requests.filter((url) => /search/.test(url))).toEqual([]);

  await page.keyboard.press('Control+k');
  const [box, dialog] = [page.getByRole('searchbox'), page.getByRole('dialog')];
  await expect(box).toBeFocused();
  const hits = dialog.getByRole('link');
  for (const [query, first] of [
    ['derangement', 'derangements'],
    ['derangment', 'derangements'],
    ['1-1/e', 'theorem-[13]'],
    ['neighbor', 'model'],
    ['Theorem 6', 'theorem-6'],
    ['rho', 'model'],
    ['0.264', 'theorem-6'],
    [labelOf('edge-bound'), 'prices/#edge-bound'],
  ]) {
    await box.fill(query);
    await expect(hits.first(), query).toHaveAttribute('href', new RegExp(`/${first}(/|$)`));
    // TeX, or KaTeX's zero-width spaces, would mean that a formula was indexed more than once.
    for (const excerpt of await hits.allTextContents()) expect(excerpt).not.toMatch(/\\(frac|mathrm)|\u200b/);
  }
  await box.fill('ran');
  await expect(hits.first()).toContainText(/Rank/);
  await box.fill('water');
  await expect(hits.and(page.locator('[href*="/model/"]'))).toBeVisible();

  for (const query of ['zebra', '"<b>qqqq zzzz</b>"']) {
    await box.fill(query);
    await expect(dialog.getByRole('status')).toContainText(`Nothing found for “${query}”`);
    await expect(hits).toHaveCount(0);
  }

  await box.fill('theorem 1');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${SITE}theorem-1/`);
});

test('search says so when its script or its index cannot be fetched', FULL, async ({ page }) => {
  const status = page.getByRole('dialog').getByRole('status');
  await page.route('**/_astro/search.*.js', (route) => route.abort(), { times: 1 });
  await page.goto('references/');
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(status).toContainText('Search did not load');

  await page.route('**/search-index.json', (route) => route.fulfill({ status: 503, body: 'Busy' }), {
    times: 1,
  });
  await page.reload();
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(status).toContainText('The search index did not load');
  await page.getByRole('searchbox').fill('derangement');
  await expect(status).toContainText('results');
});
