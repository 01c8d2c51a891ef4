import { describe, expect, test } from 'vitest';
import { enumerateRanking } from '../../../../src/analysis/proofs/enumerate-ranking.ts';
import { boundsAlong } from '../../../../src/analysis/worst-case/ranking/bounds-along.ts';
import { theftBound } from '../../../../src/analysis/worst-case/ranking/theft-bound.ts';
import { searchWorstGraphs } from '../../../../src/analysis/worst-case/ranking/index.ts';
import { planSearch } from '../../../../src/analysis/worst-case/ranking/plan.ts';
import { rankingTotal } from '../../../../src/analysis/worst-case/ranking/score.ts';
import { SearchTree } from '../../../../src/analysis/worst-case/ranking/tree.ts';
import { withoutBackwardEdges } from '../../../../src/graph/backward-edges.ts';
import { triangularGraphs } from '../../../../src/graph/enumeration.ts';
import { monotoneGraph, randomPerfectGraph } from '../../../../src/graph/families.ts';
import { toSetNotation } from '../../../../src/graph/set-notation.ts';
import { bitCount } from '../../../../src/numbers/bits.ts';
import { factorial, range } from '../../../../src/numbers/counting.ts';
import { InputError } from '../../../../src/basics/errors.ts';
import { seededRandom } from '../../../../src/numbers/random.ts';

const noBound = () => 0;
const halfBound = (outlines, m) =>
  outlines.reduce((total, count, outline) => total + count * Math.ceil(bitCount(outline % 2 ** m) / 2), 0);

const listing = (graphs) => graphs.map(({ total, graph }) => `${total} ${toSetNotation(graph)}`).sort();

function search(n, ceiling, bound) {
  const tree = new SearchTree(n, ceiling, bound);
  const found = planSearch(n, 0).tasks.map((prefix) => tree.explore(prefix));
  return {
    graphs: listing(found.flatMap(({ graphs }) => graphs)),
    nodes: found.reduce((sum, { nodes }) => sum + nodes, 0),
  };
}

describe.each([1, 2, 3, 4, 5, 6])('against all triangular graphs, at n = %i', (n) => {
  const enumerated = (graph) => Math.round(enumerateRanking(graph).toNumber() * Number(factorial(n)));
  const all = [...triangularGraphs(n)].map((graph) => ({
    graph,
    total: (n <= 5 ? enumerated : rankingTotal)(graph),
  }));
  const totals = all.map(({ total }) => total).sort((a, b) => a - b);

  test('the rule of twins builds each graph once, with its total', () => {
    expect(search(n, Infinity, noBound).graphs).toEqual(listing(all));
  });

  test.each([
    ['half', halfBound],
    ['theft', theftBound],
  ])('the %s bound loses no graph that meets the ceiling', (_, bound) => {
    for (const ceiling of [
      totals[0] - 1,
      totals[0],
      totals[totals.length >> 6],
      totals[totals.length >> 2],
    ]) {
      expect(search(n, ceiling, bound).graphs).toEqual(listing(all.filter(({ total }) => total <= ceiling)));
    }
  });

  test('searchWorstGraphs finds the minimum, all minimisers and all runners-up', () => {
    const { minimum, minimisers, runnersUp } = searchWorstGraphs(n, { margin: 12 });
    expect(minimum).toBe(BigInt(totals[0]));
    const worst = minimisers.map((graph) => ({ total: minimum, graph }));
    expect(listing(worst)).toEqual(listing(all.filter(({ total }) => total === totals[0])));
    expect(listing(runnersUp)).toEqual(
      listing(all.filter(({ total }) => total > totals[0] && total <= totals[0] + 12)),
    );
  });
});

test('at n = 7 each bound keeps the graphs of the unpruned search, and prunes more than the last', () => {
  const [none, half, theft] = [noBound, halfBound, theftBound].map((bound) => search(7, 23633 + 200, bound));
  expect(none.graphs.length).toBeGreaterThan(100);
  expect(half.graphs).toEqual(none.graphs);
  expect(theft.graphs).toEqual(none.graphs);
  expect(half.nodes).toBeLessThan(none.nodes);
  expect(theft.nodes).toBeLessThan(half.nodes);
});

test('the comparison catches a bound that claims one too many', () => {
  const tooBold = (outlines, m) => theftBound(outlines, m) + Math.sign(m);
  expect(search(5, 411, tooBold).graphs).not.toEqual(search(5, 411, noBound).graphs);
});

test.each([8, 9])('at n = %i the bounds along a graph stay below its exact total, and end at it', (n) => {
  for (const seed of range(1, 4)) {
    const graph = withoutBackwardEdges(randomPerfectGraph(n, 0.2 + seed / 5, seededRandom(seed)));
    const bounds = boundsAlong(graph);
    expect([Math.max(...bounds), bounds[n]]).toEqual([rankingTotal(graph), rankingTotal(graph)]);
  }
});

test.each([
  [7, 23633],
  [8, 214551],
])('at n = %i MonotoneG is alone at the minimum, %i', (n, total) => {
  const { minimum, minimisers, runnersUp } = searchWorstGraphs(n);
  expect([minimum, minimisers, runnersUp[0].total]).toEqual([BigInt(total), [monotoneGraph(n)], total + 1]);
});

test.each([0, 12, 2.5])('the size %s is refused', (n) => {
  expect(() => searchWorstGraphs(n)).toThrow(InputError);
});
