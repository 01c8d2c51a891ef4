import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveSite } from '../../src/cli/serve.ts';
import { derangements, factorial } from '../../src/numbers/counting.ts';
import { Rational } from '../../src/numbers/rational.ts';

const command = (...args) => spawnSync(process.execPath, ['src/cli/main.ts', ...args], { encoding: 'utf8' });

const THEOREM_6 = String.raw`\rho_n(\mathrm{Ranking}, D_n) = \frac{(n+1)! - d(n+1) - d(n)}{n!}`;
const theorem8 = (sign) =>
  String.raw`\rho_{f,n}(\mathrm{Balance}, D_n) = (1-1/e)n + 1/2 ${sign} 1/(2e) + O(1/n)`;

test('check --json reports expected verdicts, an expected failure among them, with status 0', () => {
  const { status, stdout } = command('check', 'ranking-exact', 'erratum-saturation', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).checks).toMatchObject([
    {
      id: 'ranking-exact',
      page: '/theorem-6/',
      expected: 'holds',
      verdict: 'holds',
      evidence: 'exact',
      scope: 'n = 1…100',
      instances: 100,
      counterexample: null,
    },
    { verdict: 'fails', counterexample: { graph: [[1, 2, 3, 4], [2, 3, 4], [3], [4]] } },
  ]);
});

test.each([
  ['balance-asymptotic', theorem8('-'), 0, 'proved for every n ≥ 1'],
  ['balance-asymptotic', theorem8('+'), 1, 'No constant will do'],
  ['ranking-exact', `${THEOREM_6} + 10^{-30}`, 1, 'counterexample: n = 1'],
  ['ranking-exact', '(10^{10})! > n', 1, 'undecided'],
])('check %s --tex %s exits with %i', (id, tex, status, words) => {
  expect(command('check', id, '--tex', tex)).toMatchObject({
    status,
    stdout: expect.stringContaining(words),
  });
});

test.each([
  [['check', 'ranking-exact', '--tex', '1/2e = n'], '1/2e = n\n   ^'],
  [['check', 'ranking-exakt'], 'Did you mean'],
  [['check', '--tex', '1 = 1'], 'exactly one id'],
  [['value', 'ranking', '0'], 'from 1 to'],
  [['value', 'greedy', '3'], 'ranking, balance'],
  [['frobnicate'], 'unknown command'],
])('%j is bad input', (args, words) => {
  expect(command(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
});

test('value prints exact fractions', () => {
  const closedForm = Rational.of(factorial(501) - derangements(501) - derangements(500), factorial(500));
  expect(command('value', 'ranking', '500').stdout).toBe(`${closedForm}\n`);
  expect(Rational.parse(command('value', 'balance', '500').stdout).toNumber()).toBeCloseTo(
    500.5 * (1 - 1 / Math.E),
    2,
  );
  expect(command('value', 'balance', '1').stdout).toBe('1\n');
});

test('serve keeps to the site’s base path, and says when its port is taken or the site is missing', async () => {
  const root = mkdtempSync(join(tmpdir(), 'serve-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const site = join(root, 'site');
  mkdirSync(site);
  await expect(serveSite(site, 0)).rejects.toThrow('npm run build');
  writeFileSync(join(site, 'checks.json'), '{"base": "/book/"}');
  writeFileSync(join(site, 'index.html'), 'home');
  writeFileSync(join(site, '404.html'), 'lost');
  const { server, url } = await serveSite(site, 0);
  onTestFinished(() => server.close());

  const get = async (path) => {
    const response = await fetch(new URL(path, url));
    return [response.status, await response.text()];
  };
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/book\/$/);
  expect(await Promise.all(['/', '/book/', '/book/none/', '/index.html'].map(get))).toEqual([
    [200, 'home'],
    [200, 'home'],
    [404, 'lost'],
    [404, 'lost'],
  ]);
  await expect(serveSite(site, server.address().port)).rejects.toThrow('is in use');
});
