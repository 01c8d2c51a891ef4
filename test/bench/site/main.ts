// Measures the built site in Chromium. Run "npm run build:site" first.
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { packagePath } from '../../../src/cli/package.ts';
import { serveSite } from '../../../src/cli/serve.ts';
import { launchOptions } from '../../browser/support/chromium.ts';
import { CHECKS, expectOutcome, scrollThrough } from '../../browser/support/checks.ts';

const { server, url } = await serveSite(packagePath('site'), 0);
const browser = await chromium.launch(await launchOptions());

/** Runs in the page, before its own scripts. Chromium reports only tasks of 50 ms or more, so a timer watches too. */
function instrument() {
  const marks = (window.marks = { firstVerdict: 0, longestTask: 0 });
  new MutationObserver(() => {
    if (document.querySelector('[data-source=browser]')) marks.firstVerdict ||= performance.now();
  }).observe(document, { subtree: true, attributeFilter: ['data-source'] });
  window.watchTasks = () => {
    let last = performance.now();
    setInterval(() => {
      marks.longestTask = Math.max(marks.longestTask, performance.now() - last);
      last = performance.now();
    });
  };
}

/** Loads a page with an empty cache, scrolled to its first check that runs by itself. */
async function visit(address: string, id: string, act) {
  const page = await browser.newPage();
  await page.addInitScript(instrument);
  await page.goto(`${url}${address.slice(1)}#${id}`);
  await page.evaluate(() =>
    document.fonts.ready.then(() => new Promise(requestAnimationFrame)).then(() => window.watchTasks()),
  );
  await page.waitForFunction(() => window.marks.firstVerdict, null, { polling: 100 });
  await act(page);
  const { firstVerdict, longestTask } = await page.evaluate(() => window.marks);
  await page.close();
  return { 'first verdict (ms)': Math.round(firstVerdict), 'longest task (ms)': Math.round(longestTask) };
}

async function runEveryCheck(page) {
  await scrollThrough(page);
  await page.waitForFunction(() => !document.querySelector('[data-state=running]'), null, {
    polling: 100,
    timeout: 0,
  });
}

async function openAndEdit(page) {
  const check = page.locator('#ranking-asymptotic');
  await check.locator('[data-part=toggle]').click();
  await expectOutcome(check, 'holds');
  await check.locator('textarea').fill('n < 90');
  await expectOutcome(check, 'fails');
}

const automatic = CHECKS.filter(({ needsSolver }) => !needsSolver);
const results = {};
for (const [address, [{ id }]] of Map.groupBy(automatic, ({ page }) => page)) {
  results[address] = await visit(address, id, runEveryCheck);
}
results['/theorem-6/, opening and editing'] = await visit('/theorem-6/', 'ranking-exact', openAndEdit);

console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, served on loopback.`);
console.log('The first verdict is timed from the start of navigation, and tasks from the end of loading.');
console.table(results);
await browser.close();
server.close();
