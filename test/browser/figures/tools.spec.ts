import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { FULL, fullUnless } from '../support/tiers.ts';
import { FIGURES, narration, openFigure, wake } from './open-figure.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

test('Present enlarges the drawing, walks the proof by the keys, and gives the focus back', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const figure = await openFigure(page, 'figure-prices');
  const chart = figure.locator('.om-plot > svg');
  const before = await chart.boundingBox();
  await button(figure, 'Present').press('Enter');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toBeFocused();
  expect((await chart.boundingBox()).height).toBeGreaterThan(1.8 * before.height);
  for (const key of ['ArrowRight', 'PageDown', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(dialog).toContainText(/Take the item away.*Step 1 of 6/s);
  await expect(narration(figure)).toContainText('v2 is away');
  await page.keyboard.press('Escape');
  await expect(button(figure, 'Present')).toBeFocused();
  await expect(button(figure, 'Present')).toBeInViewport();
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 667 } });

  test('Present is walked and closed by touch', FULL, async ({ page }) => {
    const figure = await openFigure(page, 'figure-removal');
    await button(figure, 'Present').tap();
    while (await page.getByText('Step 4 of 5').isHidden()) await button(page, 'Next →').tap();
    await expect(narration(figure)).toContainText('The hole vanishes');
    await expect(figure.locator('.om-stage')).toBeInViewport({ ratio: 0.99 });
    await button(page.getByRole('dialog'), 'Close').tap();
    await expect(page.locator('.om-walkthrough > #figure-removal')).toBeInViewport();
  });
});

test('going on in Present shows the rest of a long step first', FULL, async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await button(await openFigure(page, 'figure-backward-edges'), 'Present').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toBeFocused();
  const ending = dialog.getByText('Summing over the rounds');
  for (let press = 1; press <= 2; press++) await page.keyboard.press('PageDown');
  await expect(ending).not.toBeInViewport();
  await expect(async () => {
    await page.keyboard.press('PageDown');
    await expect(ending).toBeInViewport({ timeout: 500 });
  }).toPass();
  await expect(dialog).toContainText('Step 2 of 3');
});

test('Present starts again a figure that opens on its last frame', FULL, async ({ page }) => {
  const figure = await openFigure(page, 'figure-ranking');
  await button(figure, 'Present').click();
  await page.getByRole('dialog').press('ArrowRight');
  await expect(narration(figure)).toContainText('before anything arrives');
  await page.keyboard.press('ArrowRight');
  await expect(narration(figure)).toContainText('u1 finds');
});

const LAB = ['lab-search', 'lab-challenge', 'lab-local'].map((id) => ({ page: 'conjecture-5/', id }));

for (const { page: address, id } of [...FIGURES, ...LAB]) {
  test(`${id} is saved as an SVG that stands alone`, fullUnless(id === 'figure-prices'), async ({ page }) => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.goto(address);
    const figure = page.locator(`#${id}`);
    await wake(figure);
    const labels = await figure.locator('.om-stage:visible svg text').allTextContents();
    const [file] = await Promise.all([page.waitForEvent('download'), button(figure, 'Save as SVG').click()]);
    expect(file.suggestedFilename()).toBe(`${id}.svg`);
    const svg = readFileSync(await file.path(), 'utf8');
    expect(svg).not.toMatch(/var\(|class=|foreignObject|NaN|%"|color\(|light-dark/);
    // The dark theme's ink would not show on white.
    expect(svg).not.toContain('rgb(232, 227, 216)');
    await page.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    await expect(page.locator('parsererror')).toHaveCount(0);
    expect(await page.locator('g > *').count()).toBeGreaterThan(10);
    expect(await page.locator('text').allTextContents()).toEqual(expect.arrayContaining(labels));
  });
}

test('what is done before the scripts arrive is not lost', async ({ page }) => {
  const { promise: used, resolve } = Promise.withResolvers();
  await page.route('**/_astro/*.js', (route) => used.then(() => route.continue()));
  await page.goto('proposition-12/', { waitUntil: 'commit' });
  const figure = page.locator('#figure-level-tanks');
  await figure.getByRole('slider').press('Home');
  await button(figure, 'Step forward').dblclick();
  resolve();
  await expect(narration(figure)).toContainText('u2 pours');
  await expect(figure.getByRole('slider')).toHaveValue('2');
});

test('a step chosen before the scripts arrive is shown', FULL, async ({ page }) => {
  const { promise: used, resolve } = Promise.withResolvers();
  await page.route('**/_astro/*.js', (route) => used.then(() => route.continue()));
  await page.goto('prices/', { waitUntil: 'commit' });
  await page.locator('.om-step-number').first().click();
  resolve();
  await expect(narration(page.locator('#figure-prices'))).toContainText('v2 is away');
});

test('a pinned figure comes to rest, whatever the height of the window', FULL, async ({ page }) => {
  const figure = await openFigure(page, 'figure-averaging');
  for (let height = 560; height <= 720; height += 8) {
    await page.setViewportSize({ width: 1280, height });
    const sizes = await figure.evaluate(async (element) => {
      const seen = [];
      for (let frame = 0; frame < 8; frame++) {
        await new Promise(requestAnimationFrame);
        seen.push(element.offsetHeight);
      }
      return seen.slice(4);
    });
    expect(new Set(sizes).size, `at ${height} px`).toBe(1);
  }
});

test('the averaging figure stays in view beside its steps on a short screen', FULL, async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 620 });
  const figure = await openFigure(page, 'figure-averaging');
  await page.locator('.om-step').last().scrollIntoViewIfNeeded();
  await expect(figure.locator('.om-stage')).toBeInViewport({ ratio: 0.99 });
});
