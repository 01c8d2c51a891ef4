import type { Declared } from '../../../src/site/book/dependencies.ts';

export function declared(slug: string, uses: string[] = [], status: Declared['status'] = 'proved'): Declared {
  return { slug, name: slug, source: 'paper', status, uses };
}
