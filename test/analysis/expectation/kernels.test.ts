import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDice } from '../../../src/algorithms/replay/dice.ts';
import { ALGORITHMS, builtIn } from '../../../src/analysis/algorithm-table.ts';
import { ARRIVAL_MODELS } from '../../../src/analysis/expectation/limits.ts';
import { PlainSampler } from '../../../src/analysis/expectation/sampling/plain-sampler.ts';
import { below, blockState } from '../../../src/analysis/expectation/sampling/shuffle.ts';
import { createGraph } from '../../../src/graph/graph.ts';
import { analyze, expectedSize } from '../../../src/library/expectations.ts';
import { range } from '../../../src/numbers/counting.ts';

const graphs = fc
  .array(fc.uniqueArray(fc.nat(14)), { maxLength: 20, size: 'max' })
  .map((rows) => createGraph(rows));

test.each(ALGORITHMS.filter(({ id }) => builtIn(id).kernel))(
  'the kernel of $name gives its plain file’s sizes',
  ({ id }) =>
    fc.assert(
      fc.property(graphs, fc.constantFrom(...ARRIVAL_MODELS), fc.nat(), (graph, arrivals, seed) => {
        const [fast, plain] = [builtIn(id), { ...builtIn(id), kernel: undefined }].map((scorer) =>
          new PlainSampler({ graph, arrivals }, [scorer], 5, seed).runBlock(0),
        );
        expect(fast).toEqual(plain);
      }),
      { numRuns: 30 },
    ),
);

test('a kernel draws as an algorithm does, also where many draws are rejected', () => {
  const [dice, state] = [createDice(), blockState(3, 4)];
  dice.seed([...state]);
  const counts = range(0, 199).map((draw) => [1, 7, 1000, 1.5 * 2 ** 30][draw % 4]);
  expect(counts.map((count) => below(count, state))).toEqual(counts.map((count) => dice.random.below(count)));
});

test('a kernel is charged as its plain file is', () => {
  const costOf = (scorer) => {
    const before = scorer.spent();
    new PlainSampler({ graph: GRAPH, arrivals: 'random' }, [scorer], 5, 1).runBlock(0);
    return scorer.spent() - before;
  };
  expect(costOf(builtIn('random'))).toBe(costOf({ ...builtIn('random'), kernel: undefined }));
});

const GRAPH = createGraph(range(0, 39).map((u) => range(0, 3).map((k) => (u * u + 7 * k * k + k * u) % 37)));
const SEEDED = { effort: 0, trials: 200, seed: 7 };

// As release 0.1.0 printed them.
test.each([
  ['ranking', 32.8, 32.72],
  ['first', 33, 32.69],
  ['last', 34, 33.055],
  ['random', 32.525, 32.66],
  ['rotating', 32, 32.715],
  ['least-seen', 34, 32.685],
  ['most-seen', 33, 32.92],
  ['ranking-afresh', 32.59, 32.705],
])('a seed gives %s the same sizes in every release', (id, ...sizes) => {
  expect(
    ['given', 'random'].map((arrivals) => expectedSize(GRAPH, id, { ...SEEDED, arrivals }).value),
  ).toEqual(sizes);
});

test('and the same intervals', () => {
  expect(analyze(GRAPH, { ...SEEDED, arrivals: 'random' })).toMatchObject({
    balance: { value: 33.51134984374046, interval: [32.01287640171549, 35] },
    ranking: { interval: [31.037160179742415, 34.40283982025758] },
  });
});
