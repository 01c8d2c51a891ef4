import { expect } from '@playwright/test';

export const editorOf = (page) => page.locator('.cm-content');

export async function openWorkbench(page, fragment = '') {
  await page.goto(`your-algorithm/${fragment}`);
  await expect(editorOf(page)).toBeVisible();
}

export async function typeCode(page, source) {
  await expect(editorOf(page)).not.toHaveAttribute('aria-readonly');
  await editorOf(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

/** The present code's exact score on one of the table's graphs. */
export const expectScore = (page, on, exact) =>
  expect(page.locator(`[data-stale=false] [data-on=${on}] .wb-yours .wb-size`)).toHaveAttribute(
    'data-exact',
    exact,
  );

export const worstSize = (page, n) =>
  page
    .getByRole('group', { name: 'Vertices a side of the worst graph' })
    .getByRole('button', { name: `${n}` });

export async function expectWorst(page, n, exact) {
  await worstSize(page, n).click();
  const worst = page.locator('[data-stale=false] .wb-worst[data-exhaustive=true] .wb-headline');
  await expect(worst).toContainText(`of ${n}`);
  await expect(worst.locator('.wb-size')).toHaveAttribute('data-exact', exact);
}

export async function expectFault(page, { words, line, arrival }) {
  const trouble = page.locator('.wb-trouble');
  await expect(trouble).toContainText(words);
  if (line) await expect(trouble).toContainText(`Line ${line}:`);
  if (line) await expect(page.locator('.cm-line').nth(line - 1)).toHaveClass(/om-fault-line/);
  if (arrival) await expect(trouble.getByRole('img', { name: `at arrival ${arrival + 1}` })).toBeVisible();
}
