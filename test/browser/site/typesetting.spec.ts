// Ways in which mathematical sites are known to go wrong. every-page.spec.ts covers those that depend on the page.
import { expect, test, type Page } from '@playwright/test';
import katex from 'katex';
import { FULL, fullUnless } from '../support/tiers.ts';

async function showDisplay(page: Page, tex: string) {
  await page.goto('references/');
  const html = `<div id="sample">${katex.renderToString(tex, { displayMode: true })}</div>`;
  await page
    .locator('.sl-markdown-content')
    .evaluate((content, html) => content.insertAdjacentHTML('afterbegin', html), html);
  return page.locator('#sample');
}

test('a square root keeps its sign', async ({ page }) => {
  const sign = (await showDisplay(page, '\\sqrt{n}')).locator('svg');
  expect((await sign.boundingBox()).height).toBeGreaterThan(15);
});

test('a numbered display too wide for a phone scrolls by itself, clear of its number', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const sample = await showDisplay(page, `\\frac{${'n + '.repeat(30)} 1}{2} \\tag{12}`);
  const [formula, tag] = [
    await sample.locator('.katex-base').boundingBox(),
    await sample.locator('.katex-tag').boundingBox(),
  ];
  expect(formula.width).toBeGreaterThan(360);
  expect(formula.x).toBeGreaterThanOrEqual(0);
  expect(tag.x).toBeGreaterThanOrEqual(formula.x + formula.width);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

for (const width of [360, 1280]) {
  test(
    `a linked equation lands below the header at ${width} px`,
    fullUnless(width === 360),
    async ({ page }) => {
      await page.setViewportSize({ width, height: 600 });
      await page.goto('theorem-8/#balance-asymptotic');
      const [header, equation] = [page.locator('header.header'), page.locator('#balance-asymptotic')];
      await expect(equation).toBeInViewport();
      expect(await page.evaluate(() => scrollY)).toBeGreaterThan(0);
      expect((await equation.boundingBox()).y).toBeGreaterThanOrEqual((await header.boundingBox()).height);
    },
  );
}

test('nothing in the whole text is drawn in black on the dark theme', FULL, async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  for (const path of ['print/', 'map/']) {
    await page.goto(path);
    const shapes = page.locator(
      'main svg :is(path, line, circle, rect, polygon, polyline, text):not(clipPath *, mask *)',
    );
    expect(await shapes.count()).toBeGreaterThan(0);
    const black = await shapes.evaluateAll((shapes) =>
      shapes
        .filter((shape) => {
          const { stroke, fill } = getComputedStyle(shape);
          const { width, height } = shape.getBBox();
          const hasArea = shape.tagName !== 'line' && width * height > 0;
          return [stroke, hasArea && fill].includes('rgb(0, 0, 0)');
        })
        .map((shape) => shape.outerHTML),
    );
    expect(black).toEqual([]);
  }
});

test('a page read in the dark theme prints black on white', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark', media: 'print' });
  await page.goto('theorem-6/');
  await expect(page.locator('#statement .katex').first()).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('in a proof a verdict that holds stands beside its formula, and any other takes its full line', async ({
  page,
}) => {
  await page.goto('theorem-6/#ranking-total');
  const check = page.locator('.om-proof #ranking-total');
  await expect(check).toHaveAttribute('data-source', 'browser');
  const isBelow = async () => {
    const [formula, line] = await Promise.all(
      ['.katex-display', '.om-check-line > p'].map((part) => check.locator(part).boundingBox()),
    );
    return line.y >= formula.y + formula.height - 1 && line.width > 200;
  };
  expect(await isBelow()).toBe(false);
  for (const verdict of ['fails', 'undecided']) {
    await check.evaluate((element, verdict) => (element.dataset.verdict = verdict), verdict);
    expect(await isBelow(), verdict).toBe(true);
  }
});

test('the punctuation after a hypothesis or a claim cannot start a line', async ({ page }) => {
  await page.goto('derangements/');
  await expect(page.locator('#every-fixed-point-allowed')).toHaveText(/n!\s*\./, { useInnerText: true });
  const loose = await page
    .locator('.sl-markdown-content :is(.om-unbroken:has(.katex), .om-claim)')
    .evaluateAll((formulas) =>
      formulas.map(({ nextSibling }) => nextSibling?.nodeValue ?? '').filter((text) => /^[.,;:)]/.test(text)),
    );
  expect(loose).toEqual([]);
});

test('the tools of a statement with a long name share a line on a phone, and do not print', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('derangements/');
  const [copy, cite] = ['Copy LaTeX', 'Cite'].map((name) =>
    page.locator('#statement').getByText(name, { exact: true }),
  );
  expect(Math.abs((await copy.boundingBox()).y - (await cite.boundingBox()).y)).toBeLessThan(2);
  await page.emulateMedia({ media: 'print' });
  await expect(copy).toBeHidden();
  await expect(cite).toBeHidden();
});

test('a long run-in label does not split the word after it', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('theorem-8/');
  await page.evaluate(() => document.fonts.ready);
  const lines = await page
    .locator('.om-run-in:has-text("by average loads") + p')
    .evaluate(({ firstChild }) => {
      const word = new Range();
      word.setStart(firstChild, 0);
      word.setEnd(firstChild, firstChild.nodeValue.indexOf(' '));
      return word.getClientRects().length;
    });
  expect(lines).toBe(1);
});

test('on a phone the table of slips cuts off no formula', FULL, async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('errata/#slips-of-the-pen');
  await page.evaluate(() => document.fonts.ready);
  const table = page.locator('table', { hasText: 'Meant' });
  expect(await table.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
});
