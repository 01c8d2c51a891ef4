// Runs Lean on a folder of proofs, and accepts nothing that it has not really checked.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCatalogue } from '../../src/catalogue/catalogue.ts';
import { compileSource } from '../../src/catalogue/compile-source.ts';
import { LEAN_FOLDER, leanModules, moduleProving } from '../../src/catalogue/lean-record.ts';
import { theoremName } from '../../src/formal/declarations.ts';
import { leanStatement } from '../../src/formal/statement.ts';

/** Lean's own three. `sorry`, `native_decide` and a new axiom all pass the build, and show only as a fourth. */
const ALLOWED_AXIOMS = ['propext', 'Classical.choice', 'Quot.sound'];

export class ProofError extends Error {}

function lake(folder: string, args: string[], complaint: string, input?: string): string {
  const { status, stdout, stderr } = spawnSync('lake', args, {
    cwd: folder,
    encoding: 'utf8',
    input,
    maxBuffer: 1e8,
  });
  if (status !== 0) throw new ProofError(`${complaint}\n${stdout}${stderr}`);
  return stdout;
}

export const runLean = (folder: string, code: string) =>
  lake(folder, ['env', 'lean', '--stdin'], 'Lean refused this.', code);

export function requirePinnedLean() {
  const toolchain = readFileSync(join(LEAN_FOLDER, 'lean-toolchain'), 'utf8').trim();
  const pinned = toolchain.replace(/.*:v/, '');
  const { stdout } = spawnSync('lake', ['--version'], { cwd: LEAN_FOLDER, encoding: 'utf8' });
  const found = /Lean version ([\w.-]+)/.exec(stdout ?? '')?.[1];
  if (found === pinned) return;
  throw new ProofError(
    `The proofs need Lean ${pinned}, but the PATH has ${found ? `Lean ${found}` : 'none'}. Install it in either way:
  with elan (https://lean-lang.org/install/), which finds the version by itself, or
  with "micromamba create -p DIR -c conda-forge lean4=${pinned}", and then add DIR/bin to the PATH.`,
  );
}

/** The statement of each check for which a module offers a proof, by its id. */
export function statementsOnPages(): Record<string, string> {
  const modules = leanModules();
  const offered = loadCatalogue().flatMap(({ checks }) =>
    checks.filter(({ id }) => moduleProving(id, modules)),
  );
  return Object.fromEntries(offered.map((source) => [source.id, leanStatement(compileSource(source))]));
}

export function writeStatements(folder: string, statements: Record<string, string>) {
  const definitions = Object.entries(statements).map(
    ([id, statement]) =>
      `/-- The formula \`${id}\`. -/\ndef Statement.${theoremName(id)} : Prop :=\n${statement.replace(/^/gm, '  ')}\n`,
  );
  const heading =
    '/-!\n# The statements\n\n`npm run test:proofs` prints this file from the formulas on the pages. Edit those, and not this.\n-/';
  const parts = [`import Feige.Definitions\n${heading}\nnamespace Feige\n`, ...definitions, 'end Feige\n'];
  writeFileSync(join(folder, 'Feige/Statements.lean'), parts.join('\n'));
}

/** Throws a ProofError unless each statement is proved by the theorem of its name. */
export function checkProofs(folder: string, statements: Record<string, string>) {
  writeStatements(folder, statements);
  lake(folder, ['build'], 'Lean does not accept the proofs.');
  const names = Object.keys(statements).map(theoremName);
  const audit = names.map(
    (name) => `theorem audit.${name} : Feige.Statement.${name} := Feige.${name}\n#print axioms audit.${name}`,
  );
  const answer = runLean(folder, ['import Feige', ...audit].join('\n'));
  for (const name of names) {
    const report = new RegExp(
      `'audit\\.${name}' (?:does not depend on any axioms|depends on axioms: \\[([^\\]]*)\\])`,
    ).exec(answer);
    if (!report) throw new ProofError(`Lean did not say what ${name} rests on.\n${answer}`);
    const others = (report[1]?.split(/,\s*/) ?? []).filter((axiom) => !ALLOWED_AXIOMS.includes(axiom));
    if (others.length > 0) throw new ProofError(`${name} is not proved: it rests on ${others.join(', ')}.`);
  }
  // A module can switch the kernel off, and only a replay of what it produced shows that.
  lake(folder, ['env', 'leanchecker', 'Feige'], 'Replayed through the kernel, the proofs fail.');
}
