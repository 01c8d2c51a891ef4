import { expect, test } from '@playwright/test';
import { encodeLink } from '../../../components/link/codec.ts';
import links from '../../lab/published-links.json' with { type: 'json' };
import { narration, wake } from '../figures/open-figure.ts';
import { FULL, fullUnless } from '../support/tiers.ts';

const PAGE = 'conjecture-5/';

async function open(page, id, fragment = '') {
  await page.goto(PAGE + fragment);
  const part = page.locator(`#${id}`);
  await wake(part);
  return part;
}

const press = (part, name) => part.getByRole('button', { name, exact: true }).click();
const result = (part) => part.locator('.om-lab-result');

async function runSearch(part, n) {
  await part.getByRole('combobox').selectOption(`${n}`);
  await press(part, 'Run the search');
}

test('the search reruns in the browser and draws the worst graph and the runners-up', async ({ page }) => {
  const lab = await open(page, 'lab-search');
  await expect(result(lab)).toHaveAttribute('data-source', 'build');
  await runSearch(lab, 7);
  await expect(result(lab)).toHaveAttribute('data-source', 'browser');
  await expect(result(lab)).toHaveAttribute('data-minimum', '23633');
  await expect(result(lab)).toContainText('MonotoneG is the only worst triangular graph');
  await expect(lab.getByRole('listitem').first()).toContainText('23,634 (+1)without u6v7');
});

test('a long search shows progress, can be cancelled, and claims nothing', FULL, async ({ page }) => {
  const lab = await open(page, 'lab-search');
  await runSearch(lab, 9);
  await expect.poll(() => lab.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await press(lab, 'Cancel');
  await expect(lab.getByRole('status').first()).toHaveText('Cancelled.');
  await expect(result(lab)).toHaveAttribute('data-n', '6');
  await runSearch(lab, 4);
  await expect(result(lab)).toHaveAttribute('data-minimum', '67');
});

test('the lab says so if its worker cannot load, and can try again', FULL, async ({ page }) => {
  const lab = await open(page, 'lab-search');
  await page.route('**/worker-*.js', (route) => route.abort());
  await runSearch(lab, 5);
  await expect(lab.getByRole('status').first()).toContainText('could not run');
  await expect(result(lab)).toHaveAttribute('data-source', 'build');
  await page.unrouteAll();
  await press(lab, 'Run the search');
  await expect(result(lab)).toHaveAttribute('data-minimum', '411');
});

test('before the script has loaded the forms wait, and the recorded searches can be read', async ({
  page,
}) => {
  const { promise: released, resolve: release } = Promise.withResolvers();
  await page.route('**/_astro/client.*.js', (route) => released.then(() => route.continue()));
  await page.goto(PAGE);
  for (const [id, n, minimum] of [
    ['lab-recorded', 9, '2,160,343'],
    ['lab-recorded-10', 10, '23,897,269'],
  ]) {
    const recorded = page.locator(`#${id}`);
    await expect(recorded.locator('td').first()).toHaveText(new RegExp(`${minimum}\\s*MonotoneG`));
    await expect(recorded).toContainText(`online-matching search ${n} --json`);
  }
  await expect(page.locator('.om-lab-form :is(button, input, select):disabled')).toHaveCount(6);
  const lab = page.locator('#lab-search');
  await lab.getByRole('button', { name: 'Run the search' }).click({ force: true });
  release();
  await runSearch(lab, 4);
  await expect(result(lab)).toHaveAttribute('data-minimum', '67');
  expect(page.url()).not.toContain('?');
});

test('an edited graph is scored against MonotoneG', async ({ page }) => {
  const lab = await open(page, 'lab-challenge');
  await press(lab, 'Edge from u5 to v6');
  await expect(narration(lab)).toContainText('1 above MonotoneG. Ranking’s total is 2,922');
  await lab.getByRole('slider').fill('10');
  await expect(narration(lab)).toContainText(
    'This is MonotoneG, the graph to beat. Ranking’s total is 23,897,269',
  );
});

test(
  'a cancelled local search keeps its findings, and its link replays them',
  FULL,
  async ({ page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    const lab = await open(page, 'lab-local');
    await lab.getByRole('combobox').selectOption('13');
    await lab.getByLabel('Seed').fill('9');
    await lab.getByLabel('Graphs', { exact: true }).fill('50000');
    await press(lab, 'Start');
    await expect(result(lab)).toHaveAttribute('data-n', '13');
    await press(lab, 'Cancel');
    await expect(lab.getByRole('status').first()).toHaveText('Cancelled.');
    const findings = await result(lab).textContent();
    await press(lab, 'Copy link');
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(clipboard).toContain('#v1.lab-local.');

    const link = await clipboard();
    const replay = await context.newPage();
    await replay.goto(link);
    await expect(replay.locator('#lab-local').getByRole('status').first()).toHaveText('Finished.');
    await expect(result(replay.locator('#lab-local'))).toHaveText(findings);
  },
);

test('a seed out of range starts nothing, and stays in its field', FULL, async ({ page }) => {
  const lab = await open(page, 'lab-local');
  await lab.getByLabel('Seed').fill('-3');
  await press(lab, 'Start');
  await expect(lab.locator('input:invalid')).toHaveValue('-3');
  await expect(lab.locator('[data-status]')).toHaveAttribute('data-status', 'idle');
});

for (const [id, text] of Object.entries({
  'lab-search': 'For n = 3, MonotoneG is one of 2 worst triangular graphs.',
  'lab-challenge': 'A tie with MonotoneG.',
  'lab-local': 'For n = 11 and seed 42, nothing found beats MonotoneG. Graphs scored: 300.',
})) {
  test(`the published link to ${id} replays`, fullUnless(id === 'lab-challenge'), async ({ page }) => {
    await expect(await open(page, id, links[id])).toContainText(text);
  });
}

test('a link waits for a click at n = 9, and is refused beyond', FULL, async ({ page }) => {
  const lab = await open(page, 'lab-search', await encodeLink({ id: 'lab-search', state: { n: 9 } }));
  await expect(lab.getByRole('combobox')).toHaveValue('9');
  await expect(lab.locator('[data-status]')).toHaveAttribute('data-status', 'idle');
  await page.goto(PAGE + (await encodeLink({ id: 'lab-search', state: { n: 11 } })));
  await expect(page.locator('#link-notice')).toContainText('Its n is 11');
});

test('a link whose reader cannot be fetched is not called damaged', FULL, async ({ page }) => {
  await page.route('**/_astro/states.*.js', (route) => route.abort());
  await page.goto(PAGE + links['lab-search']);
  await expect(page.locator('#link-notice')).toContainText('did not load');
});

test('the largest editor and local search fit a phone', FULL, async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await open(page, 'lab-local', await encodeLink({ id: 'lab-local', state: { n: 14, seed: 1, graphs: 5 } }));
  await expect(result(page.locator('#lab-local'))).toHaveAttribute('data-n', '14');
  const editor = page.locator('#lab-challenge');
  await wake(editor);
  await editor.getByRole('slider').fill('10');
  await expect(narration(editor)).toContainText('23,897,269');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
