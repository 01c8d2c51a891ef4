import { expect, test } from '@playwright/test';
import { fullUnless } from '../support/tiers.ts';

const LINKS = [
  'theorem-6/#ranking-asymptotic',
  'theorem-8/#balance-best-on-dn',
  'prices/#edge-bound',
  'derangements/#derangements-nearest',
];

for (const viewport of [
  { width: 375, height: 667 },
  { width: 1280, height: 720 },
]) {
  for (const link of LINKS) {
    test(
      `${link} lands under its statement’s head at ${viewport.width} px`,
      fullUnless(link === LINKS[0] && viewport.width === 375),
      async ({ page }) => {
        await page.setViewportSize(viewport);
        await page.goto(link);
        const target = page.locator(':target');
        await expect(target).toBeInViewport({ ratio: 0.95 });
        await expect(target).toHaveCSS('outline-style', 'solid');
        const head = await page.locator('#statement > .om-statement-head').boundingBox();
        expect(head.y).toBeGreaterThanOrEqual(55);
        expect(head.y + head.height).toBeLessThan((await target.boundingBox()).y);

        if (viewport.width === 375) await page.getByRole('button', { name: 'Menu' }).click();
        await expect(page.locator('.sidebar [aria-current=page]')).toBeInViewport();
        await expect(page.getByRole('link', { name: 'Workbench', exact: true })).toBeInViewport();
      },
    );
  }
}
