import { expect, test } from '@playwright/test';
import { REPORTED } from '../../../src/analysis/algorithm-table.ts';
import { analyze } from '../../../src/analysis/report/analyze.ts';
import { randomGraph } from '../../../src/graph/families.ts';
import { toSetNotation } from '../../../src/graph/set-notation.ts';
import { seededRandom } from '../../../src/numbers/random.ts';
import { FULL } from '../support/tiers.ts';
import {
  button,
  download,
  expectExact,
  formulaBox,
  paste,
  ready,
  saveAlgorithm,
  size,
  visit,
} from './support.ts';

/** Its values below come from an independent implementation. */
const GRAPH = '{1,2,3}, {2,4}, {3,4,5}, {4,5}, {2,5}';

const ONE_COIN = `export default function ({ random }) {
  const heads = random.below(2) === 0;
  return ({ exposed }) => (heads ? exposed[0] : exposed.at(-1));
}`;

const status = (page) => page.locator('.pg-status');

test(
  'it opens on what randomness gains, and shows every row of the table, in either order of arrival',
  FULL,
  async ({ page }) => {
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await visit(page);
    await expectExact(page, 'greedy', '3');
    await expectExact(page, 'ranking', '9/2');
    await expect(page.locator('.pg-about')).toContainText('random choices');
    await expect(page.getByRole('slider')).toHaveValue('0');

    await paste(page, GRAPH);
    await expectExact(page, 'random', '71/18');
    await expect(page.locator('[data-bound=mahdianYan]')).toHaveCount(0);
    const [steps, numbers] = [await download(page, 'CSV of the steps'), await download(page, 'CSV')];
    expect(steps).toContain('Arrival,Vertex,Greedy takes,Ranking takes,Balance pours,');
    for (const { heading } of REPORTED) {
      await expect(page.locator(`[data-run=${heading}]`)).toBeVisible();
      await expect(page.getByLabel('In bold')).toContainText(new RegExp(`${heading}’s`, 'i'));
      expect(steps).toContain(`${heading} takes`);
      expect(numbers).toMatch(new RegExp(`^"?${heading}`, 'm'));
    }

    await page.getByRole('switch', { name: 'Random order of arrival' }).check();
    await page.reload();
    await expectExact(page, 'greedy', '14/3');
    await expectExact(page, 'ranking', '30193/7200');
    await expectExact(page, 'random', '18161/4320');
    await expect(page.locator('[data-bound=mahdianYan]')).toHaveAttribute('data-standing', 'above');
    expect(await download(page, 'CSV')).toContain('"Ranking, expected in random order"');

    // Too large to draw on the page, but not to export.
    await paste(page, '{1}, {40}');
    await expect(page.locator('.pg-summary')).toBeVisible();
    expect(await download(page, 'CSV of the steps')).toContain('2,u2,v40,v40,1,1,v40');
    expect(requests.filter((url) => url.endsWith('.wasm'))).toEqual([]);
  },
);

test(
  'an interval comes first, then the exact value, and more work is offered where that is out of budget',
  FULL,
  async ({ page }) => {
    await visit(page);
    await size(page, 'ranking').evaluate((row) => {
      window.seen = [];
      const watch = { subtree: true, childList: true, characterData: true };
      new MutationObserver(() => window.seen.push(row.textContent)).observe(row, watch);
    });
    const graph = randomGraph(13, 13, 0.4, seededRandom(1));
    await paste(page, toSetNotation(graph));
    await expect(status(page)).toContainText('The usual work gave no exact value for Random');
    const seen = await page.evaluate(() => window.seen);
    expect(seen[0]).toContain('sampled: 99% interval');
    expect(seen.at(-1)).toContain('exact: ');

    await button(page, 'Go on').click();
    await expect(size(page, 'random')).toHaveAttribute('data-exact', /\d\/\d/);
    const { random } = JSON.parse(await download(page, 'JSON'));
    const [least, most] = analyze(graph, { effort: 0, trials: 1000 }).random.interval;
    expect(random.value > least && random.value < most).toBe(true);
    await expect(status(page)).toBeEmpty();
  },
);

test('going on can be cancelled, and brings 20 × 20 within reach', FULL, async ({ page }) => {
  await visit(page);
  await paste(page, toSetNotation(randomGraph(20, 20, 0.4, seededRandom(1))));
  await expect(status(page)).toContainText('no exact value for Ranking', { timeout: 120_000 });
  const sampled = await size(page, 'ranking').textContent();
  await button(page, 'Go on').click();
  await expect.poll(() => page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(page, 'Cancel').click();
  await expect(size(page, 'ranking')).toHaveText(sampled);
  await button(page, 'Go on').click();
  const exact = '45696864928072069147/2432902008176640000';
  await expect(size(page, 'ranking')).toHaveAttribute('data-exact', exact, { timeout: 120_000 });
  await expect(page.locator('[data-bound=theorem1]')).not.toContainText('about');
  await page.getByLabel('Seed').fill('2');
  await page.keyboard.press('Enter');
  await expect(size(page, 'random')).toContainText('seed 2');
  await expectExact(page, 'ranking', exact);
});

test(
  'the reader’s algorithm is a row, a run and the A of formulas, and its faults stay in its row',
  FULL,
  async ({ page }) => {
    await visit(page);
    await paste(page, GRAPH);
    await saveAlgorithm(page, ONE_COIN);
    await expectExact(page, 'algorithm', '9/2');
    await expect(page.locator('[data-run="Your algorithm"]')).toBeVisible();
    expect(JSON.parse(await download(page, 'JSON')).algorithm).toEqual({ exact: '9/2', value: 4.5 });
    await page.getByRole('switch').check();
    await expectExact(page, 'algorithm', '1033/240');
    await page.getByRole('switch').uncheck();
    await formulaBox(page).fill('\\rho_n(A, G) = \\frac{9}{2}');
    await expect(page.locator('.om-result-line')).toContainText('Your formula is proved');

    await saveAlgorithm(page, 'export default () => () => 99;');
    await expect(size(page, 'algorithm')).toContainText('99');
    await expect(size(page, 'algorithm')).not.toHaveAttribute('data-exact');
    await expect(page.locator('[data-run="Your algorithm"]')).toHaveCount(0);
    await ready(page);
    await expectExact(page, 'ranking', '233/60');
  },
);
