import { expect, test } from '@playwright/test';
import { formulaBox, visit } from './playground/support.ts';
import { editorOf, expectOutcome, openCheck } from './support/checks.ts';
import { FULL } from './support/tiers.ts';

test(
  'a check’s editor asks what is meant, shows the reading, and tabulates an expression',
  FULL,
  async ({ page }) => {
    const check = await openCheck(page, 'ranking-exact');
    await editorOf(check).fill('$d(n) = [n!/e]$, for $n \\ge 2$');
    const choices = check.getByRole('group', { name: 'Did you mean' }).getByRole('button');
    await expect(choices).toHaveText([/nearest integer/, /floor/, /plain brackets/]);
    await expect(check.locator('.om-result')).toHaveCount(0);

    await choices.first().click();
    await expect(editorOf(check)).toHaveValue('$d(n) = \\lfloor n!/e\\rceil$, for $n \\ge 2$');
    await expect(editorOf(check)).toBeFocused();
    await expectOutcome(check, 'holds');
    await expect(check.locator('.om-reading dt')).toHaveText(['Claim', 'Conditions', 'Ranges', 'Symbols']);
    await expect(check.locator('.om-reading')).toContainText('number of derangements');

    await editorOf(check).fill('d(n)/n!');
    await expectOutcome(check, 'values');
    await expect(check.getByRole('row', { name: /n = 3\b/ })).toContainText('1/3');
    await expect(check.getByRole('img', { name: /^Value, against n/ })).toBeVisible();
    await expect(check.locator('.om-panel [data-mark], [data-edited=holds]')).toHaveCount(0);
  },
);

test('the playground asks about a stray letter, and one click gives it a range', FULL, async ({ page }) => {
  await visit(page);
  await formulaBox(page).fill('\\binom{n}{k} \\ge \\binom{n}{k+1}');
  await page.getByRole('button', { name: 'k as a variable from 0 to n' }).click();
  await expect(page.locator('.om-result')).toHaveAttribute('data-outcome', 'fails');
  await expect(page.locator('.om-reading')).toContainText('k = 0…n');
});
