import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { analyze } from '../../../src/analysis/report/analyze.ts';
import { randomGraph } from '../../../src/graph/families.ts';
import { toSetNotation } from '../../../src/graph/set-notation.ts';
import { seededRandom } from '../../../src/numbers/random.ts';
import { REFERENCE_GRAPHS } from '../../analysis/reference-graphs.ts';
import { ORIGIN } from '../support/address.ts';
import { FULL } from '../support/tiers.ts';
import {
  button,
  download,
  edge,
  expectExact,
  openFile,
  paste,
  ready,
  results,
  size,
  visit,
} from './support.ts';

const report = (page) => page.locator('.pg-reading');

test(
  'each reference graph gives its exact values, and nothing leaves the browser',
  FULL,
  async ({ page }) => {
    const requests = [];
    page.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
    await visit(page);
    for (const { neighbours, maximumMatching, ranking, balance } of REFERENCE_GRAPHS) {
      await paste(page, JSON.stringify(neighbours));
      await expectExact(page, 'ranking', ranking);
      await expectExact(page, 'balance', balance);
      await expectExact(page, 'maximumMatching', String(maximumMatching));
    }
    expect(requests.filter((line) => !line.startsWith(`GET ${ORIGIN}/`) || line.includes('?'))).toEqual([]);
  },
);

test('a file is read, explained, and read again in another way', async ({ page }) => {
  await visit(page);
  await openFile(
    page,
    'visits.csv',
    Buffer.from('\ufeffSpring survey\r\nfrom;to\r\nJosé;x\r\nJosé;y\r\nJosé;z\r\n', 'utf16le'),
  );
  await expect(report(page)).toContainText(/UTF-16LE.*semicolon.*Skipped line 1/);
  await expect(results(page)).toContainText('1 online and 3 offline');
  await page.getByText('Read it another way').click();
  await page.getByLabel('Sides').selectOption('exchanged');
  await expect(edge(page, 'y and José')).toBeChecked();
});

test('a dropped file that is ambiguous asks, and a bad one changes nothing', FULL, async ({ page }) => {
  await visit(page);
  await paste(page, '*Vertices 2');
  await expect(report(page)).toContainText(/Line 1 .* Pajek/);
  await expect(page.locator('.pg-paste textarea')).toHaveValue('*Vertices 2');
  await expectExact(page, 'ranking', '9/2');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['1 1\n0 1\n'], 'two.txt'));
    return transfer;
  });
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  await expect(report(page)).toContainText('two.txt was not read');
  await button(page, 'The rows form a matrix').click();
  await expectExact(page, 'ranking', '3/2');
});

test('labels stay text in the page and in every export', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await visit(page);
  await paste(page, `from,to\n${markup},=1+1\na_b%&\\c,=1+1`);
  await expect(edge(page, `${markup} and =1+1`)).toBeChecked();
  await expect(page.locator('#playground img')).toHaveCount(0);
  await ready(page);
  await page.getByLabel('In bold').selectOption('greedy’s matching');
  expect(await download(page, 'TikZ')).toMatch(/a\\_b\\%\\&\\textbackslash\{\}c[^]*\\draw\[matched\] \(u1\)/);
  expect(await download(page, 'SVG')).toContain('&#60;img');
  expect(await download(page, 'CSV of the steps')).toContain(`1,${markup},'=1+1,'=1+1,1,1`);
  expect(await download(page, 'CSV')).toContain('Edges,2,2');

  const json = await download(page, 'JSON');
  await page.getByLabel('Start from').selectOption('MonotoneG');
  await openFile(page, 'graph.json', json);
  await expect(edge(page, `${markup} and =1+1`)).toBeChecked();
});

test(
  'a large graph is summarised, sampled as the library does it, and kept over a reload',
  FULL,
  async ({ page }) => {
    const graph = randomGraph(2000, 2000, 0.03, seededRandom(1));
    await visit(page);
    await openFile(page, 'large.txt', toSetNotation(graph));
    await expect(size(page, 'ranking')).toContainText('1,000 trials, seed 1');
    await expect(page.locator('.pg-summary table')).toBeVisible();
    await expect(page.locator('.om-graph')).toHaveCount(0);

    await page.getByLabel('Trials').selectOption('100,000');
    await button(page, 'Stop').click();
    await expect(results(page)).toContainText('Stopped.');
    await expect(size(page, 'ranking')).toContainText('99% interval');
    await page.getByLabel('Trials').selectOption('1,000');
    await page.getByLabel('Seed').fill('7');
    await page.keyboard.press('Enter');
    await page.reload();
    await expect(size(page, 'ranking')).toContainText('1,000 trials, seed 7');
    expect(JSON.parse(await download(page, 'JSON'))).toEqual(analyze(graph, { trials: 1000, seed: 7 }));
    await button(page, 'Copy link').click();
    await expect(page.locator('.om-copy')).toContainText('too large');
  },
);

for (const colorScheme of ['light', 'dark'] as const) {
  test(`in use on a phone, in the ${colorScheme} theme, it fits and passes Axe`, FULL, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 740 });
    await visit(page);
    const rows = Array.from(
      { length: 20 },
      (_, u) => `A rather long name ${u},event ${u}\nA rather long name ${u},event 0`,
    );
    await paste(page, `from,to\n${rows.join('\n')}`);
    await page.getByText('Read it another way').click();
    await button(page, 'Does Ranking get three quarters?').click();
    await expect(button(page, 'Open the counterexample')).toBeVisible();
    await ready(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect((await new AxeBuilder({ page }).include('#playground').analyze()).violations).toEqual([]);
  });
}
