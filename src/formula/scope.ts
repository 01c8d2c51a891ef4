import type { Cursor } from './cursor.ts';
import type { Span } from './error.ts';
import { MAX_NESTING, type Token, TOO_DEEP } from './tokens.ts';
import type { BinaryOperator, Expression, Relation, UnaryOperator } from './tree.ts';
import type { Vocabulary } from './vocabulary.ts';

/** What the parser knows at a place in the formula. */
export interface Scope {
  readonly vocabulary: Vocabulary;
  readonly variables: readonly string[];
  readonly depth: number;
}

export function deeper(scope: Scope, cursor: Cursor): Scope {
  if (scope.depth >= MAX_NESTING) cursor.fail(TOO_DEEP);
  return { ...scope, depth: scope.depth + 1 };
}

export const RELATIONS: readonly Relation[] = ['=', '≠', '<', '≤', '>', '≥', '≃'];

export const isRelation = ({ text }: Token): boolean => RELATIONS.some((relation) => relation === text);

export const unary = (operator: UnaryOperator, operand: Expression, span: Span): Expression => ({
  kind: 'unary',
  operator,
  operands: [operand],
  span,
});

export const binary = (operator: BinaryOperator, a: Expression, b: Expression, span: Span): Expression => ({
  kind: 'binary',
  operator,
  operands: [a, b],
  span,
});
