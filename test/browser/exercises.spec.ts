import { expect, type Page, test } from '@playwright/test';
import { FULL } from './support/tiers.ts';

const PAGE = 'game-exercises/';

const exercise = (page: Page, id: string) => page.locator(`.om-exercise:has(#${id})`);
const markOf = (page: Page, id: string) => exercise(page, id).locator('.om-exercise-mark');

test('a formula is marked by keyboard, kept across a reload, and followed in a second tab', async ({
  page,
  context,
}) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto(PAGE, { waitUntil: 'networkidle' });
  expect(scripts.filter((url) => /\/(answer|katex)\..*js$/.test(url))).toEqual([]);

  const box = page.getByLabel('Your formula');
  await page.getByRole('button', { name: 'Type your formula' }).press('Enter');
  await expect(box).toBeFocused();
  await page.keyboard.type('1/n\n');
  await expect(markOf(page, 'everyone-served')).toContainText(/Not yet.*n = 3.*1\/6.*1\/3/);

  const other = await context.newPage();
  await other.goto(PAGE);
  await expect(markOf(other, 'everyone-served')).toContainText('Not yet');
  await other.getByLabel('Your formula').fill('(n!)^{-1}');
  await other.getByRole('button', { name: 'Mark my answer' }).click();
  await expect(box).toHaveValue('(n!)^{-1}');
  await page.reload();
  await expect(markOf(page, 'everyone-served')).toContainText('Right, as far as tested');
});

test('a named answer shows how it was read, and a decimal is told to be exact', FULL, async ({ page }) => {
  await page.goto('ranking-guarantee-exercises/');
  const place = exercise(page, 'two-offers');
  await place.getByRole('button', { name: 'Type your formula' }).click();
  for (const [answer, words] of [
    ['0.4715177646857693', /Not yet.*an exact form is wanted/],
    ['U = 4*e^(-1)-1 \\approx 0.47', /Right\..*was read as/],
    ['0.47', /Not yet.*an exact form is wanted/],
  ] as const) {
    await place.getByLabel('Your formula').fill(answer);
    await page.keyboard.press('Enter');
    await expect(markOf(page, 'two-offers')).toContainText(words);
  }
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 700 } });

  test('a mark comes into view when it is asked for', FULL, async ({ page }) => {
    await page.goto(PAGE);
    await page.getByRole('button', { name: 'Type your formula' }).tap();
    await page.getByLabel('Your formula').fill('1/n');
    const submit = page.getByRole('button', { name: 'Mark my answer' });
    await submit.evaluate((button) => button.scrollIntoView({ block: 'end' }));
    await submit.tap();
    await expect(markOf(page, 'everyone-served')).toContainText('Not yet');
    await expect(markOf(page, 'everyone-served')).toBeInViewport({ ratio: 0.99 });
  });

  test('a graph is marked as it is drawn', FULL, async ({ page }) => {
    await page.addInitScript(() => {
      const key = 'online-matching:exercise:shuffle-beats-coins';
      localStorage[key] ??= JSON.stringify({ version: 1, answer: '{7}', submitted: true });
    });
    await page.goto(PAGE);
    await expect(markOf(page, 'shuffle-beats-coins')).toContainText('Not yet');
    for (const u of [1, 2]) await page.getByRole('button', { name: `Edge from u${u} to v3` }).tap();
    await expect(markOf(page, 'shuffle-beats-coins')).toContainText(/Right\. Proved.*9\/4.*7\/3/);
    await page.reload();
    await expect(markOf(page, 'shuffle-beats-coins')).toContainText('Right.');
  });
});

test('an algorithm is run in the sandbox, and its faults are shown', FULL, async ({ page }) => {
  await page.goto(PAGE);
  await page.getByRole('button', { name: 'Write your algorithm' }).click();
  const place = exercise(page, 'escape-the-trap');
  for (const [source, words] of [
    ['export default () => ({ exposed }) => exposed[0];', /Not yet.*fails at/],
    ['export default () => () => missing;', /missing/],
    ['export default ({ random }) => ({ exposed }) => random.pick(exposed);', /Right\. Proved.*67\/24/],
  ] as const) {
    await place.locator('.cm-content').fill(source);
    await place.getByRole('button', { name: 'Mark my answer' }).click();
    await expect(markOf(page, 'escape-the-trap')).toContainText(words);
  }
});

test('the printed text keeps its solutions to the end', FULL, async ({ page }) => {
  await page.goto('print/');
  const titles = await page.locator('.om-exercise > :first-child').allTextContents();
  expect(titles.length).toBeGreaterThanOrEqual(12);
  await expect(page.locator('.om-exercise .om-exercise-part')).toHaveCount(0);
  const last = page.locator('.om-chapter').last();
  await expect(last.locator('.om-solution > :first-child')).toHaveText(titles);
  await expect(last.locator('[data-part=solution]')).toHaveCount(titles.length);
  const labelled = await last
    .locator('p')
    .evaluateAll(
      (all) => all.filter((one) => getComputedStyle(one, '::before').content.includes('Solution')).length,
    );
  expect(labelled).toBe(titles.length);
  await expect(page.locator('.om-contents a').last()).toHaveText('Hints and solutions');
});
