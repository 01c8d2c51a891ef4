import { expect, type Page } from '@playwright/test';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const edge = (page: Page, name: string) => page.getByRole('checkbox', { name, exact: true });
export const size = (page: Page, key: string) => page.locator(`[data-size="${key}"]`);
export const formulaBox = (page: Page) => page.getByLabel('Formula', { exact: true });
export const results = (page: Page) => page.locator('.pg-results');

export async function ready(page: Page) {
  await expect(page.locator('#playground')).toHaveAttribute('data-ready', 'true');
  await expect(results(page)).toHaveAttribute('data-state', 'done');
}

export async function visit(page: Page, fragment = '') {
  await page.goto(`playground/${fragment}`);
  await ready(page);
}

export const expectExact = (page: Page, key: string, value: string) =>
  expect(size(page, key)).toHaveAttribute('data-exact', value);

export async function paste(page: Page, text: string) {
  const box = page.locator('.pg-paste textarea');
  if (!(await box.isVisible())) await button(page, 'Paste').click();
  await box.fill(text);
  await button(page, 'Read it').click();
}

export const openFile = (page: Page, name: string, contents: string | Buffer) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(contents) });

export async function download(page: Page, name: string): Promise<string> {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return Buffer.concat(await (await saved.createReadStream()).toArray()).toString();
}

/** As the workbench does from another tab. */
export const saveAlgorithm = (page: Page, source: string) =>
  page.evaluate((source) => {
    localStorage.setItem('online-matching:algorithm', JSON.stringify({ version: 1, sources: [source] }));
    dispatchEvent(new Event('storage'));
  }, source);
