import { useEffect, useRef, useState } from 'preact/hooks';
import { savedSources, saveSources } from './saved.ts';
import { type FileId, fileOf, idOfCode, starterOf } from './sources.ts';

export interface Sources {
  readonly source: string;
  /** The reader's other code, latest first: what was replaced, and what other tabs hold. */
  readonly earlier: readonly string[];
  /** False until what was saved has been read. */
  readonly ready: boolean;
  readonly isSaved: boolean;
  /** Writes over the code in the editor if this page put it there, and otherwise keeps that too. */
  edit(source: string): void;
  /** Puts other code in the editor, and keeps what was there. */
  replace(source: string): void;
  discard(earlier: string): void;
}

const worthKeeping = (sources: readonly string[], beside: string): string[] => [
  ...new Set(sources.filter((other) => other !== beside && other.trim() !== '' && !idOfCode(other))),
];

/** `source` first, and after it all that the reader would be sorry to lose. */
export const withOnTop = (source: string, sources: readonly string[]): string[] => [
  source,
  ...worthKeeping(sources, source),
];

/** The code of the workbench, or of one listing. All tabs share one list, and each goes on showing what was written in it. */
export function useSources(listing?: FileId): Sources {
  const [saved, setSaved] = useState<string[] | null>(null);
  const [isSaved, setIsSaved] = useState(true);
  /** The code that this page last put on top. Any other is the work of another tab or visit. */
  const own = useRef<string | null>(null);
  useEffect(() => {
    // Code that could not be saved lives only here, and must not be replaced by what was.
    if (!isSaved) return undefined;
    const listening = new AbortController();
    const adopt = (): void => setSaved(savedSources(listing));
    adopt();
    for (const type of ['storage', 'pageshow']) addEventListener(type, adopt, { signal: listening.signal });
    return () => listening.abort();
  }, [isSaved]);
  const first = listing ? fileOf(listing) : starterOf('ranking');
  const source = own.current ?? saved?.[0] ?? first;

  // Word of another tab's change may not have come yet.
  const latest = (): string[] => (isSaved ? savedSources(listing) : (saved ?? []));
  function keep(next: string[]): void {
    own.current = next[0];
    setSaved(next);
    setIsSaved(saveSources(listing && next.length === 1 && next[0] === first ? [] : next, listing));
  }
  function edit(typed: string): void {
    const sources = latest();
    const place = own.current === null ? -1 : sources.indexOf(own.current);
    // Typing may pass through an earlier text, which must then still be there.
    keep(place < 0 ? withOnTop(typed, sources) : [typed, ...sources.toSpliced(place, 1)]);
  }
  return {
    source,
    earlier: worthKeeping(saved ?? [], source),
    ready: saved !== null,
    isSaved,
    edit,
    replace: (other) => keep(withOnTop(other, [source, ...latest()])),
    discard: (earlier) => keep(withOnTop(source, worthKeeping(latest(), earlier))),
  };
}
