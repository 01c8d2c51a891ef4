import { expect, test } from '@playwright/test';
import { encodeLink } from '../../../components/link/codec.ts';
import { GOLDEN_LINK, GOLDEN_SESSION, SESSION_KEY } from '../../playground/golden.ts';
import { FULL } from '../support/tiers.ts';
import { button, edge, expectExact, formulaBox, paste, ready, visit } from './support.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const verdict = (page) => page.locator('.om-result-line');

test('edits in the matrix and the drawing change the results, and can be undone', FULL, async ({ page }) => {
  await visit(page);
  await page.getByLabel('Start from').selectOption('MonotoneG');
  await page.getByRole('spinbutton', { name: 'n', exact: true }).fill('3');
  await page.keyboard.press('Enter');
  await expectExact(page, 'balance', '13/6');
  await expect(page.locator('[data-bound=theorem7]')).toHaveAttribute('data-standing', 'equal');

  await edge(page, 'u1 and v3').click();
  await expectExact(page, 'balance', '9/4');
  await expect(page.locator('[data-bound=theorem7]')).toContainText('above by 0.083333');
  await edge(page, 'Edge from u1 to v2').press('Space');
  await expectExact(page, 'balance', '5/2');

  await page.keyboard.press('Control+z');
  await expectExact(page, 'balance', '9/4');
  await button(page, 'Redo').click();
  await expectExact(page, 'balance', '5/2');
});

test('arrivals are reordered from the keyboard', FULL, async ({ page }) => {
  await visit(page);
  await paste(page, '{1,2,3}, {2}, {1}');
  await expectExact(page, 'greedy', '2');
  await button(page, 'Move u1 later').press('Enter');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Move u3 later')).toBeFocused();
  await expectExact(page, 'ranking', '3');
});

test('the algorithms step together', async ({ page }) => {
  await visit(page);
  await page.getByRole('slider').fill('6');
  await expect(page.locator('[data-run=Greedy] h3')).toHaveText('Greedy 3');
  await page.getByRole('slider').fill('1');
  await expect(page.locator('[data-run=Greedy]')).toContainText('u1 takes v1');
  await expect(page.locator('[data-run=Ranking] .om-edge.matched')).toHaveCount(1);
  await expect(page.locator('[data-run=Balance]')).toContainText('pours 1, up to level 1/6');
});

test(
  'a formula is tested on the graph, hunted down, and its counterexample opened',
  FULL,
  async ({ page }) => {
    await visit(page);
    await formulaBox(page).fill('\\rho_n(\\mathrm{Ranking}, G) \\ge \\oops');
    await expect(page.locator('.om-editor-pointer mark')).toContainText('\\oops');
    await formulaBox(page).fill('\\rho_n(\\mathrm{Ranking}, G) \\ge 0.68 n');
    await expect(verdict(page)).toContainText(/Your formula is proved.*graph/);

    await formulaBox(page).fill('\\rho_n(\\mathrm{Ranking}, G) \\ge 0.7 n');
    await page.getByLabel('Test it on').selectOption('all graphs, smallest first');
    await button(page, 'Open the counterexample').click();
    await expectExact(page, 'ranking', '67/24');
  },
);

test('a reload loses nothing', FULL, async ({ page }) => {
  await visit(page);
  await paste(page, 'worker,job\nAnn,x\nAnn,y\nBob,y');
  await edge(page, 'Bob and x').click();
  await formulaBox(page).fill('n = ');
  await page.reload();
  await ready(page);
  await expect(edge(page, 'Bob and x')).toBeChecked();
  await expect(formulaBox(page)).toHaveValue('n = ');
  await button(page, 'Undo').click();
  await expectExact(page, 'ranking', '3/2');
  await button(page, 'Paste').click();
  await expect(page.locator('.pg-paste textarea')).toHaveValue(/^worker,job/);
});

test('a session of version 1 still opens, and a damaged one leaves a page that works', async ({ page }) => {
  await visit(page);
  for (const [saved, expected] of [
    [GOLDEN_SESSION, 'pairs.csv'],
    ['{"version":1', 'could not be restored'],
  ]) {
    await page.evaluate(([key, value]) => localStorage.setItem(key, value), [SESSION_KEY, saved]);
    await visit(page);
    await expect(page.locator('#playground')).toContainText(expected);
  }
});

test('a link restores everything, and later edits outlive a reload', FULL, async ({ page, browser }) => {
  await visit(page, GOLDEN_LINK);
  await expect(verdict(page)).toContainText('The link’s formula fails');
  await edge(page, 'Cy and v1').click();
  await button(page, 'Copy link').click();
  await expect(page.getByText('Copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.reload();
  await expect(edge(page, 'Cy and v1')).toBeChecked();

  const other = await browser.newPage();
  await other.goto(link);
  await expect(edge(other, 'Cy and v1')).toBeChecked();
  await expect(other.getByRole('slider')).toHaveValue('2');
  await expect(other.locator('.pg-notice')).toContainText('came from a link');
  expect(await other.locator('.pg-runs').innerHTML()).toBe(await page.locator('.pg-runs').innerHTML());
  await other.close();
});

test('a link that is not a workspace gets a message above a working page', FULL, async ({ page }) => {
  await visit(page, await encodeLink({ id: 'playground', state: { version: 1, graph: 'no' } }));
  await expect(page.locator('#link-notice')).toContainText('not a graph');
  await expectExact(page, 'ranking', '9/2');
});
