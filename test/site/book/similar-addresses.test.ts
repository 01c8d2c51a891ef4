import { expect, test } from 'vitest';
import { similarAddresses } from '../../../src/site/book/similar-addresses.ts';

const addresses = ['/theorem-1/', '/theorem-6/', '/lemma-10/', '/derangements/'];

test.each([
  ['/Theorem6', '/theorem-6/'],
  ['/theorem-6/.', '/theorem-6/'],
  ['/derangments/', '/derangements/'],
  ['/xyz/', undefined],
  ['/', undefined],
])('takes %s for %s', (mistyped, meant) => {
  expect(similarAddresses(mistyped, addresses)[0]).toBe(meant);
});
