import { expect, test } from '@playwright/test';
import { dragFinger, narration, openFigure, pointIn } from './open-figure.ts';
import { FULL } from '../support/tiers.ts';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });

test('moving a rank, by finger or by key, redraws the arrows and the sequence', FULL, async ({ page }) => {
  const figure = await openFigure(page, 'figure-ascents');
  const rankOf = (v) => figure.getByRole('slider', { name: `Rank of v${v}` });
  const drawn = (name) => expect(figure.getByRole('img', { name, exact: true })).toBeVisible();
  await drawn('The arrows: v7 to v4 to v2; v6 to v3; v5 to v5; v1 to v1.');

  await dragFinger(page, await pointIn(rankOf(7)), await pointIn(rankOf(1)));
  await drawn('The arrows: v7 to v1; v6 to v3; v5 to v4 to v2.');
  await drawn('The sequence: 1, 2, cut, 5, 6, cut, 7, 3, 4, cut.');
  await expect(narration(figure)).toContainText(/leaves v1, v3 and v2 exposed.*3 cuts/);

  await rankOf(2).press('ArrowLeft');
  await expect(rankOf(2)).toBeFocused();
  await drawn('The sequence: 1, 2, cut, 5, 4, 6, cut, 7, 3.');
  await expect(figure.locator('.om-cut')).toHaveCount(2);

  await page.getByRole('button', { name: 'Show step 2 in the figure' }).tap();
  await expect(figure.locator('.om-sequence')).toHaveCSS('opacity', '0');
  await page.getByRole('button', { name: 'Show step 4 in the figure' }).tap();
  await expect(figure.locator('.om-sequence')).toHaveCSS('opacity', '1');
});

test(
  'the counterexample crosses the line, and no longer does without one of its edges',
  FULL,
  async ({ page }) => {
    const figure = await openFigure(page, 'figure-pattern');
    const edge = figure.getByLabel('Edge from u5 to v8');
    await expect(figure.locator('.crosses')).toHaveText('At most 4: 2562 against 2520 +42');
    await edge.tap();
    await expect(narration(figure)).toContainText('obeys the pattern');
    await expect(figure.locator('.crosses')).toHaveCount(0);
    await edge.press('Space');
    await expect(narration(figure)).toContainText('42 rank orders too many');
  },
);
