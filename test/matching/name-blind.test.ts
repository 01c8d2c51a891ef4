import { expect, test } from 'vitest';
import { UndefinedError } from '../../src/basics/errors.ts';
import { randomPerfectGraph } from '../../src/graph/families.ts';
import { createGraph } from '../../src/graph/graph.ts';
import { loadSolver } from '../../src/matching/load-solver.ts';
import { NAME_BLIND } from '../../src/matching/question.ts';
import { symbolById } from '../../src/matching/symbols/index.ts';
import { range } from '../../src/numbers/counting.ts';
import { approximate } from '../../src/numbers/format.ts';
import { randomPermutation, seededRandom } from '../../src/numbers/random.ts';
import { Work } from '../../src/numbers/work.ts';

const solver = await loadSolver();

function valueOf(id, given) {
  try {
    const value = symbolById(id).compute(given, { work: new Work(Infinity), solver, pay() {}, use() {} });
    return typeof value === 'object' ? approximate(value).value.toFixed(6) : value;
  } catch (error) {
    if (error instanceof UndefinedError) return 'undefined';
    throw error;
  }
}

/** The symbol's values on seeded graphs, before and after their offline vertices are renamed. */
function beforeAndAfter(id) {
  const pairs = range(1, 40).map((seed) => {
    const random = seededRandom(seed);
    const n = 2 + random.below(3);
    const graph = randomPerfectGraph(n, 0.4, random);
    const names = randomPermutation(n, random);
    const renamed = createGraph(
      graph.neighbours.map((row) => row.map((v) => names[v])),
      n,
    );
    const [i, j, r, s] = [1, 2, 3, 4].map(() => 1 + random.below(n));
    return [graph, renamed].map((G) => valueOf(id, { G, n, i, j, r, s }));
  });
  return [0, 1].map((which) => pairs.map((pair) => pair[which]));
}

test.each(NAME_BLIND.filter((id) => id !== 'graph'))('%s does not depend on the offline names', (id) => {
  const [before, after] = beforeAndAfter(id);
  expect(after).toEqual(before);
  expect(new Set(before).size).toBeGreaterThan(1);
});

test('a symbol that does depend on them would be caught', () => {
  const [before, after] = beforeAndAfter('offline-degree');
  expect(after).not.toEqual(before);
});
