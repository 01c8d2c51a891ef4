import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { balance } from '../../src/algorithms/balance.ts';
import { TOLERANCE } from '../../src/algorithms/replay/protocol.ts';
import { contenderFor } from '../../src/analysis/contender-for.ts';
import { expectedSize } from '../../src/analysis/expectation/expected-size.ts';
import { searchWords, upperBoundOf } from '../../src/analysis/worst-case/wording.ts';
import { worstGraph } from '../../src/analysis/worst-case/worst-graph.ts';
import { monotoneGraph } from '../../src/graph/families.ts';
import { createGraph } from '../../src/graph/graph.ts';
import { maximumSize } from '../../src/analysis/expectation/maximum-size.ts';
import { range } from '../../src/numbers/counting.ts';
import { sandboxed } from '../../src/sandbox/contender.ts';
import { GRAPH, RANKING_BY_REALS } from '../algorithm-values.ts';

async function scored(source, graph = GRAPH) {
  const scorer = await sandboxed(source);
  return { ...expectedSize({ scorer, graph }, { trials: 20 }), warnings: scorer.warnings() };
}

describe('choose', () => {
  /** Balance, rounded by sampling without replacement. Levels are whole numbers, so that the weights are exact. */
  const sampling = (form) => `export default ({ offline, random }) => {
    const UNIT = 6 ** 5, levels = Array(offline).fill(0);
    function choose({ neighbours, exposed }) {
      let water = UNIT, level = Infinity;
      neighbours.map((v) => levels[v]).sort((a, b) => a - b).forEach((own, lower) => {
        level = Math.min(level, (water += own) / (lower + 1));
      });
      const shares = exposed.map((v) => Math.max(0, level - levels[v]));
      for (const v of neighbours) levels[v] = Math.max(levels[v], level);
      return shares.some(Boolean) ? exposed[random.weighted(shares)] : (exposed[0] ?? null);
    }
    return ${form};
  };`;
  const graph = createGraph([[0, 1, 3], [0, 2], [3], [0, 1, 3], [0, 2, 3]]);

  test('hears every arrival, and a plain rule is told of those it missed', async () => {
    expect(await scored(sampling('{ choose }'), graph)).toMatchObject({ exact: '106/27', warnings: [] });
    expect(await scored(sampling('choose'), graph)).toMatchObject({
      exact: '178/45',
      warnings: [expect.stringMatching(/not called for some arrivals.*choose/)],
    });
  });

  test('may pass, even at the last arrival of its worst graph', async () => {
    const scorer = await sandboxed(`export default ({ online }) => ({
      choose: ({ vertex, exposed }) => (vertex === online - 1 ? null : (exposed[0] ?? null)),
    });`);
    expect(expectedSize({ scorer, graph: GRAPH }).exact).toBe('4');
    expect([1, 2, 3].map((n) => worstGraph(scorer, n).size.exact)).toEqual(['0', '1', '1']);
  });
});

describe('pour', () => {
  test('Balance agrees with the exact Balance, and is not called exact', async () => {
    const scorer = await sandboxed(readFileSync('src/algorithms/rules/balance.ts', 'utf8'));
    const graphs = fc.array(fc.uniqueArray(fc.nat(11)), { minLength: 1, maxLength: 16 });
    await fc.assert(
      fc.property(graphs, (rows) => {
        const graph = createGraph(rows);
        const { exact, value } = expectedSize({ scorer, graph });
        expect(exact).toBeNull();
        expect(value).toBeCloseTo(balance(graph).toNumber(), 12);
      }),
    );
  });

  test('what rounding adds is cut off, and more is refused', async () => {
    const over = (excess) => `export default () => ({ pour: () => [1 + ${excess}] });`;
    expect((await scored(over(TOLERANCE / 2), monotoneGraph(1))).value).toBe(1);
    await expect(scored(over(2 * TOLERANCE), monotoneGraph(1))).rejects.toThrow(/from 0 to 1/);
  });

  test.each(['balance', 'even-split'])(
    'the worst graph of %s is the worst of all, tried one by one',
    (id) => {
      const scorer = contenderFor(id);
      const rowOf = (bits) => [0, 1, 2].filter((v) => bits & (1 << v));
      const sizes = range(0, 511)
        .map((bits) => ({ offline: 3, neighbours: [bits, bits >> 3, bits >> 6].map(rowOf) }))
        .filter((graph) => maximumSize(graph) === 3)
        .map((graph) => expectedSize({ scorer, graph }).value);
      const worst = worstGraph(scorer, 3);
      expect(worst).toMatchObject({ exhaustive: true, size: { exact: null } });
      expect(worst.size.value).toBeCloseTo(Math.min(...sizes), 12);
    },
  );
});

describe('draws', () => {
  test('a weight is the fraction that its double is', async () => {
    const source = (weights) =>
      `export default ({ random }) => ({ choose: () => (random.weighted(${weights}) ? null : 0) });`;
    expect((await scored(source('[0.25, 1.5]'), monotoneGraph(1))).exact).toBe('1/7');
    expect((await scored(source('[1e308, 1e308]'), monotoneGraph(1))).exact).toBe('1/2');
  });

  test('Ranking by shuffle is exact', async () => {
    const { exact } = await scored(`export default ({ offline, random }) => {
      const order = random.shuffle([...Array(offline).keys()]);
      return ({ exposed }) => order.find((v) => exposed.includes(v));
    };`);
    expect(exact).toBe('233/60');
  });

  test('Ranking by real numbers is worded as a sample, and its bound is above the true value', async () => {
    const scorer = await sandboxed(RANKING_BY_REALS);
    for (const seed of [1, 2, 3]) {
      const worst = worstGraph(scorer, 3, { seed, effort: 0.02, trials: 300 });
      expect(upperBoundOf(worst)).toBeGreaterThan(13 / 6);
      expect(searchWords(worst, seed)).toMatch(/^This size is a sample/);
    }
    expect(scorer.warnings()).toContainEqual(expect.stringContaining('random.permutation'));
  });
});

test.each([
  ['({ n }) => ({ choose: ({ exposed }) => exposed[0] ?? null })', /"n".* offline, online, random\./],
  ['() => ({ choose: ({ neighbors }) => null })', /"neighbors".* vertex, neighbours, exposed, timesSeen\./],
  ['() => ({ pour: ({ neighbours, exposed }) => neighbours.map(() => 0) })', /"exposed".* loads/],
  ['({ random }) => ({ choose: () => random.integer ?? null })', /"integer".* shuffle/],
])('%s is told which names there are', async (algorithm, words) => {
  expect((await scored(`export default ${algorithm};`)).warnings).toEqual([expect.stringMatching(words)]);
});
