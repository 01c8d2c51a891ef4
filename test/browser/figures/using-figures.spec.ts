import { expect, test } from '@playwright/test';
import { encodeLink } from '../../../components/link/codec.ts';
import { FULL, fullUnless } from '../support/tiers.ts';
import { dragFinger, dragMouse, narration, openFigure, pointIn } from './open-figure.ts';

const button = (figure, name) => figure.getByRole('button', { name, exact: true });
const rankOf = (figure, v) => figure.getByRole('slider', { name: `Rank of v${v}` });

const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } };

const HANDS = [
  { hand: 'mouse', drag: dragMouse, press: (target) => target.click(), device: {} },
  { hand: 'touch', drag: dragFinger, press: (target) => target.tap(), device: PHONE },
];

for (const { hand, drag, press, device } of HANDS) {
  test.describe(`by ${hand}`, () => {
    test.use(device);

    test('dragging two vertices to later ranks makes Ranking match one more', async ({ page }) => {
      const figure = await openFigure(page, 'figure-dual-ranking');
      await expect(narration(figure)).toContainText('Matched: 4');
      await drag(page, await pointIn(rankOf(figure, 3)), await pointIn(rankOf(figure, 1)));
      await drag(page, await pointIn(rankOf(figure, 5)), await pointIn(rankOf(figure, 2)));
      await expect(rankOf(figure, 5)).toHaveAttribute('aria-valuenow', '5');
      await expect(narration(figure)).toContainText('Matched: 5');
      await press(button(figure, 'U arrives'));
      await expect(narration(figure)).toContainText(/u5 takes v4.*Matched: 5/);
    });

    test('dragging a price past the critical price stops the sale', async ({ page }) => {
      const figure = await openFigure(page, 'figure-prices');
      const chart = figure.locator('.om-plot > svg');
      await expect(narration(figure)).toContainText('v2 sells to u2');
      await drag(page, await pointIn(chart, 0.2), await pointIn(chart, 0.9));
      await expect(narration(figure)).toContainText(
        'v2 does not sell: revenue 0.00. u2 buys v4: utility 0.22',
      );
      await expect(narration(figure)).toContainText('critical price is 0.78');
      await press(button(figure, 'Reset'));
      await expect(narration(figure)).toContainText('v2 sells to u2');
    });

    test(
      'the adversary allows half, on a graph with a perfect matching',
      fullUnless(hand === 'touch'),
      async ({ page }) => {
        const figure = await openFigure(page, 'figure-game-adversary');
        for (const v of [2, 6, 3]) await press(button(figure, `Take v${v}`));
        await expect(narration(figure)).toContainText('You matched 3 of 6');
        await press(button(figure, 'Show a perfect matching'));
        await expect(figure.locator('.om-figure-live .om-edge.matched')).toHaveCount(6);
      },
    );

    test('editing the graph moves it out of normal form', fullUnless(hand === 'touch'), async ({ page }) => {
      const figure = await openFigure(page, 'figure-averaging');
      await press(button(figure, 'MonotoneG'));
      await expect(narration(figure)).toContainText('equal to Balance’s');
      await expect(figure.getByRole('listitem')).toHaveText(['triangular', 'ordered (Lemma 10)', 'normal']);
      await press(button(figure, 'Edge from u3 to v1'));
      await expect(figure.getByRole('listitem')).toHaveText(['not triangular', 'not ordered', 'not normal']);
    });
  });
}

test.describe('a finger', () => {
  test.use(PHONE);

  test('that starts on a handle and moves up scrolls the page', FULL, async ({ page }) => {
    const handle = rankOf(await openFigure(page, 'figure-dual-ranking'), 3);
    const from = await pointIn(handle);
    await dragFinger(page, from, { x: from.x + 12, y: from.y - 120 });
    await expect.poll(async () => (await pointIn(handle)).y).toBeLessThan(from.y - 50);
  });
});

test.describe('by keyboard', () => {
  test('a vertex changes rank and keeps the focus', FULL, async ({ page }) => {
    const handle = rankOf(await openFigure(page, 'figure-dual-ranking'), 3);
    await handle.focus();
    for (const [key, rank] of [
      ['Left', '1'],
      ['Right', '2'],
      ['Right', '3'],
      ['Left', '2'],
    ]) {
      await page.keyboard.press(`Arrow${key}`);
      await expect(handle).toHaveAttribute('aria-valuenow', rank);
    }
  });

  test('Balance steps, and plays to its end', FULL, async ({ page }) => {
    const figure = await openFigure(page, 'figure-balance');
    await figure.getByRole('slider').press('Home');
    await button(figure, 'Step forward').press('Enter');
    await expect(narration(figure)).toContainText('to 1/6');
    await button(figure, 'Play').press('Space');
    await expect(narration(figure)).toContainText(/u6 finds no room.*Matched: 41\/10/);
    await expect(button(figure, 'Play')).toBeFocused();
  });

  test('a figure opens on its idea, and plays from the start', FULL, async ({ page }) => {
    const figure = await openFigure(page, 'figure-balance');
    await expect(narration(figure)).toContainText('u3 pours');
    await button(figure, 'Play').press('Space');
    await expect(narration(figure)).toContainText(/Every tank is empty|u1 pours/);
  });

  test('the arrows walk the triangle, which lists what it counts', FULL, async ({ page }) => {
    const figure = await openFigure(page, 'figure-rank-triangle');
    await button(figure, 'a(4, 2) = 18').focus();
    for (const key of ['ArrowUp', 'ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    await expect(narration(figure)).toContainText('3 = 4 − 1');
    await expect(figure.getByRole('listitem')).toHaveText(['123', '213', '312']);
  });

  test('an edge can be removed, but not one of the diagonal', FULL, async ({ page }) => {
    const figure = await openFigure(page, 'figure-sorted-loads');
    await button(figure, 'Edge from u1 to v1').focus();
    for (const key of ['Space', 'ArrowRight', 'Space']) await page.keyboard.press(key);
    await expect(button(figure, 'Edge from u1 to v2')).toHaveAttribute('aria-pressed', 'false');
    await expect(button(figure, 'Edge from u1 to v1')).toHaveAttribute('aria-pressed', 'true');
  });

  test('games against D_n add up to an average', FULL, async ({ page }) => {
    const figure = await openFigure(page, 'figure-game-dn');
    const open = figure.getByRole('button', { name: /^Take/, disabled: false });
    let total = 0;
    for (let game = 1; game <= 3; game++) {
      await button(figure, 'New game').press('Enter');
      for (; (await open.count()) > 0; total++) await open.first().press('Enter');
      await expect(narration(figure)).toContainText(
        `: ${(total / game).toFixed(3)}. Any greedy player expects 4.057`,
      );
    }
  });
});

test('a copied link replays a random graph and the step reached', FULL, async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const figure = await openFigure(page, 'figure-backward-edges');
  await button(figure, 'Random').click();
  await figure.getByRole('slider').press('End');
  await button(figure, 'Copy link').click();
  await expect(figure.getByRole('status')).toHaveText('Copied');
  const other = await context.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  const replayed = other.locator('#figure-backward-edges');
  await expect(narration(replayed)).toHaveText(await narration(figure).textContent());
  await expect(replayed.getByRole('img')).toHaveAccessibleName(
    await figure.getByRole('img').getAttribute('aria-label'),
  );
});

test('a link that asks for too much is refused, and the figure still works', FULL, async ({ page }) => {
  await page.goto(
    `rank-triangle/${await encodeLink({ id: 'figure-rank-triangle', state: { n: 14, i: 2 } })}`,
  );
  await expect(page.getByRole('alert')).toContainText('a larger example than this figure can show');
  const figure = page.locator('#figure-rank-triangle');
  await button(figure, 'a(5, 2) = 96').click();
  await expect(narration(figure)).toContainText('96 = 78 + 18');
});

test('the two figures of the duality page show different graphs', FULL, async ({ page }) => {
  await page.goto('ranking-duality/');
  const edges = (id) => page.locator(`#${id} .om-edge`).count();
  expect(await edges('figure-dual-ranking')).not.toBe(await edges('figure-counter-rule'));
});

test(
  'shares stack revenue on utility, as the price chart does, with their names over the line',
  FULL,
  async ({ page }) => {
    const figure = await openFigure(page, 'figure-regrouped');
    const floors = (ink) =>
      figure
        .locator(`.om-share.om-ink-${ink}`)
        .evaluateAll((all) => all.map(({ style }) => parseFloat(style.bottom)));
    expect(Math.max(...(await floors('utility')))).toBe(0);
    expect(Math.max(...(await floors('revenue')))).toBeGreaterThan(0);
    const name = figure.locator('.om-share > .om-symbol').first();
    await expect(name).toHaveCSS('z-index', '1');
    await expect(name).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  },
);

test('an entry of either mirrored triangle selects its image in the other', FULL, async ({ page }) => {
  const figure = await openFigure(page, 'figure-mirror');
  await button(figure, 'd(5, 1) = 53').click();
  await expect(button(figure, 'a(5, 5) = 53')).toHaveAttribute('aria-pressed', 'true');
  await button(figure, 'a(3, 1) = 6').click();
  await expect(button(figure, 'd(3, 3) = 6')).toHaveAttribute('aria-pressed', 'true');
});
