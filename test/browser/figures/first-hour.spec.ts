import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from '@playwright/test';
import { FULL } from '../support/tiers.ts';
import { narration, openFigure, wake } from './open-figure.ts';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 667 } });

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const stepButton = (page, step) => button(page, `Show step ${step} in the figure`);

const HANDS = [
  { hand: 'touch', tier: {}, press: (target) => target.tap() },
  { hand: 'keyboard', tier: FULL, press: (target) => target.press('Enter') },
];

for (const { hand, tier, press } of HANDS) {
  test(
    `the opening game fits a phone’s first screen, and is played to its end by ${hand}`,
    tier,
    async ({ page }) => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      const figure = await openFigure(page, 'figure-opening');
      const says = async (words) => {
        await expect(narration(figure)).toContainText(words);
        await expect(figure.locator('.om-actions')).toBeInViewport({ ratio: 1 });
        expect(await page.evaluate(() => scrollY)).toBe(0);
      };
      await page.evaluate(() => scrollTo(0, 0));
      for (const item of ['cup', 'bell', 'key']) await press(button(figure, `Take the ${item}`));
      await says('You served 3 of 6');
      await press(button(figure, 'With hindsight'));
      await expect(figure.locator('.om-figure-live .om-edge.matched')).toHaveCount(6);
      for (const name of ['Fight back', 'Shuffle', 'Shuffle again']) await press(button(figure, name));
      await says(/called Ranking. It averages [3-6]\.[05]0/);
      await press(button(figure, 'Rematch'));
      await says('goes out of fashion');
      const open = figure.getByRole('button', { name: /^Take/, disabled: false });
      let served = 0;
      for (; (await open.count()) > 0; served++) await press(open.first());
      await says(`you average ${served}.00`);
      await press(button(figure, 'Play 400 more'));
      await says('head for 4.057');
      await expect(figure.locator('.om-legend')).toContainText(
        /You (3\.[89]|4\.[0-2])\dRanking (3\.[89]|4\.[0-2])\dLuck/,
      );
      await expect(figure.locator('figcaption')).toContainText(/^\s*Buyers served, on average/, {
        useInnerText: true,
      });
      await press(button(figure, 'See the formula'));
      await expect(page.locator('#home-ranking-exact')).toBeInViewport();
    },
  );

  test(`the proofs up to Theorem 1 are reached by Next, and stepped by ${hand}`, FULL, async ({ page }) => {
    async function next(address, id) {
      await press(page.locator('a[rel=next]'));
      await expect(page).toHaveURL(RegExp(`/${address}/$`));
      await page.waitForLoadState();
      await wake(page.locator(`#${id}`));
      return page.locator(`#${id}`);
    }
    async function step(figure, number, words) {
      await press(stepButton(page, number));
      await expect(narration(figure)).toContainText(words);
      await expect(stepButton(page, number)).toHaveAttribute('aria-current', 'step');
      await expect(figure.locator('.om-stage:visible')).toBeInViewport({ ratio: 0.9 });
    }
    await page.goto('./');

    let figure = await next('model', 'figure-matching');
    await expect(narration(figure)).toContainText('2 edges. No edge can be added');
    await press(button(figure, 'Match buyer 4 with the bell'));
    await expect(narration(figure)).toContainText('2 edges. There is room');
    await expect(page.locator('#figure-ranking').getByRole('slider', { name: 'Arrival' })).toHaveValue('5');

    await step(await next('greedy-half', 'figure-maximal'), 2, 'The best one has 4');

    await next('game-exercises', 'everyone-served');
    figure = await next('removing-a-vertex', 'figure-removal');
    await step(figure, 3, 'The hole moves to v3');
    await step(figure, 4, 'The hole vanishes');

    figure = await next('prices', 'figure-prices');
    await step(figure, 1, /u2 buys v4.*critical price is 0.78/);
    await step(figure, 3, 'utility 0.36, of which 0.22 is shaded');
    await step(figure, 3, '0.411 + 0.221 ≈ 0.632');
    await step(figure, 5, '0.209 + 0.423 ≈ 0.632');

    figure = await next('theorem-1', 'figure-regrouped');
    await step(figure, 2, '3.00, for 3 sales');
    await expect(figure.getByRole('img', { name: /column: 0.48, 1.00, 0.74, 0.78/ })).toBeVisible();
    await step(figure, 3, '2.79, Ranking’s expected size');
  });
}

test('scrolling through a proof moves its figure, in the colours of the words', async ({ page }) => {
  const figure = await openFigure(page, 'figure-removal');
  const stage = figure.locator('.om-stage:visible');
  await page.keyboard.press('Shift');
  const { height } = await stage.boundingBox();
  await stepButton(page, 3).evaluate(
    (step, top) => scrollBy(0, step.getBoundingClientRect().top - top),
    height + 90,
  );
  await expect(narration(figure)).toContainText('The hole moves to v3');
  await expect(stage).toBeInViewport({ ratio: 1 });
  const ink = await page
    .locator('.om-step .om-ink-marked')
    .first()
    .evaluate((words) => getComputedStyle(words).color);
  await expect(stage.locator('.om-hole').first()).toHaveCSS('border-top-color', ink);
});

test('the triangular reduction deletes edges until none is backward', FULL, async ({ page }) => {
  const figure = await openFigure(page, 'figure-triangular');
  await expect(figure).toContainText(/G: 4 matched.*G′: 3 matched/);
  await button(figure, 'Edge from u4 to v1').tap();
  await expect(narration(figure)).toContainText('u4 is the last arrival with backward edges');
  await figure.getByRole('slider').press('End');
  await expect(narration(figure)).toContainText('the graph is triangular');
});

test('the paper at a glance has every numbered statement, with live checks', FULL, async ({ page }) => {
  await page.goto('at-a-glance/');
  const statements = page.locator('.om-glance');
  await expect(statements.locator('h2')).toHaveText(
    Array.from({ length: 13 }, (_, k) => RegExp(`^\\w+ ${k + 1}: `)),
  );
  await expect(statements.filter({ has: page.locator('[data-verdict]') })).toHaveCount(13);
  await expect(statements.nth(4)).toHaveAttribute('data-standing', 'open');
  await page.locator('.om-bound-status').first().tap();
  await expect(page.locator('#ranking-lower-bound')).toHaveAttribute('data-source', 'browser');
});

test(
  'every step of every proof leaves its figure in view, and some step moves it',
  FULL,
  async ({ page }) => {
    test.slow();
    const stepped = globSync('content/*/*.mdx').filter((file) =>
      /^<Walkthrough>/m.test(readFileSync(file, 'utf8')),
    );
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    for (const file of stepped.filter((file) => !file.includes('manual'))) {
      await page.goto(`${basename(file, '.mdx')}/`);
      for (const walkthrough of await page.locator('.om-walkthrough').all()) {
        const figure = walkthrough.locator('.om-figure');
        await wake(figure);
        const looks = new Set([await figure.innerHTML()]);
        for (const step of await walkthrough.locator('.om-step-number').all()) {
          await step.tap();
          await expect(figure.locator('.om-stage:visible'), file).toBeInViewport();
          looks.add(await figure.innerHTML());
        }
        expect(looks.size, file).toBeGreaterThan(1);
      }
    }
    expect(errors).toEqual([]);
  },
);
