import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const SCRIPT = `
  const { checkFormulaAsync } = await import('./src/matching/check-formula.ts');
  const { verdict, reason } = await checkFormulaAsync(process.argv[1], { for: process.argv[2] });
  console.log(JSON.stringify({ verdict, reason, megabytes: process.resourceUsage().maxRSS / 1024 }));
`;

test.each([
  ['\\gcd(n, n + 1) = 1', 'n = 1..100000000'],
  ['i + j > 0', 'i = 1..99999; j = 1..99999'],
  ['i > 0', 'i = 1..10^{12}; j = 2..1'],
  ['m > 0', 'n = 9; G in all graphs'],
  ['m > 0', 'n = 12; G in D_n'],
  ['w_{1,1} > 0', 'n = 9; G in triangular graphs'],
  ['\\nu(G - v_j) > 0', 'n = 1000; G = MonotoneG; j in V; i = 1..999'],
  ['\\sum_{i=1}^{300}\\sqrt{10^{38000}\\gamma+i} > 1', 'n = 1..100000000'],
])('with the usual limits, %s for %s ends undecided within 512 MB', (tex, domain) => {
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', SCRIPT, tex, domain]);
  const { verdict, reason, megabytes } = JSON.parse(output.toString());
  expect({ verdict, reason }).toEqual({ verdict: 'undecided', reason: expect.stringContaining('limit') });
  expect(megabytes).toBeLessThan(512);
});
