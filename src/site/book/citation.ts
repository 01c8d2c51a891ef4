import { SITE_TITLE, SITE_VERSION } from '../identity.ts';
import type { Declared } from './dependencies.ts';
import { PAPER } from './literature.ts';

const TEX_ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '‘': '`',
  '’': "'",
  '–': '--',
  '−': '$-$',
};

function toTex(text: string): string {
  return text.replace(/[\\~^‘’–−#$%&_{}]/g, (character) => TEX_ESCAPES[character] ?? `\\${character}`);
}

function bibtex(type: string, key: string, fields: Record<string, string | number>): string {
  const lines = Object.entries(fields).map(([name, value]) => `  ${name} = {${value}},`);
  return [`@${type}{${key},`, ...lines, '}'].join('\n');
}

export function latexLink(name: string, url: string): string {
  return `\\href{${url}}{${toTex(name)}}`;
}

/** The entry has no author, so `key` tells BibTeX where to sort it. */
export function pageBibtex({ slug, name, source }: Declared, title: string, url: string): string {
  const credit = source === 'paper' ? `. Presents ${toTex(name)} of U.~Feige, arXiv:${PAPER.arxiv}` : '';
  return bibtex('misc', `online-matching:${slug}`, {
    key: SITE_TITLE,
    title: `{${toTex(title)}}`,
    howpublished: `${SITE_TITLE}, \\url{${url}}`,
    note: `Version ${SITE_VERSION}${credit}`,
  });
}

export const PAPER_BIBTEX = bibtex('incollection', 'feige2019tighter', {
  author: 'Feige, Uriel',
  title: PAPER.title,
  booktitle: 'Building Bridges {II}',
  series: 'Bolyai Society Mathematical Studies',
  volume: 28,
  pages: '235--255',
  publisher: 'Springer',
  year: PAPER.year,
  doi: PAPER.doi,
  eprint: PAPER.arxiv,
  archiveprefix: 'arXiv',
});
