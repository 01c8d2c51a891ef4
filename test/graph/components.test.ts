import { expect, test } from 'vitest';
import { components } from '../../src/graph/components.ts';
import { fromSetNotation, toSetNotation } from '../../src/graph/set-notation.ts';

test('components keep the order of arrival and leave out isolated vertices', () => {
  const graph = fromSetNotation('{6}, {2}, {}, {1,4}, {2,5}, {4,6}');
  expect(components(graph, 3).map(toSetNotation)).toEqual(['{3}, {1,2}, {2,3}', '{1}, {1,2}']);
  expect(() => components(graph, 2)).toThrow('too many offline vertices');
});
