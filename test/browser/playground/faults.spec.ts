import { expect, test } from '@playwright/test';
import { GOLDEN_LINK } from '../../playground/golden.ts';
import { FULL } from '../support/tiers.ts';
import { button, formulaBox, openFile, ready, results, visit } from './support.ts';

const REMEDY = /did not load.*check your connection and reload/i;
const cutOff = (page, pattern = '**/_astro/*.js') => page.route(pattern, (route) => route.abort());

test(
  'a file that the store has no room for is warned of until the end, and costs nothing else',
  FULL,
  async ({ page }) => {
    await page.addInitScript(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...values) {
        queueMicrotask(() => values[0] instanceof Blob && this.transaction.abort());
        return put.apply(this, values);
      };
    });
    await visit(page);
    await page.getByLabel('Start from').selectOption('MonotoneG');
    await openFile(page, 'wide.txt', '{1}, {100001}');
    const notice = page.locator('.pg-notice[role=status]');
    await expect(notice).toContainText('will not keep your work');
    await formulaBox(page).fill('n = 2');
    await expect(page.getByText('mentions no graph')).toBeVisible();
    await expect(notice).toContainText('will not keep your work');
    await page.reload();
    await expect(notice).toContainText('did not keep wide.txt');
    await expect(formulaBox(page)).toHaveValue('n = 2');
    await expect(page.locator('.pg-title h2')).toHaveText('MonotoneG');
  },
);

test(
  'the link is copied within the click, as WebKit demands, or else offered to copy by hand',
  FULL,
  async ({ page }) => {
    await page.addInitScript(() => {
      async function take(text) {
        if (window.refusing || window.event?.type !== 'click') throw new DOMException('', 'NotAllowedError');
        window.copied = await text();
      }
      navigator.clipboard.writeText = (text) => take(() => text);
      navigator.clipboard.write = ([item]) => take(async () => (await item.getType('text/plain')).text());
    });
    await visit(page);
    await button(page, 'Copy link').click();
    await expect.poll(() => page.evaluate(() => window.copied)).toContain('#v1.playground.');
    await page.evaluate(() => (window.refusing = true));
    await button(page, 'Copy link').click();
    await expect(page.getByLabel('Text to copy')).toHaveValue(await page.evaluate(() => window.copied));
  },
);

test('whatever cannot be fetched says so, and names the remedy', FULL, async ({ page }) => {
  await cutOff(page, '**/worker-*.js');
  await page.goto('playground/');
  await expect(results(page)).toHaveText(/^This browser could not do the work/);
  await expect(results(page)).toContainText(REMEDY);
  await page.unrouteAll();
  await button(page, 'Start again').click();
  await ready(page);

  await cutOff(page);
  await button(page, 'TikZ').click();
  await expect(page.locator('.pg-exports [role=alert]')).toContainText(REMEDY);
  await button(page, 'Copy link').click();
  await expect(page.locator('.pg-title .om-copy')).toContainText(REMEDY);
  await formulaBox(page).fill('n = 2');
  await expect(page.locator('section', { has: formulaBox(page) }).last()).toContainText(REMEDY);
  await page.evaluate((fragment) => (location.hash = fragment), GOLDEN_LINK);
  await expect(page.locator('#link-notice')).toContainText(REMEDY);
  await expect(page.locator('body')).not.toContainText('_astro');
});

test('a playground whose own script cannot be fetched says so', FULL, async ({ page }) => {
  await cutOff(page, '**/_astro/playground.*.js*');
  await page.goto('playground/');
  await expect(page.locator('.om-notice')).toContainText(REMEDY);
});
