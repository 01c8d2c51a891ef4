import { expect, test } from 'vitest';
import { findBrokenLinks } from '../../../src/site/built/broken-links.ts';
import { siteOf } from './site.ts';

const faultsOf = (href: string) =>
  findBrokenLinks(siteOf({ '/a/': `<a id="here" href="${href}"></a>`, '/b/': '<p id="x"></p>' }), '/base/');

test.each([
  '/base/b/',
  '/base/b/#x',
  '../b/#x',
  '#here',
  '/base/b/#v1.x.state',
  '/base/checks.json',
  'https://example.org/c/',
])('accepts %s', (href) => expect(faultsOf(href)).toEqual([]));

test.each([
  ['/base/c/', 'which does not exist'],
  ['/base/b', 'which lacks its final slash'],
  ['/b/', 'which is outside the base path /base/'],
  ['/base/b/#y', 'but that page has no anchor "y"'],
  ['/base/b/#v1.y.state', 'but that page has no anchor "y"'],
  ['#x', 'but that page has no anchor "x"'],
])('refuses %s', (href, reason) => {
  expect(faultsOf(href)).toEqual([`/a/ links to ${href}, ${reason}.`]);
});

test('refuses an anchor used twice', () => {
  expect(findBrokenLinks(siteOf({ '/a/': '<p id="x"></p><p id="x"></p>' }), '/')).toEqual([
    '/a/ has the anchor "x" more than once.',
  ]);
});
