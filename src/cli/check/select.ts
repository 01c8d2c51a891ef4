import { InputError } from '../../basics/errors.ts';
import { findCheck, type FoundCheck } from '../../catalogue/find-check.ts';
import type { CheckSource } from '../../checks/source.ts';
import { explain, FormulaError } from '../../formula/error.ts';
import { isOverAlgorithms } from '../../matching/clauses.ts';
import type { CompiledCheck } from '../../matching/compiled.ts';
import type { CheckFlags } from './flags.ts';

export interface Selected {
  readonly source: CheckSource;
  readonly compiled: CompiledCheck;
  readonly isEdited?: true;
}

const MOST_SUGGESTIONS = 5;

async function everyCheck(): Promise<CheckSource[]> {
  const { loadCatalogue } = await import('../../catalogue/catalogue.ts');
  return loadCatalogue().flatMap(({ checks }) => checks);
}

async function named(id: string): Promise<FoundCheck> {
  const source = await findCheck(id);
  if (source) return source;
  const alike = (await everyCheck())
    .map((check) => check.id)
    .filter((other) => other.includes(id) || other.startsWith(id.split('-')[0]));
  const remedy =
    alike.length > 0
      ? `Did you mean ${alike.slice(0, MOST_SUGGESTIONS).join(', ')}?`
      : 'Run "check" alone to see them all.';
  throw new InputError(`No check has the id "${id}". ${remedy}`);
}

async function asWritten({ compiled, ...source }: FoundCheck): Promise<Selected> {
  return {
    source,
    compiled: compiled ?? (await import('../../catalogue/compile-source.ts')).compileSource(source),
  };
}

async function edited(
  original: CheckSource,
  { tex = original.tex, constant, algorithm }: CheckFlags,
): Promise<Selected> {
  const { compileCheck } = await import('../../matching/compile.ts');
  const source = {
    ...original,
    tex,
    constant: constant ?? (tex === original.tex ? original.constant : null),
  };
  try {
    return {
      source,
      isEdited: true,
      compiled: compileCheck(source, { original: original.tex, withAlgorithm: algorithm !== undefined }),
    };
  } catch (error) {
    throw error instanceof FormulaError ? new InputError(explain(tex, error)) : error;
  }
}

function requireFlagsApply({ source: { id }, compiled }: Selected, { upTo, algorithm }: CheckFlags): void {
  const { range, clauses } = compiled;
  if (upTo !== undefined && range && (upTo < range.from || upTo > range.max)) {
    const remedy =
      range.from === range.max
        ? `It runs only at n = ${range.max}.`
        : `Give a whole number from ${range.from} to ${range.max}.`;
    throw new InputError(`--up-to is ${upTo}, which the check "${id}" cannot take. ${remedy}`);
  }
  if (algorithm !== undefined && !clauses.some(isOverAlgorithms)) {
    throw new InputError(
      `The check "${id}" does not range over algorithms. Name no check to run all that do.`,
    );
  }
}

const isEdited = ({ tex, constant }: CheckFlags): boolean => tex !== undefined || constant !== undefined;

/** The checks to run. Anything wrong with the request is found here, before the first of them starts. */
export async function select(ids: readonly string[], flags: CheckFlags): Promise<Selected[]> {
  if (isEdited(flags) && ids.length !== 1) {
    throw new InputError(
      '--tex and --constant change one check. Name exactly one id, such as ranking-exact.',
    );
  }
  const sources = await (ids.length > 0 ? Promise.all(ids.map((id) => named(id))) : everyCheck());
  const selected = await Promise.all(
    sources.map((source) => (isEdited(flags) ? edited(source, flags) : asWritten(source))),
  );
  if (ids.length > 0) selected.forEach((check) => requireFlagsApply(check, flags));
  return selected.filter(
    ({ compiled }) => flags.algorithm === undefined || compiled.clauses.some(isOverAlgorithms),
  );
}
