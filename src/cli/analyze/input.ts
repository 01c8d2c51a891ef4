import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { requireWithinLimit } from '../../formats/limits.ts';
import { AmbiguousFileError, sizeOf } from '../../formats/messages.ts';
import { readGraph } from '../../formats/read-graph.ts';
import type { Choice, GraphFile, ReadOptions } from '../../formats/reading.ts';
import { InputError } from '../../basics/errors.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EISDIR: 'is a folder',
  EACCES: 'may not be read',
};

async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    requireWithinLimit('The input has at least', size, 'bytes');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readBytes(path: string): Promise<Buffer> {
  if (path === '-') return readStream(process.stdin);
  try {
    const entry = await stat(path);
    requireWithinLimit('The file has', entry.size, 'bytes');
    return await (entry.isFile() ? readFile(path) : readStream(createReadStream(path)));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    const cause = CAUSES[code] ?? `cannot be read (${code})`;
    throw new InputError(`"${path}" ${cause}. Give the path of a graph file, or - for standard input.`);
  }
}

const asShellWord = (text: string): string =>
  /^[\w.+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

function asFlags(options: ReadOptions): string {
  const flags = Object.entries(options).map(([key, value]) => {
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (key === 'nonEdge') return options.nonEdge?.map((one) => `--${name} ${asShellWord(one)}`).join(' ');
    return typeof value === 'boolean'
      ? `--${value ? '' : 'no-'}${name}`
      : `--${name} ${String(value) || 'none'}`;
  });
  return flags.join(' ');
}

function withFlags(choices: readonly Choice[]): string {
  const flags = choices.map(({ options }) => asFlags(options));
  const width = Math.max(...flags.map(({ length }) => length));
  return choices
    .map((choice, i) => `\n  ${flags[i].padEnd(width)}  ${choice.label} (${sizeOf(choice)})`)
    .join('');
}

/** `readGraph`, with the other ways to read the file given as flags. */
export function readGraphWithFlags(bytes: Uint8Array, options: ReadOptions): GraphFile {
  try {
    const file = readGraph(bytes, options);
    if (file.offers.length === 0) return file;
    const notes = [...file.reading.notes, `To read it another way, add:${withFlags(file.offers)}`];
    return { ...file, reading: { ...file.reading, notes } };
  } catch (error) {
    if (!(error instanceof AmbiguousFileError)) throw error;
    throw new InputError(
      `${error.question} ${error.choices.length > 1 ? 'Add one of' : 'If it is meant so, add'}:${withFlags(error.choices)}`,
    );
  }
}
