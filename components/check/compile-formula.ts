import type { Choice } from '../../src/formula/error.ts';
import type { CompiledCheck } from '../../src/matching/compiled.ts';
import { NOT_LOADED_SENTENCE } from '../jobs/failure.ts';
import type { Draft, SiteCheck } from './site-check.ts';

type Compiler = typeof import('../../src/matching/compile.ts');

/** A message, with the place in the TeX and what it may mean, if those are known. A `FormulaError` fits. */
export interface Problem {
  readonly message: string;
  readonly start?: number;
  readonly end?: number;
  readonly choices?: readonly Choice[];
}

export interface Compilation {
  readonly compiled?: CompiledCheck;
  readonly problem?: Problem;
}

export const mentionsOTerm = (tex: string): boolean => /(?<![a-zA-Z])O(?![a-zA-Z])/.test(tex);

/** Loads the parser, and with it KaTeX, on first use. */
export async function compileDraft(
  { tex, constant }: Draft,
  compile: (compiler: Compiler, tex: string, constant: string | null) => CompiledCheck,
): Promise<Compilation> {
  const compiler = await import('../../src/matching/compile.ts').catch(() => null);
  if (!compiler) return { problem: { message: NOT_LOADED_SENTENCE } };
  try {
    return { compiled: compile(compiler, tex, (mentionsOTerm(tex) && constant.trim()) || null) };
  } catch (error) {
    return { problem: error as Error };
  }
}

/** A reader's formula in place of a check's own. */
export const compileFormula = (check: SiteCheck, draft: Draft): Promise<Compilation> =>
  compileDraft(draft, ({ compileCheck }, tex, constant) =>
    compileCheck({ ...check, tex, constant }, { original: check.tex, mayAsk: true }),
  );
