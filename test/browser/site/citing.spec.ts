import { expect, test, type Page } from '@playwright/test';
import { labelOf } from '../../../src/site/book/labels.ts';
import { SITE_VERSION } from '../../../src/site/identity.ts';
import { SITE } from '../support/address.ts';
import { FULL } from '../support/tiers.ts';

const THEOREM_6 = `${SITE}theorem-6/`;

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

async function copy(page: Page, button: ReturnType<Page['locator']>): Promise<string> {
  await button.click();
  await expect(button).toContainText(/copied/i);
  return page.evaluate(() => navigator.clipboard.readText());
}

test('the cite box copies the link, the LaTeX and both BibTeX entries', async ({ page }) => {
  await page.goto(THEOREM_6);
  const buttons = page.locator('#cite button');
  expect(await copy(page, buttons.nth(0))).toBe(THEOREM_6);
  expect(await copy(page, buttons.nth(1))).toBe(`\\href{${THEOREM_6}}{Theorem 6}`);
  await page.locator('#cite summary').click();
  const entry = await copy(page, buttons.nth(2));
  expect(entry).toContain(`\\url{${THEOREM_6}}`);
  expect(entry).toContain(`Version ${SITE_VERSION}`);
  expect(await copy(page, buttons.nth(3))).toMatch(/Feige, Uriel.*10\.1007\/978-3-662-59204-5_7/s);
});

test('a link built without SITE_URL is completed from the reader’s location', FULL, async ({ page }) => {
  const path = new URL(THEOREM_6).pathname;
  await page.route(THEOREM_6, async (route) => {
    const html = await (await route.fetch()).text();
    const body = html.replace(
      /<pre[^>]*>\\href\{[^}]*\}/,
      `<pre data-relative-url="${path}">\\href{${path}}`,
    );
    await route.fulfill({ body, contentType: 'text/html' });
  });
  await page.goto(THEOREM_6);
  await expect(page.locator('[data-relative-url]')).toHaveText(`\\href{${THEOREM_6}}{Theorem 6}`);
});

test('a page carries citation, canonical and Open Graph metadata', async ({ page }) => {
  await page.goto(THEOREM_6);
  const meta = (name: string) => page.locator(`meta[name="${name}"], meta[property="${name}"]`);
  await expect(page.locator('link[rel="canonical"]')).toHaveAttribute('href', THEOREM_6);
  for (const name of ['og:url', 'citation_public_url'])
    await expect(meta(name)).toHaveAttribute('content', THEOREM_6);
  for (const name of ['og:title', 'citation_title'])
    await expect(meta(name)).toHaveAttribute('content', /^Theorem 6/);
});

test('a display gives its label, link and TeX with its panel closed', async ({ page }) => {
  await page.goto('prices/');
  for (const id of ['price', 'edge-bound']) {
    const display = page.locator(`#${id}`);
    await expect(display.locator('.om-display-label')).toHaveText(`(${labelOf(id)})`);
    expect(await copy(page, display.locator('.om-display-label'))).toBe(`${SITE}prices/#${id}`);
    await expect(page).toHaveURL(`${SITE}prices/#${id}`);
    expect(await copy(page, display.getByRole('button', { name: 'TeX' }))).toBe(
      await display.locator('.katex-display annotation').textContent(),
    );
  }
});

test('a theorem copies as text with TeX, whole or in part, and as LaTeX', async ({ page }) => {
  const script = page.waitForResponse(/copy-selection/);
  await page.goto(THEOREM_6);
  const copySelection = async () => {
    await page.keyboard.press('ControlOrMeta+c');
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const exact = String.raw`\rho_n(\mathrm{Ranking}, D_n) = \frac{(n+1)! - d(n+1) - d(n)}{n!}.`;

  await page.locator('#statement').selectText();
  await page.evaluate((url) => import(url), (await script).url());
  const text = await copySelection();
  expect(text).toMatch(/^Theorem 6\n\nLet \$d\(n\)\$ be/);
  expect(text).toContain(`$n \\ge 1$,\n$$\n${exact}\n$$\nConsequently`);
  expect(text).not.toMatch(/Proved|Tested|Explore|checked|TeX|Cite|Symbols|ρ/i);

  await page
    .locator('#statement > p')
    .first()
    .click({ clickCount: 3, position: { x: 5, y: 10 } });
  expect(await copySelection()).toMatch(/^Let \$d\(n\)\$ .* \$n \\ge 1\$,$/);
  await page.locator('#ranking-exact .mathrm').first().selectText();
  expect(await copySelection()).toBe(`$$\n${exact}\n$$`);

  const latex = await copy(page, page.getByRole('button', { name: 'Copy LaTeX' }));
  expect(latex).toMatch(/\\begin\{theorem\}\[\{Feige, Theorem 6\}\].*\\end\{theorem\}$/s);
  expect(latex).toContain(`\\[\n${exact}\n\\]`);
});
