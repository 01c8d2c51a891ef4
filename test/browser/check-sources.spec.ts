import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { CHECKS, expectOutcome, openCheck, visitCheck } from './support/checks.ts';
import { FULL } from './support/tiers.ts';

test('a verdict names its methods, and each leads to the file that runs', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  await expect(check.locator('.om-result-cases')).toContainText('Markov chain for n = 8…100');
  const methods = check.locator('.om-panel-symbols li');
  await expect(methods.filter({ hasText: 'n! rank orders' })).toContainText('used for n = 1…7');
  await methods.filter({ hasText: 'used for n = 8…100' }).getByRole('link', { name: 'Source' }).click();
  const path = 'src/analysis/expectation/ranking/monotone-chain.ts';
  await expect(page.locator('figcaption')).toContainText(path);
  const unspaced = (text) => text.replace(/\s/g, '');
  expect(unspaced(await page.locator('main pre').textContent())).toBe(unspaced(readFileSync(path, 'utf8')));
  await expect(page.locator('meta[name=robots]')).toHaveAttribute('content', 'noindex');
});

test(
  'an inline formula is checked here, and its mark gives the verdict without moving the line',
  FULL,
  async ({ page }) => {
    const { id } = CHECKS.find(
      ({ inline, needsSolver, expected }) => inline && !needsSolver && expected === 'holds',
    );
    await page.setViewportSize({ width: 375, height: 800 });
    const claim = await visitCheck(page, id);
    await expect(claim).toHaveAttribute('data-source', 'browser');
    await expect(claim).toHaveAttribute('data-verdict', 'holds');
    const before = await claim.boundingBox();
    await claim.getByRole('button', { name: 'Verdict' }).press('Enter');
    const verdict = claim.locator('[popover]');
    await expect(verdict.getByText(/(checked|tested) in your browser/)).toBeVisible();
    await expect(verdict).toBeInViewport({ ratio: 1 });
    expect(await claim.boundingBox()).toEqual(before);
    await expect(verdict.getByRole('link', { name: 'Explore' })).toHaveAttribute(
      'href',
      new RegExp(`/checks/#${id}$`),
    );
  },
);

test(
  'a check over A takes the reader’s algorithm, whose verdict is never the site’s',
  FULL,
  async ({ page }) => {
    const save = (rule) =>
      page.evaluate(
        (source) =>
          localStorage.setItem(
            'online-matching:algorithm',
            JSON.stringify({ version: 1, sources: [source] }),
          ),
        `export default ({ random }) => ${rule};`,
      );
    const check = await visitCheck(page, 'adversary-holds-half');
    await save('({ exposed }) => exposed.at(-1)');
    await check.getByRole('button', { name: 'Explore' }).click();
    await check.getByLabel('Up to n').fill('4');
    await page.keyboard.press('Enter');
    const choice = check.getByLabel('Put my algorithm in');
    await choice.check();
    await expect(check.locator('.om-result-line')).toContainText(/With your algorithm.*is tested.*n = 4/);
    await expect(check.locator('.om-result-cases')).toContainText('A = your algorithm');

    for (const [rule, outcome, words] of [
      ['({ exposed }) => random.pick(exposed)', 'undecided', 'deterministic'],
      ['() => 99', 'none', '99'],
    ]) {
      await choice.uncheck();
      await save(rule);
      await choice.check();
      await expectOutcome(check, outcome);
      await expect(check.locator('.om-result-line')).toContainText(words);
      await expect(check).toHaveAttribute('data-verdict', 'holds');
    }
  },
);
