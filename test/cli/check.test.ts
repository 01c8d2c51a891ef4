import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { InputError } from '../../src/basics/errors.ts';
import { check } from '../../src/cli/check/run.ts';
import { commandOn } from './on-files.ts';

const folder = mkdtempSync(join(tmpdir(), 'check-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function run(ids, flags) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  try {
    await check(ids, flags);
    return { status: process.exitCode, output: log.mock.calls.join('\n') };
  } finally {
    log.mockRestore();
    process.exitCode = undefined;
  }
}

function file(rule, setup = '') {
  const path = join(folder, 'mine.js');
  writeFileSync(path, `export default ({ offline, random }) => { ${setup}; return ${rule}; };`);
  return path;
}

test('with no id, --up-to narrows every check, and says which it leaves out', async () => {
  const { status, output } = await run([], { upTo: 1, json: true });
  const { checks, leftOut } = JSON.parse(output);
  expect(status).toBe(0);
  expect(checks.find(({ id }) => id === 'ranking-exact').scope).toBe('n = 1');
  expect(leftOut).toContainEqual({ id: 'gap-strict', reason: 'it starts at n = 4' });
  expect(leftOut).toContainEqual({
    id: 'erratum-saturation',
    reason: 'it has no counterexample up to n = 1',
  });
});

test('a named check is widened and names its fast path, or is refused by name', async () => {
  expect((await run(['ranking-exact'], { upTo: 120 })).output).toContain('Markov chain for n = 8…120');
  await expect(run(['ranking-exact', 'low-water'], { upTo: 50 })).rejects.toThrow('"low-water"');
  await expect(run(['ranking-exact'], { algorithm: 'random' })).rejects.toThrow(
    'does not range over algorithms',
  );
});

test('a randomised algorithm runs the checks over A that apply to it', async () => {
  const { status, output } = await run([], { algorithm: 'random', upTo: 2 });
  expect(status).toBe(0);
  expect(output).toMatch(/✓ greedy-rules-tie +proved for n = 1…2.*\n.*A = Random/);
  expect(output).toMatch(/adversary-holds-half +left out/);
  expect(output).not.toContain('ranking-exact');
});

test('a file stands in for A, and a faulty one is bad input', async () => {
  const flags = { algorithm: file('({ exposed }) => exposed.at(-1)'), upTo: 4 };
  expect(await run(['greedy-rules-tie', 'adversary-holds-half'], flags)).toMatchObject({
    status: 0,
    output: expect.stringContaining('A = mine.js'),
  });
  await expect(run(['greedy-rules-tie'], { algorithm: file('() => 99') })).rejects.toThrow(InputError);
});

test.each([
  ['H_n \\le n', {}, 0, /✓ ranking-exact +proved for every n ≥ 1/],
  ['H_n < 6', { upTo: 50 }, 0, /✓ ranking-exact +proved for n = 1…50, by trying every case/],
  [
    '\\gcd(n, n + 1) = 1',
    {},
    0,
    /○ ranking-exact +tested: no counterexample to n = 100\n.*\n +not proved: n has no end/,
  ],
  ['H_n < 6', {}, 1, /✗ ranking-exact +fails\n.*\n +counterexample: n = 227\n/],
  ['e \\approx 2.718281', {}, 1, /Write e \\approx 2.718281\\ldots/],
])('%s with %j gets its own mark', async (tex, flags, status, mark) => {
  expect(await run(['ranking-exact'], { tex, ...flags })).toEqual({
    status,
    output: expect.stringMatching(mark),
  });
});

test('code that can only be sampled is told so, gets bounded work, and is said to be sampled', async () => {
  const algorithm = file(
    '({ exposed }) => exposed.reduce((a, b) => (ranks[b] < ranks[a] ? b : a))',
    'const ranks = Array.from({ length: offline }, () => random.real())',
  );
  const lines = [];
  const spies = (['log', 'error'] as const).map((stream) =>
    vi.spyOn(console, stream).mockImplementation((line) => lines.push(line)),
  );
  await check(['greedy-half'], { algorithm }).finally(() => spies.forEach((spy) => spy.mockRestore()));
  process.exitCode = undefined;
  expect(lines[0]).toContain('random.permutation(offline)');
  expect(lines.at(-1)).toMatch(
    /○ greedy-half +tested: no counterexample in samples to n = 4\n.*only a sample/,
  );
});

test('each verdict is printed before the next check runs', () => {
  const breaksLate = 'export default ({ offline }) => ({ exposed }) => (offline < 9 ? exposed[0] : -1);';
  const { status, stdout } = commandOn(
    { 'mine.js': breaksLate },
    'check greedy-rules-tie adversary-holds-half --algorithm mine.js',
  );
  expect([status, stdout]).toEqual([2, expect.stringMatching(/^○ greedy-rules-tie/)]);
});
