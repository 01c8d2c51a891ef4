import { type Browser, chromium } from '@playwright/test';
import { serveSite } from '../../src/cli/serve.ts';
import { launchOptions } from '../browser/support/chromium.ts';
import { builtPath } from './measure.ts';

/** Serves the built site on loopback, and hands its address and a Chromium to `use`. */
export async function withBuiltSite<T>(use: (browser: Browser, url: string) => Promise<T>): Promise<T> {
  const { server, url } = await serveSite(builtPath('site'), 0);
  const browser = await chromium.launch(await launchOptions());
  try {
    return await use(browser, url);
  } finally {
    await browser.close();
    server.close();
  }
}
