import { readPage, type BuiltSite } from '../../../src/site/built/read-site.ts';

export function siteOf(pages: Record<string, string>): BuiltSite {
  return {
    pages: Object.entries(pages).map(([address, html]) => readPage(address, `<main>${html}</main>`)),
    addresses: new Set([...Object.keys(pages), '/checks.json']),
  };
}
