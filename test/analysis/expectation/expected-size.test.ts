import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { balance } from '../../../src/algorithms/balance.ts';
import { greedy } from '../../../src/algorithms/greedy.ts';
import { ALGORITHMS, builtIn } from '../../../src/analysis/algorithm-table.ts';
import { BALANCE } from '../../../src/analysis/expectation/balance-size.ts';
import { exactExpectation } from '../../../src/analysis/expectation/exact-size.ts';
import { expectedSize } from '../../../src/analysis/expectation/expected-size.ts';
import { exactRanking } from '../../../src/analysis/expectation/ranking/exact.ts';
import { monotoneRanking } from '../../../src/analysis/expectation/ranking/monotone-chain.ts';
import { monotoneGraph } from '../../../src/graph/families.ts';
import { createGraph, matchingSize } from '../../../src/graph/graph.ts';
import { contenderFor } from '../../../src/analysis/contender-for.ts';
import { permutations, range } from '../../../src/numbers/counting.ts';
import { Rational } from '../../../src/numbers/rational.ts';
import { GRAPH } from '../../algorithm-values.ts';

const graphs = fc.array(fc.uniqueArray(fc.nat(4)), { maxLength: 6 }).map((rows) => createGraph(rows));
const holds = ({ interval }, value) => interval[0] <= value && value <= interval[1];

test.each(ALGORITHMS)(
  '$name agrees with its plain file, and ties with Ranking on Dₙ',
  async ({ id, algorithm, deterministic }) => {
    const scorer = builtIn(id);
    await fc.assert(
      fc.property(graphs, (graph) => {
        const { exact } = expectedSize({ scorer, graph });
        expect(exact).toBe(
          deterministic
            ? `${matchingSize(greedy(graph, algorithm()))}`
            : expectedSize({ scorer: contenderFor(algorithm), graph }).exact,
        );
      }),
      { numRuns: 25 },
    );
    expect(scorer.onlyRun(monotoneGraph(3)) !== null).toBe(Boolean(deterministic));
    expect(expectedSize({ scorer, graph: monotoneGraph(4), renamed: true }).exact).toBe(
      `${monotoneRanking(4)}`,
    );
  },
);

test('weights count, exactly and in a sample', () => {
  const scorer = contenderFor(
    ({ random }) =>
      ({ exposed }) =>
        exposed[random.weighted(exposed.map((v) => [5, 2][v]))],
  );
  const graph = monotoneGraph(2);
  expect(expectedSize({ scorer, graph }).exact).toBe('12/7');
  expect(
    holds(expectedSize({ scorer, graph, arrivals: 'random' }, { effort: 0, trials: 4000 }), 13 / 7),
  ).toBe(true);
});

test('Balance in random order is its mean over all orders, and samples hold that', () => {
  const sizes = [...permutations(5)].map((order) =>
    balance({ offline: 5, neighbours: order.map((u) => GRAPH.neighbours[u]) }),
  );
  const mean = Rational.sum(sizes).divide(Rational.of(120));
  const question = { scorer: BALANCE, graph: GRAPH, arrivals: 'random' };
  expect(expectedSize(question).exact).toBe(`${mean}`);
  const sampled = expectedSize(question, { effort: 0, trials: 5000 });
  expect([holds(sampled, mean.toNumber()), sampled.interval[1] - sampled.interval[0] < 0.1]).toEqual([
    true,
    true,
  ]);
});

test('a watcher gets ever better estimates, and then the same answer as anyone', () => {
  const question = { scorer: builtIn('ranking'), graph: monotoneGraph(17) };
  for (const effort of [0, 1]) {
    const estimates = [];
    const size = expectedSize(question, {
      effort,
      trials: 5000,
      onEstimate: (estimate) => estimates.push(estimate),
    });
    expect(size).toEqual(expectedSize(question, { effort, trials: 5000 }));
    expect(estimates.map(({ trials }) => trials)).toEqual([1000, 5000]);
  }
});

test('a hopeless graph is given up early, and one that just fits is not', () => {
  const band = (n, width) => createGraph(range(0, n - 1).map((u) => range(u, u + width - 1)));
  const attempt = (graph, budget) => {
    let spent;
    return {
      size: exactExpectation({ scorer: builtIn('ranking'), graph }, budget, {
        onWork: (work) => (spent = work),
      }),
      spent,
    };
  };
  const hopeless = attempt(monotoneGraph(60), 5e7);
  expect([hopeless.size, hopeless.spent < 1e7]).toEqual([null, true]);
  for (const graph of [band(60, 2), band(16, 3)]) {
    let needed;
    const exact = exactRanking(graph, { onWork: (work) => (needed = work) });
    expect(attempt(graph, needed + 1).size).toEqual(exact);
  }
});

test('the cost of a run is asked for only where it decides the number of trials', () => {
  // At this cost, ten trials are usual.
  const runCost = vi.fn(() => 1e9);
  const question = { scorer: { ...builtIn('ranking'), runCost }, graph: monotoneGraph(3), renamed: true };
  expect(expectedSize(question, { trials: 50, atMostUsual: true }).exact).not.toBeNull();
  expect(expectedSize(question, { trials: 50, effort: 0 })).toMatchObject({ trials: 50 });
  expect(runCost).not.toHaveBeenCalled();
  for (const [trials, run] of [
    [50, 10],
    [5, 5],
  ]) {
    expect(expectedSize(question, { trials, effort: 0, atMostUsual: true })).toMatchObject({ trials: run });
  }
});

test('slow code of a reader’s gets enough trials for a useful interval, and the site’s keep their number', () => {
  const trialsOf = (scorer, cost) =>
    expectedSize({ scorer: { ...scorer, runCost: () => cost }, graph: monotoneGraph(3) }, { effort: 0 })
      .trials;
  const own = contenderFor(
    ({ random }) =>
      ({ exposed }) =>
        random.pick(exposed),
  );
  expect([
    trialsOf(own, 1e6),
    trialsOf(own, 1e7),
    trialsOf(own, 1e9),
    trialsOf(builtIn('random'), 1e6),
  ]).toEqual([1000, 100, 10, 10]);
});
