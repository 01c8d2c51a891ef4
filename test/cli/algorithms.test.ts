import { expect, test } from 'vitest';
import { loadAlgorithm } from '../../src/cli/algorithm.ts';
import { commandOn } from './on-files.ts';

test('a file saved on Windows runs, and its output stays text on standard error', () => {
  const source =
    '\ufeffexport default ({ random }) => {\r\n console.log("\\x1b[2Jhello");\r\n return ({ exposed }) => random.pick(exposed);\r\n};';
  const { status, stdout, stderr } = commandOn(
    { 'mine.js': Buffer.from(source, 'utf16le') },
    'worst 3 --algorithm mine.js --json',
  );
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { n: 3, minimum: '13/6', exhaustive: true }]);
  const advice = /^mine\.js: The rule was not called for some arrivals.*\n/m;
  expect(stderr).toMatch(advice);
  expect(stderr.replace(advice, '')).toBe(
    `${'log:  [2Jhello\n'.repeat(100)}Output past 100 lines is not shown.\n`,
  );
});

test('a faulty algorithm is bad input', () => {
  const { status, stdout, stderr } = commandOn(
    { 'mine.ts': 'export default () =>\n () => 9;' },
    'worst 2 --algorithm mine.ts',
  );
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(
    /^error: Line 2: The rule returned 9.*\nThis happened at arrival 1 .* on the graph \{/,
  );
});

test('a name is taken in any spelling, and a wrong one lists the right ones', async () => {
  const names = await Promise.all(
    ['Least seen', 'least-seen', 'greedy'].map(async (name) => (await loadAlgorithm(name)).name),
  );
  expect(names).toEqual(['Least seen', 'Least seen', 'First exposed']);
  await expect(loadAlgorithm('rankin')).rejects.toThrow(/neither a file nor.*ranking, random/);
});

test('Balance that pours meets Theorem 8’s bound, and rounding neither refutes nor proves it', () => {
  const { status, stdout } = commandOn(
    {},
    'check no-algorithm-beats-balance-on-dn --algorithm balance --up-to 4 --json',
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout).checks).toMatchObject([{ status: 'tested', evidence: 'numeric' }]);
});
