const KEY = 'online-matching:algorithm';
const VERSION = 1;

/** The fields that were saved under `key` in this version's format, if any. */
export function readSaved(key: string): Record<string, unknown> {
  try {
    const { version, ...fields } = JSON.parse(localStorage.getItem(key) ?? '{}');
    return version === VERSION ? fields : {};
  } catch {
    return {};
  }
}

/** Null forgets what was saved. False if this browser would not keep the fields. */
export function save(key: string, fields: object | null): boolean {
  try {
    if (fields === null) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ version: VERSION, ...fields }));
    return true;
  } catch {
    return false;
  }
}

const keyOf = (listing?: string): string => (listing ? `${KEY}:${listing}` : KEY);

/** The code of the workbench, or of a listing on a page, and after it the code that it replaced, latest first. */
export function savedSources(listing?: string): string[] {
  const { sources } = readSaved(keyOf(listing));
  return Array.isArray(sources) ? sources.filter((source) => typeof source === 'string') : [];
}

export const saveSources = (sources: readonly string[], listing?: string): boolean =>
  save(keyOf(listing), sources.length > 0 ? { sources } : null);

/** The code that the reader wrote, or saw and chose to run. Code that came in a link is not saved until then. */
export const savedAlgorithm = (): string | null => savedSources()[0] ?? null;

/** An edit made to a listing on a page. */
export const savedListing = (id: string): string | null => savedSources(id)[0] ?? null;

export const NOT_SAVED =
  'This browser will not keep your code after a reload. Download it, or copy its link.';
