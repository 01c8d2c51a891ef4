import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { FULL } from '../support/tiers.ts';
import { decodeLink, encodeLink } from '../../../components/link/codec.ts';
import { KNOWN } from '../../algorithm-values.ts';
import { FAULTY } from '../../faulty-algorithms.ts';
import { editorOf, expectFault, expectScore, expectWorst, openWorkbench, typeCode } from './support.ts';

const { source: random } = KNOWN[1];

function watchForSandbox(context) {
  const fetched = [];
  context.on('request', (request) => request.url().endsWith('.wasm') && fetched.push(request.url()));
  return fetched;
}

test('typed code is scored, searched, judged, kept and downloaded', async ({ page, context }) => {
  const sandboxes = watchForSandbox(context);
  await openWorkbench(page);
  await expectScore(page, 'monotone', '137/40');
  expect(sandboxes).toEqual([]);

  await typeCode(page, `${random}\nconsole.log('<b>hello</b>');`);
  await expectWorst(page, 4, '49/18');
  expect(sandboxes).not.toEqual([]);
  await expectScore(page, 'dn', '137/40');
  await expect(page.locator('.wb-console pre')).toHaveText('<b>hello</b>');
  await expect(page.locator('[data-theorem=greedy-rules-tie]')).toContainText(
    'Tested no counterexample to n = 5',
  );
  await expect(page.locator('[data-theorem=adversary-holds-half]')).toContainText('Does not apply');
  await page.getByRole('button', { name: 'Step forward' }).click();
  await expect(page.locator('.wb-narration')).toContainText('u1 takes');
  await expect(page.getByRole('link', { name: 'Open in the playground' })).toHaveAttribute(
    'href',
    /playground\/#v1\./,
  );

  await page.getByRole('switch', { name: 'Random order of arrival' }).check();
  await expect(page.locator('[data-theorem=greedy-rules-tie]')).toContainText(
    'Does not apply in random order',
  );

  await page.getByRole('button', { name: 'First exposed' }).click();
  await page.reload();
  await page.getByText('Your earlier code (1)').click();
  await page.getByRole('button', { name: 'Bring it back' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain(random);

  await editorOf(page).focus();
  await page.keyboard.press('Tab');
  await expect(editorOf(page)).not.toBeFocused();

  await typeCode(page, FAULTY.find(({ name }) => name === 'a vertex that is taken').source);
  await expectFault(page, { words: /not an exposed neighbour/, line: 4, arrival: 1 });
  await expect(page.locator('.wb [data-mark]')).toHaveCount(0);
});

test('code from a link waits for a click', async ({ page, context }) => {
  const sandboxes = watchForSandbox(context);
  const state = { version: 1, source: KNOWN[0].source, arrivals: 'given', n: 3 };
  await openWorkbench(page, await encodeLink({ id: 'workbench', state }));
  await expect(editorOf(page)).toHaveText(state.source);
  await expect(page.locator('.wb')).toHaveAttribute('data-state', 'halted');
  expect([sandboxes, await page.evaluate(() => JSON.stringify(localStorage))]).toEqual([
    [],
    expect.not.stringContaining('exposed'),
  ]);
  await page.getByRole('button', { name: 'Run this code' }).click();
  await expectScore(page, 'monotone', '3');
  await expectScore(page, 'dn', '13/6');

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByText('Copied')).toBeVisible();
  const copied = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  expect(await decodeLink(copied.hash)).toEqual({ id: 'workbench', state });
});

test('a listing is the real file, and becomes an editor where it stands', FULL, async ({ page }) => {
  await page.goto('manual/algorithms/');
  const lines = readFileSync('src/algorithms/rules/random.ts', 'utf8').trimEnd().split('\n');
  await expect(page.locator('.om-listing pre > code')).toHaveText(lines);
  await page.getByRole('button', { name: 'Edit' }).click();
  await typeCode(page, KNOWN[0].source);
  await expectScore(page, 'monotone', '5');
  await expect(page.locator('.wb-listing')).toHaveCSS('display', 'grid');
  await page.reload();
  await expect(editorOf(page)).toHaveText(KNOWN[0].source);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expectScore(page, 'monotone', '137/40');
  await page.getByRole('button', { name: 'Undo the reset' }).click();
  await page.getByRole('button', { name: 'Find its worst graph' }).click();
  await expect(page.locator('.wb .cm-content')).toHaveText(KNOWN[0].source);
});
