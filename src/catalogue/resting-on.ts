import { parse as parseYaml } from 'yaml';
import type { CheckSource } from '../checks/source.ts';
import { readPages } from './pages.ts';

/** What a check's proof may not use: the check itself, and every statement whose proof rests on its page. */
type RestingOn = (check: Pick<CheckSource, 'id' | 'page'>) => string[];

export function statementsRestingOn(contentDir?: string): RestingOn {
  const heads: { slug?: string; statement?: { uses?: string[] } }[] = readPages(contentDir).map(
    ({ mdx }) => parseYaml(/^---\r?\n(.*?)\r?\n---/s.exec(mdx)?.[1] ?? '') ?? {},
  );
  return ({ id, page }) => {
    const resting = new Set([page.slice(1, -1)]);
    for (const used of resting) {
      for (const { slug, statement } of heads) if (slug && statement?.uses?.includes(used)) resting.add(slug);
    }
    return [id, ...[...resting].slice(1)];
  };
}
