import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findCheck } from '../../src/catalogue/find-check.ts';
import { LEAN_FOLDER, leanModules, moduleProving } from '../../src/catalogue/lean-record.ts';
import { leanStatement } from '../../src/formal/statement.ts';
import { compileCheck } from '../../src/matching/compile.ts';
import { checkProofs, statementsOnPages } from './lean.ts';

/** A copy of the project as built, so that Lean redoes only what a test changes. */
function copyOfProject() {
  const folder = mkdtempSync(join(tmpdir(), 'proofs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(LEAN_FOLDER, folder, { recursive: true, preserveTimestamps: true });
  return folder;
}

/** Checks one small claim, with this text as the only proof. */
function checkWith(tex: string, proof: string, preamble = '') {
  const folder = copyOfProject();
  const built = join(folder, '.lake/build/lib/lean/Feige');
  for (const file of readdirSync(built)) if (!file.startsWith('Definitions.')) rmSync(join(built, file));
  writeFileSync(
    join(folder, 'Feige.lean'),
    `${preamble}\nimport Feige.Statements\nnamespace Feige\n${proof}\n`,
  );
  checkProofs(folder, { claim: leanStatement(compileCheck({ tex, for: '', where: null, constant: null })) });
}

const [TRUE, FALSE] = ['d(3) = 2', 'd(3) = 3'];
const by = (tactic: string) => `theorem claim : Statement.claim := by unfold Statement.claim; ${tactic}`;

test('an honest proof passes', () => {
  expect(() => checkWith(TRUE, by('decide +kernel'))).not.toThrow();
});

test('a sorry fails', () => {
  expect(() => checkWith(FALSE, by('sorry'))).toThrow(/rests on sorryAx/);
});

test('a new axiom fails', () => {
  expect(() => checkWith(FALSE, `axiom wish : False\n${by('exact wish.elim')}`)).toThrow(
    /rests on Feige\.wish/,
  );
});

test('native_decide fails, even on a true claim', () => {
  expect(() => checkWith(TRUE, by('native_decide'))).toThrow(/rests on .*native_decide/);
});

test('a skipped kernel check fails', () => {
  const unchecked = `set_option debug.skipKernelTC true in
run_meta Lean.addDecl (.thmDecl
  { name := \`Feige.claim, levelParams := [], type := .const \`Feige.Statement.claim [], value := .const \`True.intro [] })`;
  expect(() => checkWith(FALSE, unchecked, 'import Lean.Elab.Command')).toThrow(
    /Replayed through the kernel/,
  );
});

test('a proof of something else fails', () => {
  expect(() => checkWith(FALSE, 'theorem claim : True := trivial')).toThrow(/Lean refused/);
});

test('a changed sign in a displayed formula fails', async () => {
  const source = await findCheck('ranking-exact');
  const changed = compileCheck({ ...source, tex: source.tex.replace('- d(n)', '+ d(n)') });
  const module = moduleProving(source.id, leanModules());
  const folder = copyOfProject();
  writeFileSync(join(folder, 'Feige.lean'), `import Feige.${module}\n`);
  expect(() => checkProofs(folder, { ...statementsOnPages(), [source.id]: leanStatement(changed) })).toThrow(
    new RegExp(`does not accept the proofs.*error: Feige/${module}\\.lean`, 's'),
  );
});
