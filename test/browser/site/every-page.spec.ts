import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { SITE } from '../support/address.ts';
import { fullUnless } from '../support/tiers.ts';
import { openFully, PAGES } from './pages.ts';

/** A short page with a statement, a proof and a check. */
const SAMPLE = './corollary-4/';

/** A4 less the margins in print.css, in CSS pixels. */
const PRINTED_WIDTH = Math.floor(((210 - 2 * 22) / 25.4) * 96);

function watchForFaults(page: Page): string[] {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on(
    'response',
    (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`),
  );
  page.on('request', (request) => {
    const url = request.url();
    if (/^https?:/.test(url) && !url.startsWith(SITE)) faults.push(`A request left the site: ${url}`);
  });
  return faults;
}

async function violations(page: Page): Promise<string[]> {
  const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] });
  // The whole text repeats every page's glyphs, and each is weighed on its own page.
  if (page.url().endsWith('/print/')) axe.exclude('.katex-html');
  const { violations } = await axe.analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

const overflow = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

/** The TeX of each display whose number touches the formula. */
const overlappedByTag = (page: Page) =>
  page.$$eval('.katex-tag', (tags) =>
    tags
      .filter((tag) => {
        const terms = [...tag.parentElement.querySelectorAll('.katex-base')];
        return terms.some((term) => term.getBoundingClientRect().right > tag.getBoundingClientRect().left);
      })
      .map((tag) => tag.closest('.katex').querySelector('annotation').textContent),
  );

const tooWide = (page: Page) =>
  page.$$eval('.katex-display', (displays) =>
    displays
      .filter((display) => display.scrollWidth > display.clientWidth + 2)
      .map((display) => display.querySelector('annotation').textContent),
  );

for (const path of PAGES) {
  test(
    `${path} is sound on a phone, on a desk and on paper`,
    fullUnless(path === SAMPLE),
    async ({ page }) => {
      // Axe takes minutes over a page that gathers every formula.
      if (['./print/', './checks/'].includes(path)) test.setTimeout(900_000);
      const faults = watchForFaults(page);

      await test.step('at 360 px, in the dark theme', async () => {
        await page.setViewportSize({ width: 360, height: 740 });
        await page.emulateMedia({ colorScheme: 'dark' });
        await openFully(page, path);
        await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
        expect.soft(await overflow(page), 'sideways scroll').toBe(0);
        expect.soft(await overlappedByTag(page), 'numbers over formulas').toEqual([]);
        expect(await violations(page)).toEqual([]);
      });

      await test.step('at 1280 px, in the light theme', async () => {
        await page.setViewportSize({ width: 1280, height: 900 });
        await page.emulateMedia({ colorScheme: 'light' });
        await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
        expect.soft(await overflow(page), 'sideways scroll').toBe(0);
        expect(await violations(page)).toEqual([]);
      });

      await test.step('in print', async () => {
        await page.setViewportSize({ width: PRINTED_WIDTH, height: 900 });
        await page.emulateMedia({ media: 'print' });
        expect.soft(await tooWide(page), 'clipped displays').toEqual([]);
        expect.soft(await overflow(page), 'past the margin').toBe(0);
      });

      await expect(page.locator('.katex:not(:has(math annotation))'), 'formulas without MathML').toHaveCount(
        0,
      );
      await expect(page.locator('.katex-error')).toHaveCount(0);
      await expect(page.locator(':is(h1, h2, h3, h4, h5, h6) .katex'), 'maths in a heading').toHaveCount(0);
      await expect(
        page.locator('.om-figure:has([data-figure-tool]):not(:has(.om-stage))'),
        'figures with nothing to present or save',
      ).toHaveCount(0);
      expect(faults).toEqual([]);
    },
  );
}
