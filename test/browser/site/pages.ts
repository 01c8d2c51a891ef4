import { expect, type Page } from '@playwright/test';
import { readPublished } from '../../../src/site/built/published.ts';

/** Every page, relative to the base. addresses.spec.ts holds the list to the built site. */
export const PAGES = [...readPublished().filter((address) => !address.includes('#')), '/404.html'].map(
  (address) => `.${address}`,
);

/** Opens a page as a reader who scrolls through it would find it: fonts in, every island awake. */
export async function openFully(page: Page, path: string): Promise<void> {
  await page.goto(path);
  await expect(async () => {
    const ready = await page.evaluate(() => {
      const asleep = document.querySelector('astro-island[ssr]');
      (asleep?.firstElementChild ?? document.body).scrollIntoView();
      return !asleep && document.fonts.status === 'loaded';
    });
    expect(ready).toBe(true);
  }).toPass({ intervals: [100] });
}
