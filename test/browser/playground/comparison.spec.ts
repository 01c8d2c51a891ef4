import { expect, test } from '@playwright/test';
import { comparisonRows } from '../../../src/analysis/comparison/table.ts';
import { monotoneGraph, randomGraph } from '../../../src/graph/families.ts';
import { toSetNotation } from '../../../src/graph/set-notation.ts';
import { compare, comparisonCsv, comparisonLatex, expectedSize } from '../../../src/index.ts';
import { seededRandom } from '../../../src/numbers/random.ts';
import { FULL } from '../support/tiers.ts';
import { button, download, openFile, saveAlgorithm, size, visit } from './support.ts';

const GRAPH = randomGraph(60, 50, 0.06, seededRandom(1));
const AT_FIRST = ['ranking', 'random', 'least-seen', 'balance'];
const ANY_EXPOSED = 'export default ({ random }) => ({ exposed }) => random.pick(exposed);';
const EVEN_SPLIT = `export default () => ({
  pour: ({ neighbours, loads }) => neighbours.map((v) => Math.min(1 - loads[v], 1 / neighbours.length)),
});`;

const panel = (page) => page.locator('.pg-comparison');
const choose = (page, label, option) =>
  panel(page).getByRole('combobox', { name: label }).selectOption(option);

async function openOn(page, graph) {
  await visit(page);
  await openFile(page, '=a.txt', toSetNotation(graph));
  await panel(page).locator('summary').click();
}

const expectTable = (page, file, comparison) =>
  expect(panel(page).getByRole('group', { name: file }).locator('tbody :is(th, td)')).toHaveText(
    comparisonRows(comparison).slice(1).flat(),
  );

test('the table and its exports are the library’s, for every graph that is kept', FULL, async ({ page }) => {
  await openOn(page, GRAPH);
  await choose(page, 'Trials', '100');
  await choose(page, 'Arrivals', 'drawn independently');
  await expectTable(page, '=a.txt', compare(GRAPH, AT_FIRST, { arrivals: 'iid', trials: 100 }));

  await button(page, 'Keep this graph').click();
  await openFile(page, 'b_2.txt', toSetNotation(monotoneGraph(3)));
  await button(panel(page), 'Random').click();
  await choose(page, 'Differences from', 'Balance');
  const graphs = Object.entries({ '=a.txt': GRAPH, 'b_2.txt': monotoneGraph(3) }).map(([file, graph]) => ({
    file,
    ...compare(graph, ['balance', 'ranking', 'least-seen'], { arrivals: 'iid', trials: 100 }),
  }));
  for (const graph of graphs) await expectTable(page, graph.file, graph);
  expect(await download(page, 'CSV of the table')).toBe(comparisonCsv(graphs));
  expect(await download(page, 'LaTeX')).toBe(comparisonLatex(graphs));

  await button(page, 'Drop the others').click();
  await expect(panel(page).locator('caption')).toHaveText([/^b_2\.txt/]);
  await page.reload();
  await panel(page).locator('summary').click();
  await expectTable(page, 'b_2.txt', graphs[1]);
});

test(
  'the reader’s algorithm gets the Trials, may pour, and is named when it is at fault',
  FULL,
  async ({ page }) => {
    await openOn(page, GRAPH);
    await saveAlgorithm(page, ANY_EXPOSED);
    await choose(page, 'Differences from', 'Random');
    await choose(page, 'Trials', '100');
    const own = panel(page).getByRole('row', { name: 'Your algorithm' });
    await expect(own.getByRole('cell').nth(2)).toHaveText('0 ± 0');

    await page.locator('.pg-results').getByLabel('Trials').selectOption('10,000');
    const { value } = expectedSize(GRAPH, 'random', { effort: 0, trials: 10_000 });
    await expect(size(page, 'algorithm')).toContainText(/standard error [\d.]+; 10,000 trials/);
    await expect(size(page, 'algorithm').locator('.pg-value')).toContainText(value.toFixed(3));

    await saveAlgorithm(page, EVEN_SPLIT);
    await expect(own.getByRole('cell').first()).toHaveText(/^\d+\.\d+$/);
    await saveAlgorithm(page, 'export default () => () => 99;');
    await expect(panel(page).getByRole('status')).toContainText(/Your algorithm: .*99/);
  },
);

test(
  'a long comparison shows its progress, can be stopped, and is the same on workers',
  FULL,
  async ({ page }) => {
    await openOn(page, GRAPH);
    await choose(page, 'Arrivals', 'drawn independently');
    await choose(page, 'Trials', '1,000,000');
    const bar = panel(page).getByRole('progressbar');
    await expect.poll(() => bar.evaluate(({ value }) => value)).toBeGreaterThan(0);
    await button(panel(page), 'Stop').click();
    await expect(button(panel(page), 'Start again')).toBeVisible();
    await choose(page, 'Trials', '100,000');
    const expected = compare(GRAPH, AT_FIRST, { arrivals: 'iid', trials: 100_000 });
    await panel(page).getByRole('table').waitFor();
    await expectTable(page, '=a.txt', expected);
  },
);
