import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import balanceFile from '../../../src/algorithms/rules/balance.ts';
import rankingFile from '../../../src/algorithms/rules/ranking.ts';
import { comparisonRows } from '../../../src/analysis/comparison/table.ts';
import { monotoneGraph, randomGraph } from '../../../src/graph/families.ts';
import {
  analyze,
  compare,
  comparisonCsv,
  comparisonLatex,
  createGraph,
  InputError,
} from '../../../src/index.ts';
import { range } from '../../../src/numbers/counting.ts';
import { seededRandom } from '../../../src/numbers/random.ts';

const SMALL = createGraph([[0, 1, 2], [1, 3], [2, 3], [3]]);
const LARGE = randomGraph(40, 35, 0.08, seededRandom(1));

const evenSplit = () => ({
  pour: ({ neighbours, loads }) => neighbours.map((v) => Math.min(1 - loads[v], 1 / neighbours.length)),
});
const neverMatch = () => ({ choose: () => null });

test('independent arrivals are averaged exactly, and the ratio is one of expectations', () => {
  // With a = {1,2} and b = {2}, the maximum is 2 on aa, ab and ba, and 1 on bb. Last exposed also loses one on ab.
  const { maximum, results, trials } = compare(monotoneGraph(2), ['last', 'ranking', 'balance'], {
    arrivals: 'iid',
  });
  expect([trials, maximum.exact]).toEqual([0, '7/4']);
  expect(results).toMatchObject([
    { algorithm: 'last', exact: '3/2', ratio: 6 / 7, standardError: 0, difference: null },
    { exact: '13/8', difference: { value: 1 / 8, ratio: 1 / 14, standardError: 0, sampled: false } },
    { exact: '13/8' },
  ]);
});

test.each(['given', 'random', 'iid'])(
  'with arrivals %s, a copy of Ranking differs from it in no trial',
  (arrivals) => {
    const { results } = compare(LARGE, ['ranking', rankingFile], { arrivals, effort: 0, trials: 50 });
    expect(results[0].standardError).toBeGreaterThan(0);
    expect(results[1].difference).toEqual({
      value: 0,
      ratio: 0,
      standardError: 0,
      ratioStandardError: 0,
      sampled: true,
    });
  },
);

test('a size does not depend on its company, and in random order is that of analyze', () => {
  const options = { arrivals: 'random', trials: 100, seed: 4 };
  const { random, balance } = analyze(LARGE, options);
  expect(compare(LARGE, ['MinDegree', 'balance', 'random'], options).results.slice(1)).toMatchObject(
    [balance, random].map(({ value, standardError }) => ({ value, standardError })),
  );
});

test('each standard error is the spread of its estimate about the exact value, from seed to seed', () => {
  const figures = (options) => {
    const [, size] = compare(SMALL, ['ranking', 'least-seen'], { arrivals: 'iid', ...options }).results;
    return [size, size.difference].flatMap((part) => [
      [part.value, part.standardError],
      [part.ratio, part.ratioStandardError],
    ]);
  };
  const samples = range(1, 150).map((seed) => figures({ effort: 0, trials: 120, seed }));
  figures({}).forEach(([exact], at) => {
    const total = (term) => samples.reduce((sum, sample) => sum + term(...sample[at]) ** 2, 0);
    const seenOverClaimed = Math.sqrt(total((value) => value - exact) / total((_, error) => error));
    expect(Math.abs(seenOverClaimed - 1)).toBeLessThan(0.17);
  });
});

test('what chance has no part in is not sampled', () => {
  const { results } = compare(LARGE, ['first', 'balance', evenSplit, 'random'], { effort: 0, trials: 30 });
  expect(results.map(({ sampled, exact }) => [sampled, exact !== null])).toEqual([
    [false, true],
    [false, true],
    [false, false],
    [true, false],
  ]);
  expect(results[3].difference.standardError).toBe(results[3].standardError);
});

test('analyze takes algorithms that pour or pass, and assumes no half of the maximum for them', () => {
  expect(analyze(monotoneGraph(2), { algorithm: evenSplit }).algorithm).toEqual({ exact: null, value: 1.5 });
  const { algorithm } = analyze(LARGE, { algorithm: neverMatch, arrivals: 'random', trials: 20 });
  expect([algorithm.value, algorithm.interval[0]]).toEqual([0, 0]);
});

test('a difference that is only rounding is shown as none', () => {
  const comparison = compare(monotoneGraph(6), ['balance', balanceFile]);
  expect(comparison.results[1].difference.value).not.toBe(0);
  expect(comparisonRows(comparison).at(-1).slice(-2)).toEqual(['0', '0']);
});

test('a graph with no edge, and a single trial, give no NaN', () => {
  for (const graph of [createGraph([]), createGraph([[], []], 2)]) {
    for (const effort of [0, 1])
      expect(compare(graph, ['ranking'], { arrivals: 'iid', effort, trials: 2 }).results).toMatchObject([
        { value: 0, ratio: 1, ratioStandardError: 0 },
      ]);
  }
  expect(compare(LARGE, ['ranking'], { arrivals: 'iid', trials: 1 }).results[0].standardError).toBeNull();
});

test.each([
  [() => compare(SMALL, []), /list of one or more/],
  [() => compare(SMALL, 'ranking'), /list of one or more/],
  [() => compare(SMALL, ['rankng']), /"rankng"/],
  [() => compare(SMALL, ['ranking'], { arrivals: 'poisson' }), /"iid"/],
  [() => analyze(SMALL, { arrivals: 'iid' }), /Give "given" or "random"\./],
  [() => compare(SMALL, ['ranking', () => () => 9]), /^Algorithm 2: .*returned 9/],
  [() => comparisonLatex([compare(SMALL, ['first'])]), /each with a name/],
  [
    () => comparisonCsv(['first', 'last'].map((id) => ({ file: id, ...compare(SMALL, [id]) }))),
    /same algorithms/,
  ],
])('refuses %s', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

describe('in an export, names stay text', () => {
  const named = Object.defineProperty(
    () =>
      ({ exposed }) =>
        exposed[0],
    'name',
    { value: '[a_1]&\\input{x}' },
  );
  const table = [{ file: '=1+1\n%', ...compare(LARGE, ['random', named], { arrivals: 'iid', trials: 100 }) }];
  const { ratio, difference } = table[0].results[1];

  test('CSV', () => {
    expect(Papa.parse(comparisonCsv(table), { header: true }).data[1]).toMatchObject({
      Graph: "'=1+1\n%",
      Algorithm: named.name,
      Ratio: `${ratio}`,
      'Difference: standard error': `${difference.standardError}`,
    });
  });

  test('LaTeX', () => {
    const tex = comparisonLatex(table);
    expect(tex).toContain('\\multicolumn{2}{c}{=1+1 \\%}');
    expect(tex).toContain(`\n{[a\\_1]\\&\\textbackslash{}input\\{x\\}} & $${ratio.toFixed(4)} \\pm 0.00`);
  });
});
