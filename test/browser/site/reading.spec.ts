import { expect, test } from '@playwright/test';
import { SITE } from '../support/address.ts';
import { FULL, fullUnless } from '../support/tiers.ts';

test('hovering a reference to a statement previews it; the pointer may enter the card, and Escape closes it', async ({
  page,
}) => {
  await page.goto('theorem-6/');
  await page.locator('.om-uses').getByRole('link', { name: 'Proposition 2' }).hover();
  const card = page.getByRole('tooltip');
  await expect(card).toContainText('Proposition 2');
  await expect(card.locator('.katex-display').first()).toBeVisible();
  await expect(card.locator('button, [id]')).toHaveCount(0);
  await card.hover();
  await page.waitForTimeout(600);
  await expect(card).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(card).toBeHidden();
});

for (const [kind, link, shown] of [
  ['an equation', 'a[href$="#derangement-series"]', '.katex-display'],
  ['a work', 'a[href$="#oeis-a180191"]', 'cite'],
  ['a symbol', 'a[href$="#symbol-derangements"]', ':text("no fixed point")'],
]) {
  test(
    `focusing a reference to ${kind} previews it until the focus leaves`,
    fullUnless(kind === 'an equation'),
    async ({ page }) => {
      await page.goto('theorem-6/');
      await page.locator(link).first().focus();
      await expect(page.getByRole('tooltip').locator(shown)).toBeVisible();
      await expect(page.locator(link).first()).toHaveAttribute('aria-describedby', 'om-preview');
      await page.locator('#cite summary').focus();
      await expect(page.getByRole('tooltip')).toBeHidden();
    },
  );
}

test('the preview of a false formula says that it is false', FULL, async ({ page }) => {
  await page.goto('theorem-8/');
  await page.locator('.om-erratum a[href$="#erratum-sign"]').first().hover();
  await expect(page.getByRole('tooltip')).toContainText('fails its check');
});

test('a statement lists what it uses, and is listed there in turn', async ({ page }) => {
  await page.goto('theorem-6/');
  await page.locator('.om-uses dd').first().getByRole('link', { name: 'Proposition 2' }).click();
  await expect(page.locator('.om-uses dd').last()).toContainText('Theorem 6');
});

test('the conjecture is open on its page and on the map, whose boxes are links', async ({
  page,
  request,
}) => {
  await page.goto('conjecture-5/');
  await expect(page.locator('#statement .om-open')).toHaveText('Open');
  await page.getByRole('link', { name: 'See it on the map' }).click();
  await expect(page.locator('#node-conjecture-5')).toHaveAttribute('data-standing', 'open');

  const { checks } = await (await request.get('checks.json')).json();
  for (const status of ['proved', 'tested']) {
    const { length } = checks.filter((check) => check.page === '/theorem-6/' && check.status === status);
    await expect(page.locator(`#node-theorem-6 [data-mark=${status}]`)).toHaveText(
      length ? [RegExp(`^\\s*${length}\\s+${status}`)] : [],
    );
  }
  await page.locator('#node-theorem-6').click();
  await expect(page).toHaveURL(`${SITE}theorem-6/`);
});

test(
  'the whole text holds every statement and every check of the chapters',
  FULL,
  async ({ page, request }) => {
    await page.goto('map/');
    const statements = await page.locator('.om-map-node').count();
    await page.goto('print/');
    await expect(page.locator('.om-statement')).toHaveCount(statements);

    const { checks } = await (await request.get('checks.json')).json();
    const inChapters = checks.filter((check) => check.page !== '/' && !check.page.startsWith('/manual/'));
    await expect(page.locator('[data-verdict]')).toHaveCount(inChapters.length);
  },
);

test('the home page offers its game on the first screen of a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto('./');
  await expect(page.locator('#figure-opening .om-figure-live .om-graph')).toBeInViewport({ ratio: 1 });
});
