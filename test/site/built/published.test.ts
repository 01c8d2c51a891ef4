import { expect, test } from 'vitest';
import { citableAddresses, findVanished } from '../../../src/site/built/published.ts';
import { siteOf } from './site.ts';

const site = siteOf({
  '/a/':
    '<div id="x" data-verdict="holds"></div><div class="sl-heading-wrapper"><h2 id="section"></h2></div><p id="other"></p>',
  '/404.html': '',
});

test('pages, formulas and sections are citable; other elements are not', () => {
  expect(citableAddresses(site)).toEqual(['/a/', '/a/#x', '/a/#section']);
});

test('notices a page or an anchor that has gone, and lets any element keep an anchor alive', () => {
  expect(findVanished(['/a/', '/a/#x', '/a/#other', '/a/#y', '/b/'], site)).toEqual(['/a/#y', '/b/']);
});
