import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { checkById, editorOf, expectOutcome, holdWorkers, openCheck, visitCheck } from './support/checks.ts';
import { FULL } from './support/tiers.ts';

const { tex, range } = checkById('ranking-exact');
const wrongTex = tex.replace('- d(n)', '+ d(n)');

test('opened, a check shows both sides and how its symbols are computed', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  const row = check.getByRole('row', { name: /n = 3\b/ });
  await expect(row.getByRole('cell')).toHaveText(['13/6 2.166666667', '13/6 2.166666667']);
  await expect(check.locator('.om-panel-symbols')).toContainText('Markov chain');
});

test('+ d(n) for - d(n) gives the smallest counterexample, and one click restores', async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  await editorOf(check).fill(wrongTex);
  await expectOutcome(check, 'fails');
  await expect(check).toContainText('Your formula, not the site’s');
  await expect(check.locator('.om-counterexample')).toContainText(/n = 2.*3\/2.*5\/2/);
  await expect(check.getByRole('group', { name: 'Preview' }).locator('annotation')).toHaveText(wrongTex);
  await expect(check).toHaveAttribute('data-verdict', 'holds');

  await check.getByRole('button', { name: 'Restore' }).click();
  await expectOutcome(check, 'holds');
  await expect(editorOf(check)).toHaveValue(tex);
  await expect(editorOf(check)).toBeFocused();
  await expect(check).not.toContainText('not the site’s');
});

test('an edit takes the old verdict away at once', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await editorOf(check).fill(wrongTex);
  await expect(check).toContainText('not the site’s');
  await expect(check.locator('.om-panel [data-mark]')).toHaveCount(0);
});

test('an error is pointed at, and closing the panel loses nothing', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  await editorOf(check).fill('d(n) = n + q');
  await expect(check.locator('mark')).toHaveText('q');
  await expect(editorOf(check)).toHaveAttribute('aria-invalid', 'true');
  const toggle = check.getByRole('button', { name: 'Explore' });
  await toggle.click();
  await expect(editorOf(check)).toBeHidden();
  await toggle.click();
  await expect(editorOf(check)).toHaveValue('d(n) = n + q');
});

test('a formula that asks for too much is undecided', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  await editorOf(check).fill('n \\le (10^{10})!');
  await expectOutcome(check, 'undecided');
});

test('the remainder is plotted against a constant that the reader can change', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-asymptotic');
  await expect(check.getByRole('img', { name: /Scaled remainder/ })).toBeVisible();
  await check.getByLabel('Constant in O').fill('0.1');
  await expectOutcome(check, 'fails');
  await expect(check).toContainText('Your formula, not the site’s');
});

test('the range widens, up to its limit', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  await check.getByLabel('Up to n').fill(String(range.to + 5));
  await page.keyboard.press('Enter');
  await expect(check.locator('.om-result-cases')).toContainText(`n = 1…${range.to + 5} `);
  await check.getByLabel('Up to n').fill(String(range.max + 1));
  await page.keyboard.press('Enter');
  await expect(check.locator('.om-result-line')).toContainText('too much work');
});

test('a long run shows progress, can be cancelled, and leaves the check usable', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-lower-bound');
  await check.getByLabel('Up to n').fill(String(checkById('ranking-lower-bound').range.max));
  await page.keyboard.press('Enter');
  await expect(check.locator('.om-result-progress')).toContainText(/n = \d+ of \d+/);
  await check.getByRole('button', { name: 'Cancel' }).click();
  await expect(check.locator('.om-result-line')).toContainText('Cancelled');
  await expect(check.locator('.om-result-line')).toBeFocused();
  await check.getByLabel('Up to n').fill('2');
  await page.keyboard.press('Enter');
  await expectOutcome(check, 'holds');
});

test(
  'a claim about graphs runs on the reader’s graph, and draws a counterexample',
  FULL,
  async ({ page }) => {
    const check = await openCheck(page, 'ranking-lower-bound');
    await check.getByLabel('Your graph').fill('{1,2}, {2');
    await page.keyboard.press('Enter');
    await expect(check.locator('.om-result-line')).toContainText('not a list of neighbour sets');
    await check.getByLabel('Your graph').fill('{1,2,3,4}, {2,3,4}, {3,4}, {4}');
    await page.keyboard.press('Enter');
    await expect(check.getByRole('cell', { name: /67\/24/ })).toBeVisible();
    await editorOf(check).fill('\\rho_n(\\mathrm{Ranking}, G) \\ge 0.7 n');
    await expect(check.getByRole('img', { name: 'The graph {1,2,3,4}, {2,3,4}, {3,4}, {4}' })).toBeVisible();
  },
);

test('a reader’s formula never speaks for the site’s', FULL, async ({ page }) => {
  const release = await holdWorkers(page);
  const check = await visitCheck(page, 'ranking-exact');
  await check.getByRole('button', { name: 'Explore' }).click();
  await editorOf(check).fill('n = 0');
  release();
  await expectOutcome(check, 'fails');
  await expect(check).toHaveAttribute('data-source', 'browser');
  await expect(check).toHaveAttribute('data-verdict', 'holds');
});

test('the panel has its styles on a page with no figure', FULL, async ({ page }) => {
  await page.goto('./');
  const check = page.locator('.om-check').first();
  await check.getByRole('button', { name: 'Explore' }).click();
  await editorOf(check).fill('n < 9');
  await expect(check.locator('.om-editor-preview')).toHaveCSS('contain', 'paint');
  await expect(check.locator('.om-rows')).toHaveCSS('overflow', 'auto');
  await expect(check.locator('.om-legend')).toHaveCSS('display', 'flex');
  await expect(check.locator('.om-panel')).toHaveCSS('display', 'grid');
  await expect(check.locator('.om-copy').first()).toHaveCSS('position', 'relative');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(
    `an open check suits a keyboard, a screen reader and a ${colorScheme} phone`,
    FULL,
    async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width: 360, height: 800 });
      const check = await visitCheck(page, 'ranking-asymptotic');
      await check.getByRole('button', { name: 'Explore' }).press('Enter');
      await expect(check.getByRole('button', { name: 'Explore' })).toHaveAttribute('aria-expanded', 'true');
      await expectOutcome(check, 'holds');
      const expectAccessible = async () => {
        expect((await new AxeBuilder({ page }).include('#ranking-asymptotic').analyze()).violations).toEqual(
          [],
        );
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
      };
      await expectAccessible();
      await page.keyboard.press('Tab');
      await expect(editorOf(check)).toBeFocused();
      await page.keyboard.press('Control+Home');
      await page.keyboard.type('1 + ');
      await expectOutcome(check, 'fails');
      await expectAccessible();
    },
  );
}
