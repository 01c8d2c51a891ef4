import { inOrderOfArrival } from './arrival-order.ts';
import { checkedOptions } from './check-options.ts';
import { inWords } from './choices.ts';
import { decode } from './decode.ts';
import { refuseForeignFormat } from './foreign.ts';
import { judge } from './judge.ts';
import { requireWithinLimit } from './limits.ts';
import { lineAt, withoutTopLines } from './lines.ts';
import { proposeLiteral } from './literal/propose.ts';
import { proposeMatrixMarket } from './matrix-market.ts';
import { refuse } from './messages.ts';
import type { Proposal, Source } from './proposal.ts';
import { exchangeSides, FORMATS, type GraphFile, type ReadOptions } from './reading.ts';
import { proposeTable } from './table/propose.ts';
import { openTables } from './table/separated-text.ts';

/** Evens out what editors and systems differ in. Every line keeps its number. */
function tidy(raw: string): string {
  let text = raw.replace(/^\ufeff/, '');
  // Looking for a character is much quicker than a replacement that finds nothing.
  if (text.includes('\r')) text = text.replace(/\r(?!\n)/g, '\n');
  if (text.includes('```')) text = text.replace(/^```\w*[ \t]*$/gm, '');
  if (/[^\0-\xff]/.test(text)) text = text.normalize();
  const nul = text.indexOf('\0');
  if (nul >= 0)
    refuse(`Line ${lineAt(text, nul)} holds a NUL byte, so this is not plain text. Save it as CSV.`);
  if (!/\S/.test(text)) refuse('The file is empty. Give an edge list, a matrix or neighbour lists.');
  return text;
}

/** A banner or brackets mark how a file is written. What it means is for the judge. */
export function propose({ text: whole, options }: Source): Proposal[] {
  const text = withoutTopLines(whole, options.skip ?? 0);
  const source = { text, options };
  if (!options.format) refuseForeignFormat(text);
  const marked = proposeMatrixMarket(source) ?? proposeLiteral(source);
  return marked ?? openTables(source).flatMap((table) => proposeTable(table, options));
}

/**
 * Reads a graph from a file's bytes or from text, and says how it was read.
 * Throws an `InputError` on a file it cannot read, and an `AmbiguousFileError` rather than guess.
 */
export function readGraph(input: Uint8Array | string, given: ReadOptions = {}): GraphFile {
  if (typeof input !== 'string' && !(ArrayBuffer.isView(input) && input.length === input.byteLength))
    refuse('A graph is read from a string or a Uint8Array. Pass the contents of the file.');
  const options = checkedOptions(given);
  requireWithinLimit('The file has', input.length, 'bytes');
  const aboutEncoding: string[] = [];
  const { text, encoding } =
    typeof input === 'string' ? { text: input } : decode(input, options.encoding, aboutEncoding);

  let verdict = judge({ text: tidy(text), options }, propose);
  if (options.transpose) {
    const exchange = 'then the two sides were exchanged, and the other side arrives in its order';
    verdict = { ...verdict, ...exchangeSides(verdict), details: [...verdict.details, exchange] };
  }
  const { format, graph, labels, details, notes, offers, preview } = inOrderOfArrival(verdict, options.order);
  const clauses = options.nonEdge ? [...details, inWords({ nonEdge: options.nonEdge })] : details;
  const summary = `Read as ${FORMATS[format]}${encoding ? ` (${encoding})` : ''}: ${clauses.join('; ')}.`;
  const reading = { format, summary, notes: [...aboutEncoding, ...notes] };
  return { graph, labels, reading, offers, preview: preview ?? null };
}
