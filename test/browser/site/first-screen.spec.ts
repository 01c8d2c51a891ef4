import { expect, type Page, test } from '@playwright/test';
import { FULL, fullUnless } from '../support/tiers.ts';

test.use({ viewport: { width: 375, height: 667 } });

/** Opens a page and keeps it from going on past its first screen, until the function returned is called. */
async function openHeld(page: Page, path: string): Promise<() => void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  await page.route('**/head.*.js', (route) => promise.then(() => route.continue()));
  await page.goto(path, { waitUntil: 'commit' });
  await page.locator('.om-colophon').waitFor({ state: 'attached' });
  return resolve;
}

const isFootLaidOut = (page: Page) =>
  page.locator('.om-colophon').evaluate((foot) => foot.checkVisibility({ contentVisibilityAuto: true }));

for (const path of ['theorem-6/', 'theorem-1/', 'corollary-4/', 'errata/']) {
  test(
    `${path} lays out its first screen, and then the rest, and no part in view moves`,
    fullUnless(path === 'theorem-6/'),
    async ({ page }) => {
      const release = await openHeld(page, path);
      expect(await isFootLaidOut(page)).toBe(false);
      const inView = () =>
        page.locator('.sl-markdown-content > *').evaluateAll(async (parts) => {
          await Promise.all(
            [...document.fonts].filter((font) => font.status === 'loading').map((font) => font.loaded),
          );
          return parts
            .map((part) => part.getBoundingClientRect().top)
            .filter((top) => top > 0 && top < innerHeight);
        });
      await inView();
      const before = await inView();
      expect(before.length).toBeGreaterThan(0);
      release();
      await expect.poll(() => isFootLaidOut(page)).toBe(true);
      expect(await inView()).toEqual(before);
    },
  );
}

test(
  'a click, a scroll, a link, a reload and a print each get the whole page at once',
  FULL,
  async ({ page }) => {
    for (const act of [
      () => page.locator('h1').click(),
      () => page.mouse.wheel(0, 50),
      () => page.reload({ waitUntil: 'commit' }),
      () => page.emulateMedia({ media: 'print' }),
    ]) {
      await page.goto('about:blank');
      await openHeld(page, 'theorem-6/');
      expect(await isFootLaidOut(page)).toBe(false);
      await act();
      await expect.poll(() => isFootLaidOut(page)).toBe(true);
    }
    await page.emulateMedia({ media: 'screen' });
    await openHeld(page, 'theorem-8/#balance-asymptotic');
    expect(await isFootLaidOut(page)).toBe(true);
  },
);

test('Cite lands before the page is laid out', FULL, async ({ page }) => {
  await openHeld(page, 'theorem-8/');
  await page.getByRole('link', { name: 'Cite', exact: true }).dispatchEvent('click');
  await expect(page.locator('#cite')).toBeInViewport({ ratio: 1 });
});
