// `npm run test:proofs`. Checks the proofs, tests the definitions and the checking itself, and writes the record.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  digestOfSources,
  LEAN_FOLDER,
  type LeanRecord,
  RECORD_FILE,
} from '../../src/catalogue/lean-record.ts';
import { checkProofs, ProofError, requirePinnedLean, statementsOnPages } from './lean.ts';

try {
  requirePinnedLean();
  const statements = statementsOnPages();
  console.log(`Checking ${Object.keys(statements).length} statements with Lean…`);
  checkProofs(LEAN_FOLDER, statements);
  const record: LeanRecord = { version: 1, sources: digestOfSources(), statements };
  const tests = spawnSync('vitest run --project=proofs', { shell: true, stdio: 'inherit' });
  if (tests.status !== 0) throw new ProofError('A test failed, so the record is left as it was.');
  writeFileSync(join(LEAN_FOLDER, RECORD_FILE), `${JSON.stringify(record, null, 2)}\n`);
  console.log(`All are proved. If src/lean/${RECORD_FILE} has changed, commit it.`);
} catch (error) {
  if (!(error instanceof ProofError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
