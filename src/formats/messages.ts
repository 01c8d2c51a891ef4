import { InputError } from '../basics/errors.ts';
import { counted, grouped } from '../basics/wording.ts';
import type { Choice } from './reading.ts';

export function refuse(message: string): never {
  throw new InputError(message);
}

export function requireNames(names: unknown, what: string, count: number): asserts names is string[] | null {
  const areNames = Array.isArray(names) && [...names].every((name) => typeof name === 'string');
  if (names !== null && !(areNames && names.length === count))
    refuse(`${what} should be null, or a list of ${counted(count, 'name')}.`);
}

/** The message of a refusal. Any other error is a fault, and goes on up. */
export function complaintOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}

export const cutOff = (declared: string, lastLine: number, found: number): string =>
  `The file is cut off: ${declared}, but it ends at line ${lastLine} after ${grouped(found)}. Fetch it again.`;

/** Such as: 3 × 4 vertices, 5 edges. */
export const sizeOf = ({ size }: Choice): string =>
  `${grouped(size.online)} × ${grouped(size.offline)} vertices, ${counted(size.edges, 'edge')}`;

/** The first few, and how many more there are. */
export const some = (items: readonly string[]): string =>
  items.slice(0, 6).join(', ') + (items.length > 6 ? ` and ${grouped(items.length - 6)} more` : '');

/** A file that can be read in more than one way, or only in an unlikely one. Reading it again with one of `choices` settles it. */
export class AmbiguousFileError extends InputError {
  override name = 'AmbiguousFileError';
  /** The message without its remedy, for an interface that offers the choices in its own way. */
  readonly question: string;
  readonly choices: readonly Choice[];

  constructor(question: string, choices: readonly Choice[]) {
    const remedies = choices.map((one) => `${JSON.stringify(one.options)} (${one.label}: ${sizeOf(one)})`);
    super(`${question} Read it with ${remedies.join(' or ')}.`);
    this.question = question;
    this.choices = choices;
  }
}

/** Counts the lines that share an oddity, so that one note can speak for them all. */
export class Tally {
  count = 0;
  private firstLine = 0;

  add(line: number): void {
    if (this.count++ === 0) this.firstLine = line;
  }

  /** `sentence` is given such words as "3 lines (the first is line 7)". */
  report(notes: string[], sentence: (lines: string) => string, unit = 'line'): void {
    const first = `${unit} ${this.firstLine}`;
    if (this.count === 1) notes.push(sentence(first));
    if (this.count > 1) notes.push(sentence(`${grouped(this.count)} ${unit}s (the first is ${first})`));
  }
}
