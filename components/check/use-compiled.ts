import { useEffect, useState } from 'preact/hooks';
import { type Compilation, compileFormula } from './compile-formula.ts';
import { type Formula, isSiteFormula } from './experiment.ts';
import type { SiteCheck } from './live-check.ts';

export { mentionsOTerm } from './compile-formula.ts';

const TYPING_PAUSE_MS = 350;

/** Empty while the reader is still typing. */
export function useCompiled(check: SiteCheck, formula: Formula): Compilation {
  const [latest, setLatest] = useState<Compilation & { formula: Formula }>();
  const unchanged = isSiteFormula(check, formula);
  useEffect(() => {
    if (unchanged) return undefined;
    const timer = setTimeout(
      async () => setLatest({ formula, ...(await compileFormula(check, formula)) }),
      TYPING_PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [check, formula]);
  if (unchanged) return { compiled: check.compiled };
  return latest?.formula === formula ? latest : {};
}
