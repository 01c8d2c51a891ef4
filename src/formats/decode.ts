import { lineAt } from './lines.ts';
import { quote } from '../basics/wording.ts';
import { refuse } from './messages.ts';

type Decoded = { readonly text: string; readonly encoding?: string };

const NOT_TEXT: readonly (readonly [signature: string, what: string, remedy: string])[] = [
  ['PK\x03\x04', 'a workbook or a zip archive', 'Save the sheet as CSV, or unpack the archive.'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook', 'Save the sheet as CSV.'],
  ['\x1f\x8b', 'compressed with gzip', 'Unpack it first.'],
  ['BZh91AY', 'compressed with bzip2', 'Unpack it first.'],
  ['\xfd7zXZ', 'compressed with xz', 'Unpack it first.'],
  ['%PDF-', 'a PDF document', 'Copy the table into a CSV file.'],
  ['MATLAB ', 'a MATLAB workspace', 'Write the matrix as CSV or Matrix Market.'],
  ['\xff\xfe\0\0', 'in UTF-32', 'Save it as UTF-8.'],
  ['\0\0\xfe\xff', 'in UTF-32', 'Save it as UTF-8.'],
];

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));

/** By the byte-order mark, or else by the zero bytes that UTF-16 puts beside digits and separators. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'UTF-16LE';
  if (startsWith(bytes, '\xfe\xff')) return 'UTF-16BE';
  const start = bytes.subarray(0, 1000);
  const [even, odd] = [0, 1].map((half) => start.filter((byte, i) => byte === 0 && i % 2 === half).length);
  if (Math.max(even, odd) <= start.length / 8 + 4 * Math.min(even, odd)) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

/** Null if the bytes are not in this encoding. */
function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  let decoder: InstanceType<typeof TextDecoder>, text: string;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
    // Streaming tells a cut-off character from a wrong one. It also keeps Node from taking Windows-1252 for Latin-1.
    text = decoder.decode(bytes, { stream: true });
  } catch (error) {
    if (!(error instanceof RangeError)) return null;
    refuse(`${quote(encoding)} is not an encoding. Try utf-8, windows-1251 or shift_jis.`);
  }
  try {
    return text + decoder.decode();
  } catch {
    // One accented letter of a code page, at the very end of plain ASCII, also looks like a cut-off character.
    if (encoding === 'UTF-8' && text.length === bytes.length - 1) return null;
    const line = lineAt(text, text.length);
    refuse(`Line ${line} stops inside a character, so the file is cut off. Fetch it again.`);
  }
}

/**
 * Windows-1252 gives every byte its own character, so text in any code page yields the right graph, if not the
 * right letters. Runs of bytes that are valid UTF-8 are read as such, for files that were edited on two systems.
 */
function decodeLegacy(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  return text.replace(/[^\0-\x7f]{2,}/g, (run, at: number) => {
    const decoded = utf8.decode(bytes.subarray(at, at + run.length));
    return decoded.includes('\ufffd') ? run : decoded;
  });
}

export function decode(bytes: Uint8Array, requested: string | undefined, notes: string[]): Decoded {
  const [, what, remedy] = NOT_TEXT.find(([signature]) => startsWith(bytes, signature)) ?? [];
  if (what) refuse(`The file is ${what}, which is not read. ${remedy}`);
  const marked = requested ?? utf16Order(bytes);
  const encoding = marked ?? 'UTF-8';
  const text = decodeStrictly(bytes, encoding);
  if (text !== null) return { text, encoding };

  const lenient = new TextDecoder(encoding).decode(bytes);
  const problem = `Line ${lineAt(lenient, lenient.indexOf('\ufffd'))} is not valid ${encoding}`;
  if (marked) refuse(`${problem}. Choose another encoding, or save the file as UTF-8.`);
  notes.push(`${problem}, so Windows-1252 was assumed. If names look wrong, set the encoding.`);
  return { text: decodeLegacy(bytes), encoding: 'Windows-1252' };
}
