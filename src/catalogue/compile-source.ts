import { InputError } from '../basics/errors.ts';
import { type CheckSource, ContentError } from '../checks/source.ts';
import { FormulaError, pointAt } from '../formula/error.ts';
import { compilePublished } from '../matching/compile-published.ts';
import type { CompiledCheck } from '../matching/compiled.ts';

/** Compiles a page's check. A fault is reported at its file and line. */
export function compileSource(source: CheckSource): CompiledCheck {
  try {
    return compilePublished(source);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = error instanceof FormulaError ? error : null;
    const line = source.line + source.tex.slice(0, place?.start ?? 0).split('\n').length - 1;
    const pointer = place ? `\n${pointAt(source.tex, place)}` : '';
    throw new ContentError(
      source.file,
      line,
      `The check "${source.id}" cannot be read. ${error.message}${pointer}`,
    );
  }
}
