import { expect, test } from 'vitest';
import { resolveDependencies } from '../../../src/site/book/dependencies.ts';
import { declared } from './statement.ts';

test('whatever rests on an open statement, however remotely, is conditional', () => {
  const statements = resolveDependencies([
    declared('far', ['near', 'lemma']),
    declared('near', ['conjecture']),
    declared('conjecture', ['lemma'], 'open'),
    declared('lemma'),
  ]);
  expect([...statements.values()].map(({ standing }) => standing)).toEqual([
    'conditional',
    'conditional',
    'open',
    'proved',
  ]);
  expect(statements.get('lemma')?.usedBy).toEqual(['far', 'conjecture']);
});

test('an unknown slug is refused, with the page that uses it', () => {
  expect(() => resolveDependencies([declared('a', ['typo'])])).toThrow('/a/ uses "typo"');
});

test('a circular proof is refused, with the circle', () => {
  const circle = [declared('a', ['b']), declared('b', ['c']), declared('c', ['b'])];
  expect(() => resolveDependencies(circle)).toThrow(': b → c → b.');
});
