import { parseSum, startsOperand } from './arithmetic.ts';
import type { Cursor } from './cursor.ts';
import { RELATIONS, type Scope, unary } from './scope.ts';
import { CLOSERS } from './spellings.ts';
import type { Expression, Relation, UnaryOperator } from './tree.ts';

const MEANINGS: Record<string, UnaryOperator | undefined> = { '⌊': 'floor', '⌈': 'ceil', '\\lvert': 'abs' };
const COMPARISONS = RELATIONS.filter((relation) => relation !== '≃');

export const opensArguments = (cursor: Cursor): boolean => ['(', '[', '{'].includes(cursor.text);

/** Runs `read` between the opening sign at the cursor and its closing sign. */
export function between<T>(cursor: Cursor, read: () => T): T {
  const { text } = cursor.next();
  const outside = cursor.insideBars;
  cursor.insideBars = text === '|';
  const result = read();
  cursor.insideBars = outside;
  cursor.expect(CLOSERS.get(text) ?? '|');
  return result;
}

export function parseBrackets(cursor: Cursor, scope: Scope): Expression {
  const { text, span } = cursor.tokens[cursor.position];
  return between(cursor, () => {
    const operands = [parseSum(cursor, scope)];
    const relations: Relation[] = [];
    while (text === '[' && COMPARISONS.some((relation) => relation === cursor.text)) {
      relations.push(cursor.next().text as Relation);
      operands.push(parseSum(cursor, scope));
    }
    if (relations.length > 0) return { kind: 'indicator', relations, operands, span };
    const meaning = MEANINGS[text];
    return meaning ? unary(meaning, operands[0], span) : operands[0];
  });
}

export function parseBars(cursor: Cursor, scope: Scope): Expression {
  const { span } = cursor.tokens[cursor.position];
  const inside = between(cursor, () => parseSum(cursor, scope));
  const rest = cursor.tokens.slice(cursor.position);
  const beforeNextBar = rest[rest.findIndex(({ text }) => text === '|') - 1]?.text;
  const couldClose = beforeNextBar !== undefined && ![...RELATIONS, ...'+-·/,('].includes(beforeNextBar);
  if (startsOperand(cursor) && couldClose) {
    cursor.fail('These bars can be paired in two ways. Use \\lvert and \\rvert.');
  }
  return unary('abs', inside, span);
}
