const LEAST_SIMILARITY = 0.4;
const MOST_SUGGESTIONS = 3;

function letterPairs(text: string): Set<string> {
  const letters = text.toLowerCase().replace(/[^a-z\d]/g, '');
  return new Set([...letters.slice(1)].map((letter, index) => letters[index] + letter));
}

/** Dice's coefficient on pairs of adjacent letters. */
function similarity(a: string, b: string): number {
  const [ofA, ofB] = [letterPairs(a), letterPairs(b)];
  return (2 * [...ofA].filter((pair) => ofB.has(pair)).length) / (ofA.size + ofB.size || 1);
}

/** The addresses that a mistyped one most resembles, best first. */
export function similarAddresses(mistyped: string, addresses: string[]): string[] {
  return addresses
    .map((address) => ({ address, score: similarity(mistyped, address) }))
    .filter(({ score }) => score >= LEAST_SIMILARITY)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ address }) => address);
}
