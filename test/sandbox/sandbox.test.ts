import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { AlgorithmError } from '../../src/algorithms/replay/algorithm-error.ts';
import { builtIn } from '../../src/analysis/algorithm-table.ts';
import { expectedSize } from '../../src/analysis/expectation/expected-size.ts';
import { exactRanking } from '../../src/analysis/expectation/ranking/exact.ts';
import { worstGraph } from '../../src/analysis/worst-case/worst-graph.ts';
import { monotoneGraph } from '../../src/graph/families.ts';
import { createGraph } from '../../src/graph/graph.ts';
import { sandboxed } from '../../src/sandbox/contender.ts';
import { Interpreter } from '../../src/sandbox/interpreter.ts';
import { DEEPEST_CALLS } from '../../src/sandbox/limits.ts';
import { GRAPH, KNOWN } from '../algorithm-values.ts';
import { FAULTY } from '../faulty-algorithms.ts';

const sizeOf = async (source, graph = GRAPH, options = {}) =>
  expectedSize({ scorer: await sandboxed(source), graph }, options);
const fileOf = (id) => readFileSync(`src/algorithms/rules/${id}.ts`, 'utf8');

test.each(KNOWN)('$name has its known values', async ({ source, given, random, worst }) => {
  const scorer = await sandboxed(source);
  expect(expectedSize({ scorer, graph: GRAPH }).exact).toBe(given);
  expect(expectedSize({ scorer, graph: GRAPH, arrivals: 'random' }).exact).toBe(random);
  expect([1, 2, 3].map((n) => worstGraph(scorer, n).size.exact)).toEqual(worst.slice(0, 3));
});

test('Ranking as text agrees with the fast paths', async () => {
  const scorer = await sandboxed(`// edited\n${fileOf('ranking')}`);
  const graphs = fc.array(fc.uniqueArray(fc.nat(4)), { maxLength: 7 }).map((rows) => createGraph(rows));
  await fc.assert(
    fc.property(
      graphs,
      (graph) => void expect(expectedSize({ scorer, graph }).exact).toBe(`${exactRanking(graph)}`),
    ),
    { numRuns: 40 },
  );
  const { interval } = expectedSize({ scorer, graph: monotoneGraph(14) }, { trials: 2000 });
  const exact = exactRanking(monotoneGraph(14)).toNumber();
  expect([interval[0] < exact, exact < interval[1], interval[1] - interval[0] < 0.3]).toEqual([
    true,
    true,
    true,
  ]);
});

test('a seed gives the same sample inside the sandbox and outside', async () => {
  const [graph, options] = [monotoneGraph(20), { trials: 50, seed: 7 }];
  expect(await sizeOf(fileOf('random'), graph, options)).toEqual(
    expectedSize({ scorer: builtIn('random'), graph }, options),
  );
});

test.each(FAULTY)('$name is shown where it happens', async ({ source, words, line, arrival }) => {
  const error = await sizeOf(source).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(AlgorithmError);
  expect(error.message).toMatch(words);
  expect(error.fault.line).toBe(line);
  if (arrival) expect(error.fault).toMatchObject({ arrival, graph: GRAPH });
});

describe('no state survives a run', () => {
  const alternating = (state, flip) => `${state}
    export default function mine({ random }) {
      random.below(2);
      const isLater = ${flip};
      return ({ exposed }) => exposed.at(isLater ? -1 : 0);
    }`;

  test.each([
    ['a variable of the module', alternating('let runs = 0;', 'runs++ > 0')],
    ['the function itself', alternating('', '(mine.runs = (mine.runs ?? 0) + 1) > 1')],
    [
      'a full console',
      alternating(
        'let seen = false; for (let i = 0; i < 60; i++) console.log({ toJSON: () => (seen = i === 59) });',
        '!seen',
      ),
    ],
  ])('in %s', async (_, source) => {
    expect((await sizeOf(source)).exact).toBe('5');
  });

  test.each([
    'random',
    'random.below',
    'console.log',
    'Math',
    'require',
    'Object.getPrototypeOf([].values())',
    'Object.getPrototypeOf([].values().map(String))',
    'Object.getPrototypeOf(function* () {}).prototype',
    'Object.getPrototypeOf(async () => {})',
    'Object.getPrototypeOf(Int8Array)',
    'Object.getOwnPropertyDescriptor(Map.prototype, "size").get',
  ])('on %s', async (thing) => {
    await expect(sizeOf(alternating('', `(${thing}.runs = 1)`))).rejects.toThrow(/no state may survive/);
  });
});

test('the code sees nothing of its host', async () => {
  const names = [
    'process',
    'window',
    'self',
    'document',
    'localStorage',
    'indexedDB',
    'postMessage',
    'XMLHttpRequest',
    'WebAssembly',
    'std',
    'os',
  ];
  const scorer = await sandboxed(`const outside = (() => {}).constructor('return globalThis')();
    console.log(${JSON.stringify(names)}.filter((name) => name in outside));
    export default () => ({ exposed }) => exposed[0];`);
  scorer.run(GRAPH, 1);
  expect(scorer.takeLog().lines).toEqual(['[]']);
});

test('the console is capped in lines and in length', async () => {
  const scorer = await sandboxed(`export default () => {
    console.log('a', [1], new Set([2n]), 'x'.repeat(999));
    for (let i = 0; i < 500; i++) console.log(i);
    return ({ exposed }) => exposed[0];
  };`);
  scorer.run(GRAPH, 1);
  const { lines, dropped } = scorer.takeLog();
  expect([lines.length, dropped, lines[0].length, lines[0].slice(0, 14)]).toEqual([
    100,
    401,
    301,
    'a [1] ["2n"] x',
  ]);
});

test.each([
  ['a real number', 'exposed[Math.floor(random.real() * exposed.length)]'],
  ['draws without end', '{ let i; do i = random.below(8); while (i >= exposed.length); return exposed[i]; }'],
  [
    'draws without end from the first outcome',
    '{ while (random.below(2) === 0); return random.pick(exposed); }',
  ],
])('%s is sampled, never exact', async (_, body) => {
  const size = await sizeOf(`export default ({ random }) => ({ exposed }) => ${body};`, GRAPH, {
    trials: 1500,
    effort: 0.05,
  });
  expect(size.exact).toBeNull();
  expect([size.interval[0] < 71 / 18, 71 / 18 < size.interval[1]]).toEqual([true, true]);
});

test('slow runs are not taken for an endless loop, nor their garbage for a leak', async () => {
  const source = `const table = new Float64Array(1e5); const cycle = () => cycle && table;
    export default ({ random }) => {
      for (let i = random.below(250); i < 7e4; i++);
      return ({ exposed }) => exposed[0];
    };`;
  expect((await sizeOf(source)).exact).toBe('5');
});

test('code past the limit on length is refused', async () => {
  await expect(sandboxed(' '.repeat(100_001))).rejects.toThrow(/limit is 100,000/);
});

test.each([
  "class Full extends Error { constructor() { super('full'); this.name = 'Full'; } } new Full();",
  "function Heap() {} Heap.prototype.toString = () => 'heap'; if (`${new Heap()}` !== 'heap') throw 0;",
  'function Heap() {} Heap.prototype = Object.create(Array.prototype); Heap.prototype.constructor = Heap;',
  'const counts = {}; counts.valueOf = () => 1; counts.hasOwnProperty = 2;',
  `const depth = (k) => (k === 0 ? 0 : 1 + depth(k - 1)); depth(${DEEPEST_CALLS});`,
  "// export default 1;\nconst words = 'export default';",
])('ordinary code works: %s', async (statements) => {
  expect((await sizeOf(`${statements}\n${KNOWN[0].source}`)).exact).toBe('5');
});

test('the search for the line of a fault gives its memory back', async () => {
  const dispose = vi.spyOn(Interpreter.prototype, 'dispose');
  await expect(sizeOf('export default () => () => { return -1; };')).rejects.toThrow(/Line 1/);
  expect(dispose).toHaveReturnedTimes(1);
  dispose.mockRestore();
});

test('rows that the sandbox has kept give the same runs as rows sent afresh', async () => {
  const scorer = await sandboxed(fileOf('least-seen'));
  const rows = fc.array(fc.uniqueArray(fc.nat(3)), { minLength: 1, maxLength: 12 });
  await fc.assert(
    fc.property(rows, (neighbours) => {
      const graph = createGraph(neighbours);
      expect(scorer.run(graph, 1)).toEqual(builtIn('least-seen').run(graph, 1));
    }),
  );
});
