import { parseAtom } from './atom.ts';
import { Cursor } from './cursor.ts';
import type { Span } from './error.ts';
import { binary, deeper, RELATIONS, type Scope, unary } from './scope.ts';
import { CLOSERS } from './spellings.ts';
import type { Token } from './tokens.ts';
import type { Expression } from './tree.ts';

const NOT_OPERANDS = new Set([...RELATIONS, ...CLOSERS.values(), ...',;+-·/!^_', "'", '']);
const FUNCTIONS = new Set(['ln', 'exp', 'sum', 'prod', 'max', 'min']);

export function startsOperand(cursor: Cursor): boolean {
  if (cursor.text === '.') return /^\d$/.test(cursor.tokens[cursor.position + 1]?.text ?? '');
  return cursor.text === '|' ? !cursor.insideBars : !NOT_OPERANDS.has(cursor.text);
}

export const startsFunction = (cursor: Cursor): boolean => FUNCTIONS.has(cursor.text);

/** Reads a whole list of tokens, such as a numerator, as one expression. */
export function parsePart(tokens: readonly Token[], around: Span, scope: Scope): Expression {
  const cursor = new Cursor(tokens, around);
  const expression = parseSum(cursor, scope);
  cursor.expectEnd();
  return expression;
}

export function parseSum(cursor: Cursor, outer: Scope): Expression {
  const scope = deeper(outer, cursor);
  const leading = cursor.accept('-', '+');
  let sum = parseProduct(cursor, scope);
  if (leading?.text === '-') sum = unary('negate', sum, leading.span);
  for (let sign = cursor.accept('+', '-'); sign; sign = cursor.accept('+', '-')) {
    sum = binary(sign.text === '+' ? 'add' : 'subtract', sum, parseProduct(cursor, scope), sign.span);
  }
  return sum;
}

const isNumeral = (tokens: readonly Token[]): boolean => tokens.every(({ text }) => /^\d$/.test(text));

/** Refuses the juxtapositions that readers take in different ways. */
function requirePlainProduct(cursor: Cursor): void {
  const { text, gap, parts } = cursor.token as Token;
  if (gap === 'wide' || gap === 'line') {
    cursor.fail('Only space separates these. Put a comma between two claims, or \\cdot between two factors.');
  }
  if (/^[\d.]$/.test(text)) cursor.fail('A number follows another factor. Put \\cdot before it.');
  if (text === '\\frac' && parts.every(isNumeral) && /^\d$/.test(cursor.previous?.text ?? '')) {
    cursor.fail('This could be a mixed number or a product. Put + or \\cdot before the fraction.');
  }
}

/** `inspect` sees each factor after the first, with the place where it starts. */
export function parseProduct(
  cursor: Cursor,
  scope: Scope,
  inspect?: (factor: Expression, place: Span) => void,
): Expression {
  let product = parseFactor(cursor, scope);
  for (let divided = false; cursor.text === '·' || cursor.text === '/' || startsOperand(cursor);) {
    if (divided)
      cursor.fail('It is unclear whether this is above or below the slash. Use brackets or \\frac.');
    const place = (cursor.token as Token).span;
    const sign = cursor.accept('·', '/');
    if (!sign) requirePlainProduct(cursor);
    divided = sign?.text === '/';
    const factor = parseFactor(cursor, scope);
    inspect?.(factor, place);
    product = binary(
      divided ? 'divide' : 'multiply',
      product,
      factor,
      sign ? place : { ...place, end: place.start },
    );
  }
  return product;
}

/** An atom with its factorials and exponents. */
export function parseFactor(cursor: Cursor, scope: Scope): Expression {
  let factor = parseAtom(cursor, scope);
  for (;;) {
    if (cursor.text === cursor.previous?.text && cursor.text === '!') {
      cursor.fail('"!!" could be a double factorial. Write (n!)! for a factorial of a factorial.');
    }
    if (cursor.text === '^' && cursor.previous?.text === '^') {
      cursor.fail('Two exponents stand side by side. Put brackets round the first power.');
    }
    if (cursor.text === '_' || cursor.text === "'") {
      cursor.fail('No symbol has a subscript or prime here. See the notation page for the symbols.');
    }
    const raised = cursor.text === '^' ? (cursor.token as Token).parts[0] : [];
    if (factor.kind === 'symbol' && raised[0]?.text === '(' && raised.at(-1)?.text === ')') {
      cursor.fail('A bracketed superscript often names another symbol. For a power, drop the brackets.');
    }
    const sign = cursor.accept('!', '^');
    if (!sign) return factor;
    factor =
      sign.text === '!'
        ? unary('factorial', factor, sign.span)
        : binary('power', factor, parsePart(sign.parts[0], sign.span, scope), sign.span);
  }
}
