import { expect, test } from '@playwright/test';
import { encodeLink } from '../../../components/link/codec.ts';
import { GOLDEN_LINK } from '../../playground/golden.ts';
import { button, edge, paste, ready, size, visit } from '../playground/support.ts';
import { FULL } from '../support/tiers.ts';
import { editorOf, expectScore, openWorkbench, typeCode, worstSize } from './support.ts';

const FIRST = 'export default () => ({ exposed }) => exposed[0];';
const LAST = 'export default () => ({ exposed }) => exposed.at(-1);';

const earlierCode = (page) => page.locator('.wb-earlier pre');

async function openListing(page) {
  await page.goto('manual/algorithms/');
  // Code that was saved opens the editor by itself.
  if (await page.evaluate(() => localStorage.getItem('online-matching:algorithm:random') === null))
    await page.getByRole('button', { name: 'Edit' }).first().click();
}

for (const [place, open] of [
  ['the workbench', openWorkbench],
  ['a listing', openListing],
] as const) {
  test(`two tabs of ${place} each keep their code, and the other’s`, FULL, async ({ page, context }) => {
    await open(page);
    await typeCode(page, FIRST);
    const other = await context.newPage();
    await open(other);
    await expect(editorOf(other)).toHaveText(FIRST);
    await typeCode(other, LAST);
    await expect(earlierCode(other)).toHaveText([FIRST]);
    await expect(earlierCode(page)).toHaveText([LAST]);
    await expect(editorOf(page)).toHaveText(FIRST);

    await page.keyboard.type('//');
    await expect(earlierCode(other)).toHaveText([`${FIRST}//`]);
    await other.reload();
    await expect(editorOf(other)).toHaveText(`${FIRST}//`);
    await expect(earlierCode(other)).toHaveText([LAST]);
  });
}

test('two tabs of the playground lose neither graph', FULL, async ({ page, context }) => {
  const other = await context.newPage();
  await Promise.all([visit(page), visit(other)]);
  await paste(page, 'worker,job\nAnn,x\nAnn,y\nBob,y');
  await expect(edge(page, 'Bob and y')).toBeChecked();
  await paste(other, 'worker,job\nCy,x\nCy,y\nDee,y');
  await expect(edge(other, 'Dee and y')).toBeChecked();
  await page.reload();
  await expect(edge(page, 'Dee and y')).toBeChecked();
  await button(page, 'Undo').click();
  await expect(edge(page, 'Bob and y')).toBeChecked();
});

test('undo takes back a starter, and never brings back a link’s code', FULL, async ({ page }) => {
  await openWorkbench(page);
  await typeCode(page, LAST);
  await button(page, 'Random').click();
  await expect(editorOf(page)).toContainText('random.pick');
  await editorOf(page).press('ControlOrMeta+z');
  await expect(editorOf(page)).toHaveText(LAST);
  await expectScore(page, 'monotone', '3');

  const state = { version: 1, source: FIRST, arrivals: 'given', n: 3 };
  await page.evaluate((hash) => (location.hash = hash), await encodeLink({ id: 'workbench', state }));
  await expect(editorOf(page)).toHaveText(FIRST);
  await button(page, 'Back to mine').click();
  await editorOf(page).press('ControlOrMeta+z');
  await expect(editorOf(page)).toHaveText(LAST);
});

test(
  'a reload and a link keep n, the order and the worst graph’s size',
  FULL,
  async ({ page, context, browser }) => {
    const order = (tab) => tab.getByRole('switch', { name: 'Random order of arrival' });
    const slider = (tab) => tab.getByRole('slider', { name: /Vertices a side/ });
    async function expectKept(tab) {
      await expect(slider(tab)).toHaveValue('3');
      await expect(order(tab)).toBeChecked();
      await expect(worstSize(tab, 2)).toHaveAttribute('aria-pressed', 'true');
    }
    await openWorkbench(page);
    await slider(page).fill('3');
    await order(page).check();
    await worstSize(page, 2).click();
    await page.reload();
    await expectKept(page);

    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await button(page, 'Copy link').click();
    await expect(page.getByText('Copied')).toBeVisible();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.close();
    const stranger = await browser.newPage();
    await stranger.goto(link);
    await button(stranger, 'Run this code').click();
    await expectKept(stranger);
    await stranger.close();
  },
);

test('a playground graph from a link reaches the workbench without an edit', FULL, async ({ page }) => {
  await visit(page, GOLDEN_LINK);
  await expect(edge(page, 'Cy and v1')).toBeVisible();
  await ready(page);
  const ranking = await size(page, 'ranking').getAttribute('data-exact');
  expect(ranking).not.toBe('9/2');
  await openWorkbench(page);
  await expectScore(page, 'playground', ranking);
});
