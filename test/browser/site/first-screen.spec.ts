import { expect, type Page, test } from '@playwright/test';
import { FULL, fullUnless } from '../support/tiers.ts';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 667 } });

const isFootLaidOut = (page: Page) =>
  page.locator('.om-colophon').evaluate((foot) => foot.checkVisibility({ contentVisibilityAuto: true }));

for (const path of ['proposition-13/', 'theorem-6/', 'theorem-1/', 'theorem-3/']) {
  test(
    `${path} leaves its foot for later, and no part in view`,
    fullUnless(path === 'proposition-13/'),
    async ({ page }) => {
      await page.goto(path);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect(await isFootLaidOut(page)).toBe(false);
      // A late font moves a line a little. A guessed height moves what follows by hundreds of pixels.
      const moves = await page.evaluate(() => {
        const observer = new PerformanceObserver(() => undefined);
        observer.observe({ type: 'layout-shift', buffered: true });
        return observer
          .takeRecords()
          .flatMap(({ sources }) =>
            sources.map(({ currentRect, previousRect }) => currentRect.y - previousRect.y),
          );
      });
      expect(moves.filter((move) => Math.abs(move) > 100)).toEqual([]);
    },
  );
}

test(
  'a click, a turn, a reload, a print and a link each get the whole page at once',
  FULL,
  async ({ page }) => {
    for (const act of [
      () => page.mouse.click(5, 300),
      () => page.setViewportSize({ width: 667, height: 375 }),
      () => page.reload(),
      () => page.goto('theorem-8/#balance-asymptotic'),
      () => page.goto('theorem-8/#:~:text=harmonic%20number'),
      () => page.emulateMedia({ media: 'print' }),
    ]) {
      await page.goto('about:blank');
      await page.setViewportSize({ width: 375, height: 667 });
      await page.goto('theorem-6/');
      expect(await isFootLaidOut(page)).toBe(false);
      await act();
      await expect.poll(() => isFootLaidOut(page)).toBe(true);
    }
  },
);

test('Cite lands while the page’s parts still wait', FULL, async ({ page }) => {
  await page.goto('theorem-8/');
  await page.getByRole('link', { name: 'Cite', exact: true }).dispatchEvent('click');
  await expect(page.locator('#cite')).toBeInViewport({ ratio: 1 });
});

test('words found far down the page come into view, and stay put at a tap', FULL, async ({ page }) => {
  await page.goto('theorem-8/');
  expect(await page.evaluate(() => window.find('We follow DeTemple'))).toBe(true);
  const words = page.getByText('We follow DeTemple');
  await expect(words).toBeInViewport();
  await words.tap({ trial: true });
  const { y } = await words.boundingBox();
  await words.dispatchEvent('click');
  await expect(page.locator('html')).not.toHaveAttribute('data-first-screen');
  expect(Math.abs((await words.boundingBox()).y - y)).toBeLessThan(2);
});
