import { expect, test } from '@playwright/test';
import { encodeLink } from '../../components/link/codec.ts';
import { checkById, editorOf, expectOutcome, openCheck } from './support/checks.ts';
import { FULL, fullUnless } from './support/tiers.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

// Published links must open for ever. Never change this one.
const GOLDEN = '#v1.ranking-exact.pcokwvrkfuemsv5sgizdbkafaamzia5r';

const linkTo = (state: unknown, id = 'ranking-exact') => encodeLink({ id, state });

async function copy(page, check, name) {
  await check.getByRole('button', { name }).click();
  await expect(check.getByText('Copied')).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

test('a link in format 1 still replays', async ({ page }) => {
  await page.goto(`theorem-6/${GOLDEN}`);
  await expect(page.locator('#ranking-exact .om-result-line')).toContainText('The site’s formula is');
  await expect(page.locator('#ranking-exact .om-result-cases')).toContainText('n = 1…200');
});

test(
  'a copied link scrolls to the check and replays it, marked as not the site’s',
  FULL,
  async ({ page, context }) => {
    const check = await openCheck(page, 'ranking-lower-bound');
    await editorOf(check).fill('\\rho_n(\\mathrm{Ranking}, G) \\ge \\frac{3}{4} n');
    await check.getByLabel('Your graph').fill('{1,2}, {2,3}, {3}');
    await page.keyboard.press('Enter');
    await expect(check.locator('.om-result-line')).toContainText('fails');
    await expect(check.locator('.om-result-cases')).toContainText('your graph');
    const link = await copy(page, check, 'Copy link');
    expect(link).toMatch(/\/theorem-1\/#[a-z0-9.-]+$/);

    const other = await context.newPage();
    await other.setViewportSize({ width: 375, height: 300 });
    await other.goto(link);
    const replayed = other.locator('#ranking-lower-bound');
    await expect(replayed.locator('.om-counterexample')).toHaveText(
      await check.locator('.om-counterexample').textContent(),
    );
    await expect(replayed).toContainText('The linked formula, not the site’s');
    await expect(replayed.locator('.katex-display').first()).toBeInViewport();
    await expect(replayed).toHaveAttribute('data-verdict', 'holds');
  },
);

test('the TeX can be copied', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  expect(await copy(page, check, 'Copy TeX')).toBe(checkById('ranking-exact').tex);
});

test('without a clipboard, the text is offered in a box', FULL, async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  const check = await openCheck(page, 'ranking-exact');
  await check.getByRole('button', { name: 'Copy link' }).click();
  await expect(check.getByLabel('Text to copy')).toHaveValue(/#v1\.ranking-exact\./);
});

test('a link pasted over the open page is replayed too', FULL, async ({ page }) => {
  const check = await openCheck(page, 'ranking-exact');
  await page.goto(`theorem-6/${await linkTo({ tex: 'n < 7' })}`);
  await expect(check.locator('.om-counterexample')).toContainText('n = 7');
});

for (const [index, tex] of [
  '</textarea><img src="x" id="injected">',
  '\\href{/x}{n} = \\htmlId{injected}{n}',
  '\\def\\a#1{\\a{#1#1}}\\a{n} = n',
].entries()) {
  test(`a linked formula stays text: ${tex}`, fullUnless(index === 0), async ({ page }) => {
    await page.goto(`theorem-6/${await linkTo({ tex })}`);
    const editor = editorOf(page.locator('#ranking-exact'));
    await expect(editor).toHaveValue(tex);
    await expect(editor).toHaveAttribute('aria-invalid', 'true');
    await editor.press('Space');
    await expect(page.getByRole('group', { name: 'Preview' })).toBeVisible();
    await expect(page.locator('#injected, .om-editor a')).toHaveCount(0);
  });
}

const REFUSED = {
  'is cut short': [GOLDEN.slice(0, -4), /damaged/],
  'is in a later format': ['#v7.ranking-exact.abc', /format 7/],
  'asks for too much work': [await linkTo({ upTo: 1e9 }), /too much work/],
  'unpacks to the wrong shape': [await linkTo({ upTo: 'many' }), /does not describe/],
  'names nothing on the page': [await linkTo({}, 'no-such-check'), /no-such-check/],
} as const;
for (const [fault, [fragment, message]] of Object.entries(REFUSED)) {
  test(
    `a link that ${fault} gets a message above a page that works`,
    fullUnless(fault === Object.keys(REFUSED)[0]),
    async ({ page }) => {
      await page.goto(`theorem-6/${fragment}`);
      await expect(page.getByRole('alert')).toContainText(message);
      await expect(page.getByRole('alert')).toBeInViewport();
      const check = page.locator('#ranking-exact');
      await check.getByRole('button', { name: 'Explore' }).click();
      await expectOutcome(check, 'holds');
    },
  );
}
