import { expect, test } from 'vitest';
import { resolveDependencies } from '../../../src/site/book/dependencies.ts';
import { layOutChapter } from '../../../src/site/book/map-layout.ts';
import { declared } from './statement.ts';

test('a chapter borrows only what it uses directly, and leaves out an implied arrow', () => {
  const theorem = { ...declared('d', ['a', 'b', 'c']), name: 'Theorem 6' };
  const all = resolveDependencies([declared('a'), declared('b', ['a']), declared('c', ['b']), theorem]);
  const { nodes, edges } = layOutChapter(['c', 'd'], [...all.values()]);
  expect(edges.map(({ from, to }) => from + to).sort()).toEqual(['bc', 'cd']);
  expect(nodes.map(({ kind }) => kind)).toEqual(['borrowed', 'named', 'main']);
  expect(nodes[0].y).toBeLessThan(nodes[1].y);
  expect(nodes[1].y).toBeLessThan(nodes[2].y);
});
