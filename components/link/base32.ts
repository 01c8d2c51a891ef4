/** RFC 4648 in lower case, unpadded. Letters and digits alone survive LaTeX, mail programs and Markdown. */
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz234567';

/** Reads `values` as one string of bits, `from` at a time, and cuts it into whole groups of `to`. */
function regroup(values: readonly number[], from: number, to: number): number[] {
  const groups: number[] = [];
  let buffer = 0;
  let bits = 0;
  for (const value of values) {
    buffer = ((buffer & 0xff) << from) | value;
    for (bits += from; bits >= to; bits -= to) groups.push((buffer >> (bits - to)) & ((1 << to) - 1));
  }
  return groups;
}

export const toBase32 = (bytes: Uint8Array): string =>
  regroup([...bytes, 0], 8, 5)
    .slice(0, Math.ceil((bytes.length * 8) / 5))
    .map((digit) => ALPHABET[digit])
    .join('');

export function fromBase32(text: string): Uint8Array<ArrayBuffer> {
  const digits = [...text].map((character) => ALPHABET.indexOf(character));
  return Uint8Array.from(regroup(digits, 5, 8));
}
