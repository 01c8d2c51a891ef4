import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { balance } from '../../../src/algorithms/balance.ts';
import { greedy } from '../../../src/algorithms/greedy.ts';
import { analyze } from '../../../src/library/expectations.ts';
import {
  affordableBalance,
  balanceSize,
  floatingBalance,
} from '../../../src/analysis/expectation/balance-size.ts';
import { boundsFor, compare, LARGEST_EXACT_BOUND } from '../../../src/analysis/report/guarantees.ts';
import { exactSize } from '../../../src/analysis/expectation/size.ts';
import { evidenceOf, standingOf } from '../../../src/analysis/report/wording.ts';
import { monotoneRanking } from '../../../src/analysis/expectation/ranking/monotone-chain.ts';
import { monotoneGraph, randomGraph } from '../../../src/graph/families.ts';
import { createGraph, matchingSize } from '../../../src/graph/graph.ts';
import { seededRandom } from '../../../src/numbers/random.ts';
import { REFERENCE_GRAPHS } from '../reference-graphs.ts';

const graphs = (side) =>
  fc.array(fc.uniqueArray(fc.nat(side - 1)), { maxLength: side }).map((rows) => createGraph(rows));
const sampled = (least, most) => ({
  exact: null,
  value: (least + most) / 2,
  interval: [least, most],
  standardError: 0.0312,
  confidence: 0.99,
  trials: 1000,
  seed: 3,
});

describe('analyze', () => {
  test.each(REFERENCE_GRAPHS)(
    'gives the exact values of $name',
    ({ neighbours, maximumMatching, ranking, balance }) => {
      expect(analyze(createGraph(neighbours.map((row) => row.map((v) => v - 1))))).toMatchObject({
        maximumMatching,
        ranking: { exact: ranking },
        balance: { exact: balance },
      });
    },
  );

  test('finds MonotoneG on its bounds', () => {
    const { bounds } = analyze(monotoneGraph(7));
    expect([bounds.theorem1.standing, bounds.theorem7.standing, bounds.conjecture5.standing]).toEqual([
      'above',
      'equal',
      'equal',
    ]);
  });

  test('agrees with greedy and with the theorems, on any graph', async () => {
    await fc.assert(
      fc.property(graphs(7), (graph) => {
        const analysis = analyze(graph);
        expect(analysis.greedy).toBe(matchingSize(greedy(graph)));
        for (const bound of Object.values(analysis.bounds))
          expect(['above', 'equal']).toContain(bound.standing);
      }),
    );
  });

  test('samples a large graph, by its seed, and does not call a tie', () => {
    const graph = monotoneGraph(400);
    const [first, again, other] = [5, 5, 6].map((seed) => analyze(graph, { trials: 200, seed }));
    expect(first.ranking).toMatchObject({ exact: null, trials: 200, seed: 5 });
    expect(again).toEqual(first);
    expect(other.ranking.value).not.toBe(first.ranking.value);
    expect([first.bounds.conjecture5.standing, first.bounds.theorem7.standing]).toEqual([
      'undecided',
      'undecided',
    ]);
  });

  test('refuses bad options and a malformed graph', () => {
    expect(() => analyze(monotoneGraph(2), { trials: 0 })).toThrow(/number of trials is 0/);
    expect(() => analyze({ offline: 2, neighbours: [[1, 0]] })).toThrow(/createGraph/);
    expect(() => analyze([[0]])).toThrow(/createGraph/);
  });
});

describe('Balance on large graphs', () => {
  test('in floating point agrees with fractions', async () => {
    await fc.assert(
      fc.property(
        graphs(25),
        (graph) => void expect(floatingBalance(graph)).toBeCloseTo(balance(graph).toNumber(), 11),
      ),
    );
    const graph = randomGraph(300, 280, 0.03, seededRandom(1));
    expect(floatingBalance(graph)).toBeCloseTo(balance(graph).toNumber(), 10);
  });

  test('is exact within the budget and gives up beyond it', () => {
    const graph = randomGraph(40, 40, 0.2, seededRandom(2));
    expect(affordableBalance(graph)).toEqual(balance(graph));
    expect(affordableBalance(graph, 100)).toBeNull();
    const large = monotoneGraph(1500);
    expect(balanceSize(large)).toEqual({ exact: null, value: floatingBalance(large) });
  });
});

describe('bounds', () => {
  test.each([1, 2, 3])('from the theorems agree with the algorithms, %i past the last exact size', (past) => {
    const n = LARGEST_EXACT_BOUND + past;
    const bounds = boundsFor(n, exactSize(monotoneRanking(n)), exactSize(balance(monotoneGraph(n))));
    expect(bounds.conjecture5.margin).toBeCloseTo(0, 10);
    expect(bounds.theorem7.margin).toBeCloseTo(0, 10);
  });

  test('are decided only outside the interval', () => {
    const bound = { exact: '10', value: 10 };
    const standings = [sampled(8, 9.9), sampled(9.9, 12), sampled(10.1, 12)].map(
      (size) => compare(size, bound).standing,
    );
    expect(standings).toEqual(['below', 'undecided', 'above']);
  });

  test('see an exact difference too small for a double', () => {
    const size = { exact: `${10n ** 30n - 1n}/${10n ** 30n}`, value: 1 };
    expect(standingOf(compare(size, { exact: '1', value: 1 }), size)).toBe('below by 1.0e-30');
  });

  test('an interval is rounded outwards', () => {
    expect(evidenceOf(sampled(9.8769, 10.1231))).toBe(
      'sampled: 99% interval 9.87 to 10.13, standard error 0.031; 1,000 trials, seed 3',
    );
  });
});
