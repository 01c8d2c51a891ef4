import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../basics/errors.ts';
import { blocksOf, theoremName } from '../formal/declarations.ts';
import type { FormalProof } from '../formal/formal-proof.ts';
import { leanStatement } from '../formal/statement.ts';
import type { CompiledCheck } from '../matching/compiled.ts';
import { packagePath } from './package.ts';

export const LEAN_FOLDER = packagePath('src/lean');
export const RECORD_FILE = 'checked.json';

/** What `npm run test:proofs` last saw Lean accept. */
export interface LeanRecord {
  readonly version: 1;
  /** The digest of everything that Lean read. */
  readonly sources: string;
  /** By the id of the check. */
  readonly statements: Readonly<Partial<Record<string, string>>>;
}

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n');

/** The text of each module, by its name, such as `Theorem6`. */
export const leanModules = (folder: string = LEAN_FOLDER): Map<string, string> =>
  new Map(
    readdirSync(join(folder, 'Feige'))
      .filter((file) => file.endsWith('.lean'))
      .sort()
      .map((file) => [file.slice(0, -'.lean'.length), read(folder, 'Feige', file)]),
  );

export function digestOfSources(
  folder: string = LEAN_FOLDER,
  modules: Map<string, string> = leanModules(folder),
): string {
  const settings = ['Feige.lean', 'lakefile.toml', 'lean-toolchain'].map((file) => read(folder, file));
  return createHash('sha256')
    .update(JSON.stringify([settings, [...modules]]))
    .digest('hex');
}

/** The module that offers a proof of a check. Only Lean can say whether it is one. */
export const moduleProving = (id: string, modules: Map<string, string>): string | undefined =>
  [...modules].find(([, text]) => text.includes(`\ntheorem ${theoremName(id)} : Statement.`))?.[0];

function readRecord(folder: string): LeanRecord | null {
  try {
    return JSON.parse(read(folder, RECORD_FILE));
  } catch {
    return null;
  }
}

function printed(compiled: CompiledCheck): string | null {
  try {
    return leanStatement(compiled);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Null unless the record shows that Lean accepted this very statement, for any check, from these very sources. */
export function formalProofOf(compiled: CompiledCheck, folder: string = LEAN_FOLDER): FormalProof | null {
  const [record, statement] = [readRecord(folder), printed(compiled)];
  const id = Object.keys(record?.statements ?? {}).find((id) => record?.statements[id] === statement);
  if (!statement || !id) return null;
  const modules = leanModules(folder);
  if (record?.sources !== digestOfSources(folder, modules)) return null;
  const words = statement.split(/\W+/);
  const definitions = blocksOf(modules.get('Definitions')!).flatMap(({ name }) =>
    name && words.includes(name) ? [name] : [],
  );
  return { statement, definitions, module: moduleProving(id, modules)!, theorem: theoremName(id) };
}
