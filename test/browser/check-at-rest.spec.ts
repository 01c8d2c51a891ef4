import { expect, test } from '@playwright/test';
import { CHECKS, checkById, expectOutcome, visitCheck } from './support/checks.ts';
import { FULL } from './support/tiers.ts';

test('the line gives the mark and its extent, in a few words', FULL, async ({ page }) => {
  const check = await visitCheck(page, 'ranking-exact');
  await expect(check.getByText('tested in your browser')).toBeVisible();
  await expect(check.getByText('tested at build time')).toBeHidden();
  await expect(check.locator('.om-check-line')).toContainText(/Proved in Lean\s+for every n/);
  await expect(page.locator('#ranking-asymptotic .om-check-line')).toContainText('O-constant');
});

test('a condition is typeset after the range', FULL, async ({ page }) => {
  const { id } = CHECKS.find(({ where, inline }) => where && !inline);
  const line = (await visitCheck(page, id)).locator('.om-check-line');
  await expect(line).toContainText(' · where ');
  await expect(line.locator('.katex').first()).toBeVisible();
  await line.getByRole('button', { name: 'Explore' }).click();
  await expect(page.locator('.om-result-cases .katex')).toBeVisible();
});

test('a check out of view waits until it is seen', FULL, async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 400 });
  await page.goto('theorem-8/');
  const [first, last] = [
    page.locator('.om-check').first(),
    page.locator('.om-check:not(:has([data-part=run]))').last(),
  ];
  await first.scrollIntoViewIfNeeded();
  await expect(first).toHaveAttribute('data-source', 'browser');
  await expect(last).toHaveAttribute('data-source', 'build');
  await last.scrollIntoViewIfNeeded();
  await expect(last).toHaveAttribute('data-source', 'browser');
});

test('an erratum fails as expected, with its graph drawn', FULL, async ({ page }) => {
  const { id } = CHECKS.find(
    ({ expected, inline, clauses }) =>
      !inline && expected === 'fails' && clauses.some(({ name }) => name === 'G'),
  );
  const check = await visitCheck(page, id);
  await expect(check).toHaveAttribute('data-source', 'browser');
  await expect(check).toContainText('Fails, as expected');
  await expect(check.getByRole('img', { name: /^The graph \{/ })).toBeVisible();
});

test('a linear program waits for a click, and only then loads its solver', FULL, async ({ page }) => {
  const solverRequests: string[] = [];
  page.on('request', (request) => /solver|\.wasm/.test(request.url()) && solverRequests.push(request.url()));
  const { id, expected } = CHECKS.find(({ needsSolver }) => needsSolver);
  const check = await visitCheck(page, id);
  await page.waitForLoadState('networkidle');
  await expect(check.getByText('checked at build time')).toBeVisible();
  expect(solverRequests).toEqual([]);

  await check.getByRole('button', { name: 'Run here' }).click();
  await expect(check).toHaveAttribute('data-source', 'browser');
  await expect(check).toHaveAttribute('data-verdict', expected);
  expect(solverRequests.join()).toContain('.wasm');
});

test('a solver that fails to load is reported, and a second click tries again', FULL, async ({ page }) => {
  await page.route('**/*.wasm', (route) => route.abort());
  const check = await visitCheck(page, CHECKS.find(({ needsSolver }) => needsSolver).id);
  await check.getByRole('button', { name: 'Run here' }).click();
  await expect(check).toContainText('could not run the check');
  await page.unrouteAll();
  await check.getByRole('button', { name: 'Run here' }).click();
  await expect(check).toHaveAttribute('data-source', 'browser');
  await expect(check).not.toContainText('could not run the check');
});

const BREAKAGES = {
  'does not load': (page) => page.route('**/worker-*.js', (route) => route.abort()),
  'is not supported': (page) => page.addInitScript(() => delete window.Worker),
};
for (const [how, breakWorker] of Object.entries(BREAKAGES)) {
  test(`if the worker ${how}, the page says so`, FULL, async ({ page }) => {
    await breakWorker(page);
    const check = await visitCheck(page, 'ranking-exact');
    await expect(check).toContainText('could not run the check');
    await expect(check.getByText('tested at build time')).toBeVisible();
    await expect(check).toHaveAttribute('data-source', 'build');
    await check.getByRole('button', { name: 'Explore' }).click();
    await expectOutcome(check, 'none');
  });
}

test('the browser computes its own verdict, whatever the page claims', async ({ page }) => {
  await page.route(`**${checkById('ranking-exact').page}`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replaceAll('subtract', 'add') });
  });
  const check = await visitCheck(page, 'ranking-exact');
  await expect(check).toHaveAttribute('data-verdict', 'fails');
  await expect(check).toContainText('Fails, unexpectedly');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the verdict is the build’s, and says so', FULL, async ({ page }) => {
    const check = await visitCheck(page, 'ranking-exact');
    await expect(check).toHaveAttribute('data-verdict', 'holds');
    await expect(check).toHaveAttribute('data-source', 'build');
    await expect(check.getByText('tested at build time')).toBeVisible();
    await expect(check.getByRole('button')).toHaveCount(0);
  });
});
