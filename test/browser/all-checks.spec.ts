import { expect, test } from '@playwright/test';
import { BASE_PATH } from './support/address.ts';
import { CATALOGUE, CHECKS } from './support/checks.ts';
import { FULL } from './support/tiers.ts';

const total = CHECKS.length;

test(
  '/checks/ counts the displays, and reruns every check to its expected verdict',
  FULL,
  async ({ page }) => {
    test.setTimeout(900_000);
    await page.goto('checks/');
    const definitions = CATALOGUE.flatMap((entry) => entry.definitions).length;
    const inline = CHECKS.filter((check) => check.inline).length;
    await expect(page.locator('.om-all-checks')).toContainText(`${total - inline} displays checked`);
    await expect(page.locator('.om-all-checks')).toContainText(`${inline} inline formulas checked`);
    await expect(page.locator('.om-all-checks')).toContainText(`${definitions} definitions`);

    await page.getByRole('button', { name: 'Rerun all' }).click();
    await expect(page.locator('#rerun-status')).toContainText('in this browser', { timeout: 800_000 });
    await expect(page.locator('#rerun-status')).toContainText(`${total} of ${total} checks`);
    const shown = await page
      .locator('[data-verdict]')
      .evaluateAll((checks) => checks.map(({ id, dataset }) => `${id} ${dataset.source} ${dataset.verdict}`));
    expect(shown.sort()).toEqual(CHECKS.map(({ id, expected }) => `${id} browser ${expected}`).sort());
  },
);

test('/checks/ does not count a check that could not run', FULL, async ({ page }) => {
  await page.addInitScript(() => delete window.Worker);
  await page.goto('checks/');
  await page.getByRole('button', { name: 'Rerun all' }).click();
  await expect(page.locator('#rerun-status')).toContainText(
    new RegExp(`^0 of ${total} checks.*Could not run`),
  );
});

test('Rerun all starts on the checks in order', FULL, async ({ page }) => {
  await page.goto('checks/');
  await page.getByRole('button', { name: 'Rerun all' }).click();
  await expect(page.locator('#rerun-status')).toContainText(`Running ${total} checks`);
  await expect(page.locator('.om-check').nth(9)).toHaveAttribute('data-source', 'browser');
});

test('checks.json reports every check', async ({ request }) => {
  const { base, checks } = await (await request.get('checks.json')).json();
  expect(base).toBe(BASE_PATH);
  expect(checks).toMatchObject(
    CHECKS.map(({ id, page, tex, expected }) => ({ id, page, tex, expected, verdict: expected })),
  );
  expect(checks.find(({ id }) => id === 'ranking-exact')).toMatchObject({
    evidence: 'exact',
    counterexample: null,
  });
});

test('/checks/ opens at a linked check, and filters by text and by status', FULL, async ({ page }) => {
  await page.goto('checks/#ranking-exact');
  await expect(page.locator('#ranking-exact')).toBeInViewport();
  const shown = page.locator('.om-check:visible');
  for (const text of ['C7NCV', 'theorem 6 ranking-exact']) {
    await page.getByRole('searchbox', { name: 'Filter' }).fill(text);
    await expect(shown).toHaveId('ranking-exact');
  }
  await page.getByText('shown false', { exact: true }).first().click();
  await expect(page.locator('#filter-status')).toContainText('No check matches');
  await page.getByRole('searchbox', { name: 'Filter' }).clear();
  await expect(shown).toHaveCount(CHECKS.filter(({ expected }) => expected === 'fails').length);
});
