import { useEffect, useMemo, useState } from 'preact/hooks';
import type { CompiledCheck } from '../../../src/checks/compile.ts';
import type { Problem } from '../../check/formula-editor.tsx';
import { mentionsOTerm } from '../../check/use-compiled.ts';
import type { Formula } from '../state/workspace.ts';

/** Neither is set while the box is empty or the reader is typing. */
interface Compilation {
  readonly compiled?: CompiledCheck;
  readonly problem?: Problem;
}

const TYPING_PAUSE_MS = 350;

export function useFreeFormula({ tex, constant, family }: Formula): Compilation {
  const key = useMemo(() => ({}), [tex, constant, family]);
  const [latest, setLatest] = useState<Compilation & { key: object }>();
  async function compile(): Promise<CompiledCheck> {
    const { compileFreeFormula } = await import('../../../src/checks/compile.ts');
    return compileFreeFormula(tex, family, (mentionsOTerm(tex) && constant.trim()) || null);
  }
  useEffect(() => {
    if (tex.trim() === '') return undefined;
    const timer = setTimeout(() => {
      compile().then(
        (compiled) => setLatest({ key, compiled }),
        (problem: Error) => setLatest({ key, problem }),
      );
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [key]);
  return latest?.key === key ? latest : {};
}
