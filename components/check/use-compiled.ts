import { useEffect, useState } from 'preact/hooks';
import type { CompiledCheck } from '../../src/checks/compile.ts';
import { type Formula, isSiteFormula } from './experiment.ts';
import type { Problem } from './formula-editor.tsx';
import type { SiteCheck } from './live-check.ts';

/** Neither is set while the reader is still typing. */
interface Compilation {
  readonly compiled?: CompiledCheck;
  readonly problem?: Problem;
}

const TYPING_PAUSE_MS = 350;

export const mentionsOTerm = (tex: string): boolean => /(?<![a-zA-Z])O(?![a-zA-Z])/.test(tex);

async function compile(check: SiteCheck, { tex, constant }: Formula): Promise<Compilation> {
  const compiler = await import('../../src/checks/compile.ts').catch(() => null);
  if (!compiler)
    return { problem: { message: 'The parser did not load. Check your connection and reload the page.' } };
  try {
    return {
      compiled: compiler.compileCheck({
        ...check,
        tex,
        constant: (mentionsOTerm(tex) && constant.trim()) || null,
      }),
    };
  } catch (error) {
    return { problem: error as Error };
  }
}

export function useCompiled(check: SiteCheck, formula: Formula): Compilation {
  const [latest, setLatest] = useState<Compilation & { formula: Formula }>();
  const unchanged = isSiteFormula(check, formula);
  useEffect(() => {
    if (unchanged) return undefined;
    const timer = setTimeout(
      async () => setLatest({ formula, ...(await compile(check, formula)) }),
      TYPING_PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [check, formula]);
  if (unchanged) return { compiled: check.compiled };
  return latest?.formula === formula ? latest : {};
}
