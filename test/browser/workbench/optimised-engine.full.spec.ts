import { test } from '@playwright/test';
import { launchOptions } from '../support/chromium.ts';
import { expectFault, openWorkbench, typeCode } from './support.ts';

// The engine is then optimised as soon as it is hot, and not at some later moment.
const usual = await launchOptions();
test.use({ launchOptions: { ...usual, args: [...(usual.args ?? []), '--js-flags=--wasm-sync-tier-up'] } });

test('an endless recursion is placed, even where the browser’s stack runs out first', async ({ page }) => {
  await openWorkbench(page);
  await typeCode(
    page,
    `export default () => () => {
      const same = (x) => x; for (let i = 0; i < 2e6; i++) same([i, { i }].length);
      const deeper = () => 1 + deeper(); deeper(); };`,
  );
  await expectFault(page, { words: /nested too deeply/, line: 3 });
});
