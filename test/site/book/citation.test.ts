import { expect, test } from 'vitest';
import { latexLink, pageBibtex } from '../../../src/site/book/citation.ts';
import { declared } from './statement.ts';

const url = 'https://example.org/a/';

test('text is escaped for LaTeX', () => {
  expect(latexLink('Ranking’s 100% & D_n', url)).toBe(String.raw`\href{${url}}{Ranking's 100\% \& D\_n}`);
});

test('only a statement of the paper is attributed to it by number', () => {
  expect(pageBibtex({ ...declared('a'), name: 'Lemma 10' }, 'Title', url)).toContain(
    'Presents Lemma 10 of U.~Feige',
  );
  expect(pageBibtex({ ...declared('a'), source: 'site' }, 'Title', url)).not.toContain('Feige');
});
