import { parsePart } from './arithmetic.ts';
import { Cursor } from './cursor.ts';
import type { Span } from './error.ts';
import type { Scope } from './scope.ts';
import { isLetter } from './spellings.ts';
import type { Token } from './tokens.ts';
import type { Expression } from './tree.ts';
import { bestMatch, type Match, type Pattern } from './vocabulary.ts';

const listed = (patterns: readonly Pattern[]): string =>
  patterns.map(({ notation }) => notation).join('  or  ');

const takesArguments = ({ tokens }: Pattern): boolean => tokens.some(({ text }) => text === '(');

function parseObject(tokens: readonly Token[], around: Span, scope: Scope): Expression {
  const { noun, patterns } = scope.vocabulary.objects;
  const cursor = new Cursor(tokens, around);
  const match = bestMatch(patterns, cursor);
  if (match?.length === tokens.length) return toNode(match, tokens[0].span, scope);
  return cursor.fail(
    `A ${noun} belongs here: ${listed(patterns)}. For a product, put \\cdot before the bracket.`,
  );
}

function toNode({ pattern, holes }: Match, span: Span, scope: Scope): Expression {
  const operands = pattern.parameters.map((parameter) => {
    const read = parameter === scope.vocabulary.objects.parameter ? parseObject : parsePart;
    return read(holes.get(parameter) ?? [], span, scope);
  });
  return { kind: 'symbol', id: pattern.id, operands, span };
}

/** The declared symbol at the cursor, or null if none begins with this sign. */
export function parseSymbol(cursor: Cursor, scope: Scope): Expression | null {
  const { text, span } = cursor.tokens[cursor.position];
  const namesakes = scope.vocabulary.symbols.filter(({ tokens }) => tokens[0].text === text);
  const match = bestMatch(namesakes, cursor);
  if (!match && (namesakes.length === 0 || ['min', 'max', '|'].includes(text))) return null;
  // With both m and m(i, j) declared, m(n + 1) is more likely a slip than a product.
  const following = match && cursor.tokens[cursor.position + match.length]?.text;
  const unclear =
    match && following === '(' && !takesArguments(match.pattern) && namesakes.some(takesArguments);
  if (!match || unclear) {
    const hint = unclear && isLetter(text) ? ' For a product, put \\cdot before the bracket.' : '';
    return cursor.fail(`No symbol is written this way. Use ${listed(namesakes)}.${hint}`);
  }
  cursor.position += match.length;
  return toNode(match, span, scope);
}

export function parseVariable(cursor: Cursor, { vocabulary }: Scope): Expression {
  const { text: name, span } = cursor.next();
  const namesake = vocabulary.symbols.find(
    ({ tokens }) => tokens[0].text === name && tokens[1]?.text === '(',
  );
  if (namesake && cursor.text === '(') {
    cursor.fail(
      `This could be a product or ${namesake.notation}. Use \\cdot, or another letter for the variable.`,
    );
  }
  return { kind: 'variable', name, span };
}
