import { expect, test } from '@playwright/test';
import { editorOf, openCheck, visitCheck } from './support/checks.ts';
import { FULL } from './support/tiers.ts';

const line = (check) => check.locator('.om-result-line');
const colourOf = (mark) => mark.evaluate((element) => getComputedStyle(element).color);

test('a claim that first fails far out gets its counterexample, just under the box', async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  await editorOf(check).fill('\\rho_n(\\mathrm{Ranking}, D_n) \\ge 0.634 n');
  await expect(line(check)).toHaveText('Your formula fails at n = 141');
  await expect(check.getByRole('img', { name: /logarithmic axis/ })).toContainText('fails at 141');
  await expect(check.locator('.om-check-line [data-mark]')).toBeHidden();
  const [box, verdict] = [await editorOf(check).boundingBox(), await line(check).boundingBox()];
  expect(verdict.y - box.y - box.height).toBeLessThan(verdict.height);
});

test(
  'a claim that fails only at the start is mended in one click, and then proved',
  FULL,
  async ({ page }) => {
    const check = await openCheck(page, 'ranking-exact');
    await editorOf(check).fill('2^n > n^3');
    await check.getByRole('button', { name: 'Add the condition n ≥ 10' }).click();
    await expect(line(check)).toHaveText('Your formula is proved for every n ≥ 10');
    await expect(check.locator('.om-decision')).toContainText('Why it is true');
  },
);

test('digits that are cut are offered with dots', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  await editorOf(check).fill('1 - 1/e \\approx 0.632120558');
  await check.locator('.om-offer').getByRole('button').click();
  await expect(editorOf(check)).toHaveValue(/0\.632120558\\ldots/);
  await expect(line(check)).toContainText('is proved');
});

test('an edited O-term does not inherit the site’s constant', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-asymptotic');
  await editorOf(check).fill('\\rho_n(\\mathrm{Ranking}, D_n) = (1 - 1/e) n + 1 - 2/e + O(1/n^2)');
  await expect(check.getByLabel('Constant in O')).toHaveValue('');
  await expect(line(check)).toHaveText('Your formula is proved for every n ≥ 1');
  await editorOf(check).fill('\\rho_n(\\mathrm{Ranking}, D_n) = (1 - 1/e) n + O(1/n^2)');
  await expect(check.locator('.om-decision')).toContainText('No constant will do');
  await expect(line(check)).toHaveText('Your formula fails whatever the constant');
});

test('what cannot be decided stays tested, with the reason', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  await editorOf(check).fill('\\gcd(n, n + 1) = 1');
  await expect(line(check)).toHaveText('Your formula is tested no counterexample to n = 100');
  await expect(check.locator('.om-decision')).toContainText(/Why it is not proved.+/);
});

test('the open conjecture is tested, and does not look proved', async ({ page }) => {
  await page.goto('conjecture-5/');
  const conjecture = page.locator('#statement .om-check').first();
  await expect(conjecture).toHaveAttribute('data-status', 'tested');
  await expect(conjecture).toContainText(/Tested\s+no counterexample/);
  const tested = await colourOf(conjecture.locator('[data-part=verdict]'));
  const theorem = await visitCheck(page, 'ranking-exact');
  await expect(theorem).toHaveAttribute('data-status', 'proved');
  expect(await colourOf(theorem.locator('[data-part=verdict]'))).not.toBe(tested);
});

test('a formula proved in Lean leads to its proof, and an edited one claims none', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  await expect(check.locator('.om-formal pre')).toContainText('∀');
  await editorOf(check).fill('n \\ge 1');
  await expect(line(check)).toContainText('Your formula is proved for');
  await expect(check.locator('.om-formal')).toHaveCount(0);
  await check.getByRole('button', { name: 'Restore' }).click();
  await check.getByRole('link', { name: 'The proof' }).click();
  await expect(page.locator(':target')).toContainText('ranking_exact');
});
