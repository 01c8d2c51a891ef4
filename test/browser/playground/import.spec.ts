import { expect, test } from '@playwright/test';
import { button, edge, paste, results, visit } from './support.ts';
import { FULL } from '../support/tiers.ts';

test(
  'an import shows its columns, takes a click on them, and draws competing readings',
  FULL,
  async ({ page }) => {
    await visit(page);
    await paste(page, ',worker,job,site\n0,w2,art,north\n1,w1,art,south\n2,w1,law,east');
    const preview = page.locator('.pg-preview');
    await expect(preview.locator('td[data-role=online]')).toHaveText(['w2', 'w1', 'w1']);
    await expect(preview.locator('th[data-role=offline]')).toHaveText('job');

    await button(page, 'They arrive in numerical order').click();
    await expect(page.locator('.pg-reading')).toContainText('were put in numerical order');
    await button(page, 'Column 4 is offline').click();
    await expect(edge(page, 'w1 and east')).toBeChecked();
    await expect(button(page, 'Column 4 is offline')).toBeFocused();
    await button(page, 'Column 4 is online').click();
    await expect(results(page)).toContainText('3 online and 2 offline');

    await paste(page, 'worker,job\nAnn,"art, law"\nBob,"law, zoo"\nCy,law');
    const choices = page.locator('.pg-choice');
    await expect(choices).toContainText(['3 × 3 vertices, 3 edges', '3 × 3 vertices, 5 edges']);
    await expect(choices.last().locator('.om-edge')).toHaveCount(5);
    await button(page, 'Each row lists neighbours').click();
    await expect(edge(page, 'Bob and zoo')).toBeChecked();
    await button(page, 'Column 2 is online').click();
    await expect(edge(page, 'zoo and Bob')).toBeChecked();
  },
);

test('a click ignores a column, or makes a value mean no edge', FULL, async ({ page }) => {
  await visit(page);
  await paste(page, ',age,art,law,zoo\nAnn,31,1,1,0\nBob,45,0,1,1\nCy,28,0,0,1');
  await expect(button(page, 'Ignore column 2')).toHaveAttribute('aria-pressed', 'false');
  await button(page, 'Ignore column 2').click();
  await expect(results(page)).toContainText('3 online and 3 offline');
  await button(page, 'Ignore column 4').click();
  await expect(results(page)).toContainText('3 online and 2 offline');
  await expect(page.locator('.pg-preview th[data-role=offline]')).toHaveText(['art', 'zoo']);
  await expect(button(page, 'Ignore column 4')).toBeFocused();
  await button(page, 'Ignore column 4').click();
  await expect(edge(page, 'Ann and law')).toBeChecked();
  await expect(edge(page, 'Ann and age')).toHaveCount(0);

  await paste(page, ',art,law,zoo\nAnn,2,1,-9\nBob,-9,2,1\nCy,-9,-9,1');
  await expect(edge(page, 'Ann and zoo')).toBeChecked();
  await button(page, '-9 means no edge').click();
  await expect(edge(page, 'Ann and zoo')).not.toBeChecked();
  await button(page, '2 means no edge').click();
  await expect(edge(page, 'Ann and art')).not.toBeChecked();
  await expect(page.locator('.pg-reading')).toContainText('“-9” or “2” means no edge');
  await button(page, '-9 means no edge').click();
  await expect(edge(page, 'Ann and zoo')).toBeChecked();

  await page.reload();
  await expect(edge(page, 'Ann and art')).not.toBeChecked();
  await expect(page.locator('.pg-reading')).toContainText('“2” means no edge');
});
