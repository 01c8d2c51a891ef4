import katex from 'katex';
import { FormulaError } from './error.ts';

export const MAX_LENGTH = 2000;

/** The fields we read from KaTeX's parse nodes. They are not a stable interface, hence the pinned version. */
export interface KatexNode {
  readonly type: string;
  readonly loc?: { start: number; end: number; lexer: { input: string } } | null;
  readonly text?: string;
  readonly name?: string;
  readonly font?: string;
  readonly label?: string;
  readonly body?: KatexNode | KatexNode[] | KatexNode[][];
  readonly base?: KatexNode | null;
  readonly sub?: KatexNode | null;
  readonly sup?: KatexNode | null;
  readonly numer?: KatexNode;
  readonly denom?: KatexNode;
  readonly index?: KatexNode | null;
  readonly hasBarLine?: boolean;
  readonly leftDelim?: string | null;
  readonly left?: string;
  readonly right?: string;
  readonly delim?: string;
  readonly mclass?: string;
  readonly mathml?: KatexNode[];
  readonly colSeparationType?: string;
  readonly dimension?: { number: number; unit: string };
}

type Parse = (tex: string, options: object) => KatexNode[];

// These would let the source say something other than what is displayed.
const HIDDEN_TEXT = /%|\\(?:[gex]?def|let|futurelet|global|(?:re)?newcommand|providecommand)(?![A-Za-z])/;

export function katexTree(tex: string): KatexNode[] {
  if (tex.length > MAX_LENGTH) {
    const message = `The formula has ${tex.length} characters. Shorten it to ${MAX_LENGTH}.`;
    throw new FormulaError(message, { start: MAX_LENGTH, end: tex.length });
  }
  const hidden = HIDDEN_TEXT.exec(tex);
  if (hidden) {
    const span = { start: hidden.index, end: hidden.index + hidden[0].length };
    throw new FormulaError('Comments and macro definitions are not allowed. Write the formula out.', span);
  }
  try {
    return (katex as unknown as { __parse: Parse }).__parse(tex, { displayMode: true, strict: false });
  } catch (error) {
    const { rawMessage, position, length } = error as {
      rawMessage?: string;
      position?: number;
      length?: number;
    };
    const start = Math.min(position ?? 0, tex.length);
    const end = Math.min(position === undefined ? tex.length : start + (length ?? 1), tex.length);
    const cause = rawMessage ?? 'it is nested too deeply';
    throw new FormulaError(`This is not valid TeX: ${cause}. Mend the marked place.`, { start, end });
  }
}
