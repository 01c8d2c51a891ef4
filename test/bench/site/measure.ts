import type { Browser, Page } from '@playwright/test';

/** Runs in the page, before its own scripts. */
function markFirstVerdict() {
  const observer = new MutationObserver(() => {
    performance.mark('verdict');
    observer.disconnect();
  });
  observer.observe(document, { subtree: true, attributeFilter: ['data-source'] });
}

/**
 * Loads a page with an empty cache, waits for a verdict and acts on it, under Chromium's tracer. All times are in
 * milliseconds. A task's CPU time, unlike its length on the clock, hardly depends on what else the machine runs.
 */
export async function measure(browser: Browser, url: string, act: (page: Page) => Promise<void>) {
  const page = await browser.newPage();
  await page.addInitScript(markFirstVerdict);
  await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] });
  await page.goto(url);
  await until(page, '[data-source=browser]');
  await act(page);
  const [verdictAt, loadAt] = await page.evaluate(() => [
    performance.getEntriesByName('verdict')[0].startTime,
    performance.getEntriesByType('navigation')[0].loadEventEnd,
  ]);
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  await page.close();

  const verdict = traceEvents.find(({ name }) => name === 'verdict');
  const loaded = verdict.ts - 1000 * Math.max(0, verdictAt - loadAt);
  const tasks = traceEvents.filter(
    ({ name, pid, tid, ts }) =>
      name.endsWith('RunTask') && pid === verdict.pid && tid === verdict.tid && ts >= loaded,
  );
  const longest = (field: string) =>
    Math.round(tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000);
  return {
    load: Math.round(loadAt),
    'first verdict': Math.round(verdictAt),
    'longest task': longest('dur'),
    'longest task, CPU': longest('tdur'),
  };
}

/** Playwright's locators run on the page's main thread, so the benchmark does without them. */
export async function until(page: Page, selector: string) {
  await page.waitForFunction((wanted) => !!document.querySelector(wanted), selector, {
    polling: 100,
    timeout: 600_000,
  });
}
