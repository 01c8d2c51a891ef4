import { expect, test } from 'vitest';
import { commandOn } from './on-files.ts';
import { randomGraph } from '../../src/graph/families.ts';
import { toSetNotation } from '../../src/graph/set-notation.ts';
import { seededRandom } from '../../src/numbers/random.ts';
import { GRAPH, KNOWN, RANKING_BY_REALS } from '../algorithm-values.ts';
import { FAULTY, HANGS_IN_A_BUILT_IN } from '../faulty-algorithms.ts';

const graph = toSetNotation(GRAPH);

test.each(KNOWN)(
  'the command gives every known value of $name',
  ({ source, given, random, worst, worstInRandomOrder = [] }) => {
    const json = (words) =>
      JSON.parse(commandOn({ 'mine.ts': source, graph }, `${words} --algorithm mine.ts --json`).stdout);
    expect(json('analyze graph').algorithm.exact).toBe(given);
    expect(json('analyze graph --arrivals random').algorithm.exact).toBe(random);
    worst.forEach((minimum, at) =>
      expect(json(`worst ${at + 1}`)).toMatchObject({ minimum, exhaustive: true }),
    );
    worstInRandomOrder.forEach((minimum, at) =>
      expect(json(`worst ${at + 1} --arrivals random`).minimum).toBe(minimum),
    );
  },
);

test.each([
  ...FAULTY,
  { name: 'a hang in a built-in', source: HANGS_IN_A_BUILT_IN, words: /after 10 seconds/ },
])('$name ends the command with status 2', ({ source, words, line }) => {
  const { status, stdout, stderr } = commandOn(
    { 'mine.js': source, graph },
    'analyze graph --algorithm mine.js',
  );
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(words);
  if (line) expect(stderr).toContain(`Line ${line}:`);
});

test('checks on code that draws real numbers try a sample, call it one, and suggest a permutation', () => {
  const { stdout, stderr } = commandOn({ 'mine.js': RANKING_BY_REALS }, 'check --algorithm mine.js --json');
  const { checks } = JSON.parse(stdout);
  expect(checks.find(({ id }) => id === 'greedy-half')).toMatchObject({
    status: 'tested',
    scope: expect.stringContaining('only a sample'),
  });
  for (const { evidence, status } of checks) {
    expect(evidence).toBe('sampled');
    expect(['tested', 'undecided']).toContain(status);
  }
  expect(stderr).toContain('random.permutation');
});

test('by default, a reader’s code gets a narrow interval on 17,000 edges in random order', () => {
  const large = toSetNotation(randomGraph(700, 700, 0.035, seededRandom(1)));
  const { stdout } = commandOn(
    { 'mine.js': KNOWN[0].source, large },
    'analyze large --algorithm mine.js --arrivals random --json',
  );
  const { value, interval, standardError, trials } = JSON.parse(stdout).algorithm;
  expect(trials).toBe(1000);
  expect(interval[1] - interval[0]).toBeLessThan(0.03 * value);
  expect(standardError).toBeGreaterThan(0);
});
