import { isDate, isMissing, isNumber } from './cells.ts';
import { quote } from '../basics/wording.ts';

/** Slips of the hand are looked for only in files that a hand could have made. */
const MOST_NAMES = 20_000;

function nearTwins(names: readonly string[]): [string, string] | null {
  const seen = new Map<string, string>();
  for (const name of names) {
    const plain = name.normalize('NFKC').toLowerCase();
    const folded = plain.replace(/\s+|\.$/g, '');
    const twin = seen.get(folded);
    if (twin !== undefined) return [twin, name];
    seen.set(folded, name);
  }
  return null;
}

/** Names are compared exactly, so a slip makes a new vertex. This points out the likely ones on one side. */
export function noteOddNames(names: readonly string[], notes: string[]): void {
  if (names.length > MOST_NAMES) return;
  const twins = nearTwins(names);
  if (twins)
    notes.push(`${quote(twins[0])} and ${quote(twins[1])} are spelt differently, so they are two vertices.`);
  const words = names.filter((name) => !isNumber(name));
  const marked = words.filter((one) => /^[^([{]*[^\s,](?:[,;:|=\t]| [-–] )[^\s/]/.test(one) && !isDate(one));
  if (marked.length > names.length / 2)
    notes.push(`Names such as ${quote(marked[0])} hold a separator, but were kept whole.`);
  const odd = words.length === 1 && names.length > 2 ? words[0] : words.find(isMissing);
  if (odd !== undefined) notes.push(`${quote(odd)} is unlike the other names, but was taken as a vertex.`);
}
