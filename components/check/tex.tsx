import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

type Katex = typeof import('katex').default;
let loaded: Katex | undefined;

/** The TeX may be a stranger's: no links or raw HTML, bounded sizes, and no macros, which can grow without end. */
const SAFE = { trust: false, strict: 'ignore', maxSize: 10 } as const;
const DEFINES_MACRO = /\\([egx]?def|(future)?let|(new|renew|provide)command)(?![a-zA-Z])/;
const MAX_LENGTH = 5000;

function typeset(katex: Katex, tex: string, displayMode: boolean): string | null {
  if (tex.length > MAX_LENGTH || DEFINES_MACRO.test(tex)) return null;
  try {
    return katex.renderToString(tex, { ...SAFE, displayMode });
  } catch {
    return null;
  }
}

/** Typesets TeX once KaTeX has loaded. TeX that does not render is shown as text. */
export function Tex({ tex, display = false }: { tex: string; display?: boolean }): JSX.Element {
  const [katex, setKatex] = useState(loaded);
  useEffect(() => {
    import('katex').then(
      (module) => setKatex((loaded = module.default)),
      () => undefined,
    );
  }, []);
  const html = katex && typeset(katex, tex, display);
  return html ? <span key="typeset" dangerouslySetInnerHTML={{ __html: html }} /> : <code>{tex}</code>;
}
