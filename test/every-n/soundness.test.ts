import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/catalogue/package.ts';
import { claimsAgree, expansionsEnclose, procedureIn } from './soundness.ts';

const procedure = await procedureIn(packagePath('src/every-n'));

test('an expansion encloses the exact value, far past its threshold', async () => {
  const seen = [];
  await fc.assert(expansionsEnclose(procedure, seen), { numRuns: 30 });
  expect(seen.length).toBeGreaterThan(20);
});

test('a nearly tight claim is decided as the finite evaluator has it', async () => {
  const seen = [];
  await fc.assert(claimsAgree(procedure, seen), { numRuns: 30 });
  expect(seen.length).toBeGreaterThan(20);
  expect(new Set(seen)).toEqual(new Set(['proved', 'refuted']));
});
