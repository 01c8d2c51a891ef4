import { parse as parseYaml } from 'yaml';
import { readPages } from './pages.ts';

/** From a page's address to the slugs of its own statement and of all whose proofs rest on it. */
export type RestingOn = (page: string) => string[];

export function statementsRestingOn(contentDir?: string): RestingOn {
  const heads: { slug?: string; statement?: { uses?: string[] } }[] = readPages(contentDir).map(
    ({ mdx }) => parseYaml(/^---\r?\n(.*?)\r?\n---/s.exec(mdx)?.[1] ?? '') ?? {},
  );
  return (page) => {
    const resting = new Set([page.slice(1, -1)]);
    for (const used of resting) {
      for (const { slug, statement } of heads) if (slug && statement?.uses?.includes(used)) resting.add(slug);
    }
    return [...resting];
  };
}
