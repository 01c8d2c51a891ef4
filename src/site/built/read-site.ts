import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Element, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { selectAll } from 'hast-util-select';

export interface BuiltPage {
  /** Without the base path, such as /theorem-6/. */
  address: string;
  ids: string[];
  /** The ids that the site promises to keep. */
  anchors: string[];
  links: string[];
}

export interface BuiltSite {
  pages: BuiltPage[];
  /** The address of every file, pages included. */
  addresses: Set<string>;
}

const PERMANENT = '.om-statement, .om-definition, .om-reference, .om-notation-entry, [data-verdict], figure';

/** Typeset formulas are most of a page and hold no link or anchor. Parsing them would slow every build. */
const TYPESETTING = /<math\b.*?<\/math>|<span(?![^>]*\sid=)[^>]*>|<\/span>/gs;

export function parseWithoutFormulas(html: string): Root {
  return fromHtml(html.replace(TYPESETTING, ''));
}

export function readPage(address: string, html: string): BuiltPage {
  const tree = parseWithoutFormulas(html);
  const idOf = ({ properties }: Element): string => String(properties.id);
  return {
    address,
    ids: selectAll('[id]', tree).map(idOf),
    anchors: selectAll(`main [id]:is(${PERMANENT}), :is(.sl-heading-wrapper, .om-exercise) > [id]`, tree).map(
      idOf,
    ),
    links: selectAll('a[href]', tree).map(({ properties }) => String(properties.href)),
  };
}

export function readSite(folder: string): BuiltSite {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  const addressOf = (file: string): string =>
    `/${relative(folder, file).replaceAll(sep, '/')}`.replace(/\/index\.html$/, '/');
  return {
    addresses: new Set(files.map(addressOf)),
    pages: files
      .filter((file) => file.endsWith('.html'))
      .map((file) => readPage(addressOf(file), readFileSync(file, 'utf8'))),
  };
}
