import { expect, type Locator, type Page } from '@playwright/test';
import { compileCheck } from '../../../src/matching/compile.ts';
import { loadCatalogue } from '../../../src/catalogue/catalogue.ts';

export const CATALOGUE = loadCatalogue();
export const CHECKS = CATALOGUE.flatMap(({ checks }) => checks).map((source) => ({
  ...source,
  ...compileCheck(source),
  constant: source.constant,
}));

export const checkById = (id: string) => CHECKS.find((check) => check.id === id)!;

/** Goes to the check's page, and gives the check's element. */
export async function visitCheck(page: Page, id: string): Promise<Locator> {
  await page.goto(`.${checkById(id).page}#${id}`);
  return page.locator(`#${id}`);
}

export async function openCheck(page: Page, id: string): Promise<Locator> {
  const check = await visitCheck(page, id);
  await check.getByRole('button', { name: 'Explore' }).click();
  await expectOutcome(check, checkById(id).expected);
  return check;
}

export const editorOf = (check: Locator) => check.getByLabel('Edit the formula');

export const expectOutcome = (check: Locator, outcome: string) =>
  expect(check.locator('.om-result')).toHaveAttribute('data-outcome', outcome);

/** Holds back every worker's script until the function returned is called. */
export async function holdWorkers(page: Page): Promise<() => void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  await page.route('**/worker-*.js', (route) => promise.then(() => route.continue()));
  return resolve;
}

/** Unfolds the page and brings each part into view, without the pointer or the keyboard. */
export const scrollThrough = (page: Page) =>
  page.evaluate(async () => {
    for (const fold of document.querySelectorAll('details.om-fold')) fold.setAttribute('open', '');
    for (let top = 0; top < document.documentElement.scrollHeight; top += innerHeight / 2) {
      scrollTo({ top, behavior: 'instant' });
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    }
  });
