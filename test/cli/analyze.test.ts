import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/report/analyze.ts';
import { monotoneGraph } from '../../src/graph/families.ts';
import { toSetNotation } from '../../src/graph/set-notation.ts';

const folder = mkdtempSync(join(tmpdir(), 'analyze-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (args, input = '') =>
  spawnSync(process.execPath, ['src/cli/main.ts', 'analyze', ...args], { input, encoding: 'utf8' });

test('prints JSON for a file, and how it was read on standard error', () => {
  const file = join(folder, 'path (copy).csv');
  writeFileSync(file, Buffer.from('\ufeffSource;Target\r\na;x\r\na;y\r\nb;y\r\nb;z\r\nc;z\r\n', 'utf16le'));
  const { status, stdout, stderr } = run([file, '--json']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    online: 3,
    offline: 3,
    edges: 5,
    maximumMatching: 3,
    ranking: { exact: '13/6', value: 13 / 6 },
    balance: { exact: '9/4', value: 2.25 },
  });
  expect(stderr).toMatch(/^Read as an edge list \(UTF-16LE\): semicolon-separated; header on line 1/);
});

test('samples as the library does', () => {
  const graph = monotoneGraph(300);
  const { stdout } = run(['-', '--json', '--trials', '50', '--seed', '9'], toSetNotation(graph));
  expect(JSON.parse(stdout)).toEqual(analyze(graph, { trials: 50, seed: 9 }));
});

test('--effort sets the budget for an exact expectation', () => {
  const exactAt = (effort) =>
    JSON.parse(run(['-', '--json', '--effort', effort], '{1,2}, {2}').stdout).ranking.exact;
  expect([exactAt('0'), exactAt('1')]).toEqual([null, '3/2']);
});

test('offers flags for an ambiguous file, and they work', () => {
  const text = 'Forager,Bloom\nBee,Rose\nWasp,Rose\n';
  const { status, stdout, stderr } = run(['-'], text);
  expect([status, stdout]).toEqual([2, '']);
  const flags = stderr.match(/--[a-z-]+/g);
  expect(flags).toEqual(['--header', '--no-header']);
  expect(flags.map((flag) => JSON.parse(run(['-', '--json', flag], text).stdout).edges)).toEqual([2, 3]);
});

test.each([
  [[join(folder, 'absent.csv')], /does not exist/],
  [[folder], /is a folder/],
  [['-', '--trials', '0'], /--trials is 0/],
  [['-', '--format', 'pajek'], /Allowed choices/],
  [['-'], /empty/],
])('refuses %j with status 2', (args, message) => {
  expect(run(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('refuses a file past the limit without reading it', () => {
  const file = join(folder, 'sparse.csv');
  writeFileSync(file, '');
  truncateSync(file, 400_000_001);
  expect(run([file]).stderr).toMatch(/400,000,001 bytes, and the limit is 400,000,000/);
});

test('--ignore and --non-edge are offered as they must be typed, and work', () => {
  const text = "id,name,p,q,r\n7,Ann,ok,can't,ok\n3,Bob,can't,can't,ok\n9,Cy,ok,if need be,can't\n";
  expect(run(['-'], text).stderr).toContain("--non-edge 'can'\\''t'");
  const read = (...flags) => JSON.parse(run(['-', '--json', '--non-edge', "can't", ...flags], text).stdout);
  expect(read('--non-edge', 'if need be')).toMatchObject({ offline: 3, edges: 4 });
  expect(read('--format', 'matrix', '--ignore', '1,3')).toMatchObject({ offline: 2, edges: 3 });
  expect(read('--format', 'matrix', '--ignore', 'none')).toMatchObject({ offline: 4, edges: 8 });
});
