import { expect, test } from '@playwright/test';
import { SITE } from '../support/address.ts';

for (const [query, address] of [
  ['derangement', 'derangements/'],
  ['water', 'model/'],
  ['Theorem 6', 'theorem-6/'],
  ['0.264', 'theorem-6/'],
]) {
  test(`finds "${query}", with readable excerpts`, async ({ page }) => {
    await page.goto('references/');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill(query);
    const hits = page.getByRole('dialog').getByRole('link');
    await expect(hits.and(page.locator(`[href$="/${address}"]`))).toBeVisible();
    // TeX, or KaTeX's zero-width spaces, would mean that a formula was indexed more than once.
    for (const excerpt of await hits.allTextContents())
      expect(excerpt).not.toMatch(/\\(frac|rho|mathrm)|\u200b/);
  });
}

test('loads nothing until asked, and works by keyboard alone', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('references/', { waitUntil: 'networkidle' });
  expect(requests.filter((url) => /pagefind|search/.test(url))).toEqual([]);

  await page.keyboard.press('Control+k');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.keyboard.insertText('theorem 1');
  await expect(page.getByRole('dialog').getByRole('link').first()).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${SITE}theorem-1/`);
});

test('says so when nothing is found, and keeps the query as text', async ({ page }) => {
  await page.goto('references/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('"<b>qqqq zzzz</b>"');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText(
    'Nothing found for “"<b>qqqq zzzz</b>"”',
  );
});
