import { FormulaError, type Span } from './error.ts';
import type { Token } from './tokens.ts';

/** A place in a list of tokens. */
export class Cursor {
  readonly tokens: readonly Token[];
  position = 0;
  /** True between two plain bars, where the next bar after an operand closes. */
  insideBars = false;
  readonly #around: Span;

  /** `around` is where an error points if the list is empty. */
  constructor(tokens: readonly Token[], around: Span) {
    this.tokens = tokens;
    this.#around = around;
  }

  get token(): Token | undefined {
    return this.tokens[this.position];
  }

  /** The next sign, or '' at the end. */
  get text(): string {
    return this.token?.text ?? '';
  }

  get previous(): Token | undefined {
    return this.tokens[this.position - 1];
  }

  next(): Token {
    return this.tokens[this.position++];
  }

  accept(...texts: string[]): Token | null {
    return this.token && texts.includes(this.text) ? this.next() : null;
  }

  fail(message: string): never {
    throw new FormulaError(message, (this.token ?? this.previous)?.span ?? this.#around);
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`A "${text}" is missing here. Close the bracket that is open.`);
  }

  expectEnd(): void {
    if (this.token)
      this.fail(`"${this.text}" cannot stand here. Remove it, or supply what should precede it.`);
  }
}
