import { expect, test } from 'vitest';
import { citableAddresses, findVanished } from '../../../src/site/built/published.ts';
import { siteOf } from './site.ts';

const site = siteOf({
  '/a/': '<div id="x" data-verdict="holds"></div><h2 id="heading"></h2>',
  '/404.html': '',
});

test('pages and formulas are citable; headings are not', () => {
  expect(citableAddresses(site)).toEqual(['/a/', '/a/#x']);
});

test('notices a page or an anchor that has gone, and lets any element keep an anchor alive', () => {
  expect(findVanished(['/a/', '/a/#x', '/a/#heading', '/a/#y', '/b/'], site)).toEqual(['/a/#y', '/b/']);
});
