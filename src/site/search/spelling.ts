import type { IndexedPage } from './index-format.ts';
import { type Token, tokenise } from './words.ts';

/** Shorter words are too much alike to mend. Beyond twice this length, two slips are forgiven. */
const SHORTEST_MENDED = 4;

/** The fewest letters to add, drop, change or swap with a neighbour. */
function editDistance(a: string, b: string): number {
  const costs = Array.from({ length: a.length + 1 }, (_, i) =>
    Array.from({ length: b.length + 1 }, (_, j) => i + j),
  );
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      costs[i][j] = Math.min(
        costs[i - 1][j] + 1,
        costs[i][j - 1] + 1,
        costs[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? costs[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return costs[a.length][b.length];
}

/** Gives a query with each word that `finds` nothing replaced by the site's nearest word, the commonest if several tie. */
export function createSpeller(
  index: readonly IndexedPage[],
  finds: (word: string) => boolean,
): (query: string) => string {
  const tokens = index.flatMap(({ passages }) => passages.flatMap(({ text }) => tokenise(text)));
  const vocabulary = [...Map.groupBy(tokens, ({ written }) => written).values()]
    .sort((a, b) => b.length - a.length)
    .map(([token]) => token);

  function mend(word: string): string {
    const [typed] = tokenise(word);
    if (word.length < SHORTEST_MENDED || finds(word)) return word;
    let nearest: Token | undefined;
    let allowed = word.length > 2 * SHORTEST_MENDED ? 2 : 1;
    for (const known of vocabulary) {
      if (Math.abs(known.key.length - typed.key.length) > 2) continue;
      const distance = Math.min(
        editDistance(typed.written, known.written),
        editDistance(typed.key, known.key),
      );
      if (distance <= allowed) [nearest, allowed] = [known, distance - 1];
    }
    return nearest?.written ?? word;
  }
  return (query) => query.replace(/(?<![\\\p{L}])[a-z]+(?!\p{L})/giu, mend);
}
