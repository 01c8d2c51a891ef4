import { expect, type Page, test } from '@playwright/test';
import { FULL, fullUnless } from '../support/tiers.ts';

test.use({ viewport: { width: 375, height: 667 } });

const isFootLaidOut = (page: Page) =>
  page.locator('.om-colophon').evaluate((foot) => foot.checkVisibility({ contentVisibilityAuto: true }));

/** The page's scripts get no frames, so its parts go on waiting. */
const withholdFrames = (page: Page) => page.addInitScript(() => (window.requestAnimationFrame = () => 0));

for (const path of ['proposition-11/', 'theorem-6/', 'theorem-1/', 'corollary-4/']) {
  test(
    `${path} is laid out to its end, and no part in view waits`,
    fullUnless(path === 'proposition-11/'),
    async ({ page }) => {
      await page.goto(path);
      await expect(page.locator('html')).not.toHaveAttribute('data-first-screen');
      expect(await isFootLaidOut(page)).toBe(true);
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
  'a click, a scroll, a reload, a print and a link each get the whole page at once',
  FULL,
  async ({ page }) => {
    await withholdFrames(page);
    for (const act of [
      () => page.mouse.click(5, 300),
      () => page.mouse.wheel(0, 50),
      () => page.reload(),
      () => page.goto('theorem-8/#balance-asymptotic'),
      () => page.emulateMedia({ media: 'print' }),
    ]) {
      await page.goto('about:blank');
      await page.goto('theorem-6/');
      expect(await isFootLaidOut(page)).toBe(false);
      await act();
      await expect.poll(() => isFootLaidOut(page)).toBe(true);
    }
  },
);

test('Cite lands while the page’s parts still wait', FULL, async ({ page }) => {
  await withholdFrames(page);
  await page.goto('theorem-8/');
  await page.getByRole('link', { name: 'Cite', exact: true }).dispatchEvent('click');
  await expect(page.locator('#cite')).toBeInViewport({ ratio: 1 });
});
