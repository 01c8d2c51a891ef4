import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/catalogue/package.ts';
import { claimsAgree, expansionsEnclose, procedureIn } from './soundness.ts';

const RUNS = { numRuns: 300, endOnFailure: true };

/** A copy of the procedure with one piece of one file replaced. */
function sabotaged(target = '', right = '', wrong = '') {
  const folder = mkdtempSync(join(tmpdir(), 'every-n-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const src = packagePath('src').replaceAll('\\', '/');
  for (const file of readdirSync(`${src}/every-n`)) {
    const text = readFileSync(`${src}/every-n/${file}`, 'utf8').replaceAll("from '../", `from '${src}/`);
    if (file === target) expect(text).toContain(right);
    writeFileSync(join(folder, file), file === target ? text.replace(right, wrong) : text);
  }
  return procedureIn(folder);
}

test.each([expansionsEnclose, claimsAgree])('a faithful copy passes: %o', async (property) => {
  await fc.assert(property(await sabotaged()), RUNS);
});

/** The property must come out false. A copy that merely crashes shows nothing. */
async function expectCaught(property, ...change: string[]) {
  await expect(fc.assert(property(await sabotaged(...change)), RUNS)).rejects.toMatchObject({
    cause: { message: expect.stringContaining('returning false') },
  });
}

test.each([
  ['Taylor’s', 'elementary.ts', 'box(rest)', 'box(rest).scale(1n, 100n)'],
  ['a product’s', 'expansion.ts', 'a.range.multiply(b.range)', 'a.range.multiply(b.range).scale(1n, 4n)'],
  ['Stirling’s', 'elementary.ts', 'parts[parts.length - 1].atMost', 'parts[parts.length - 1]'],
  ['a derangement’s', 'whole.ts', 'terms[ORDER].atMost', 'y.with(0)'],
  ['a floor’s', 'whole.ts', 'box(0), box(1))', 'box(0), box(HALF))'],
  ['a sum’s', 'sums.ts', 'bound.range.scale(2n, 1n)', 'bound.range.scale(1n, 10n ** 9n)'],
])('too small a remainder is caught: %s', (_, ...change) => expectCaught(expansionsEnclose, ...change));

test.each([
  ['the leading term wins at once', 'sweep.ts', " && on(n, null) === 'holds'", ''],
  ['a value is skipped after each block', 'sweep.ts', '[end + step, 2n', '[end + 2n * step, 2n'],
  ['intervals miss the end of a block', 'question.ts', 'new Interval(a, b, 0)', 'new Interval(a, a, 0)'],
  ['a block is judged by its first value', 'sweep.ts', 'on(n, end)', 'on(n, n)'],
  [
    'the first values are not tried',
    'sweep.ts',
    'visitRun(from, (start - from) / step, step)',
    'visitRun(start, 0n)',
  ],
])('a wrong threshold is caught: %s', (_, ...change) => expectCaught(claimsAgree, ...change));
