import { expect, test } from '@playwright/test';
import { selectAll } from 'hast-util-select';
import { citableAddresses, findVanished, readPublished } from '../../../src/site/built/published.ts';
import { parseWithoutFormulas, readSite } from '../../../src/site/built/read-site.ts';
import { ORIGIN, SITE } from '../support/address.ts';
import { FULL } from '../support/tiers.ts';
import { PAGES } from './pages.ts';

const LINKING = ['href', 'src', 'component-url', 'renderer-url'];
const pageUrls = PAGES.filter((path) => path !== './404.html').map((path) => new URL(path, SITE).href);

test('the published list and the built site agree', FULL, () => {
  const [site, published] = [readSite('site'), readPublished()];
  expect(findVanished(published, site), 'Someone may have cited these. Put them back.').toEqual([]);
  const unlisted = citableAddresses(site).filter((address) => !published.includes(address));
  expect(unlisted, 'Record these with "npm run addresses".').toEqual([]);
});

test(
  'a crawl from the home page reaches every page, and every link, anchor and asset answers',
  FULL,
  async ({ request }) => {
    const idsAt = new Map<string, unknown[]>();
    const targets = new Set([SITE]);
    for (const target of targets) {
      const [url, anchor] = target.split('#');
      if (!idsAt.has(url)) {
        const response = await request.get(url, { maxRedirects: 0 });
        expect(response.status(), url).toBe(200);
        const isPage = response.headers()['content-type']?.includes('html');
        const elements = isPage ? selectAll('*', parseWithoutFormulas(await response.text())) : [];
        idsAt.set(
          url,
          elements.map(({ properties }) => properties.id),
        );
        const links = elements.flatMap(({ properties }) => LINKING.flatMap((name) => properties[name] ?? []));
        for (const link of links.map((link) => new URL(link, url)))
          if (link.origin === ORIGIN) targets.add(link.href);
      }
      if (anchor && !/^v\d+\./.test(anchor))
        expect(idsAt.get(url).includes(decodeURIComponent(anchor)), target).toBe(true);
    }
    expect(pageUrls.filter((url) => !idsAt.has(url))).toEqual([]);
  },
);

test('the sitemap lists every page', FULL, async ({ request }) => {
  const sitemap = await (await request.get('sitemap-0.xml')).text();
  const listed = [...sitemap.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url);
  const listings = readSite('site').pages.flatMap(({ address }) =>
    address.startsWith('/source/') ? [new URL(`.${address}`, SITE).href] : [],
  );
  expect(listed.sort()).toEqual([...pageUrls, ...listings].sort());
});

test('a mistyped address suggests the page that was meant, and keeps the anchor', async ({ page }) => {
  const response = await page.goto('Theorem6/#ranking-exact');
  expect(response.status()).toBe(404);
  await page.locator('#suggestions a').first().click();
  await expect(page).toHaveURL(`${SITE}theorem-6/#ranking-exact`);
});
