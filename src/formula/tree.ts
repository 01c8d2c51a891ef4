import type { Span } from './error.ts';

export type Relation = '=' | '≠' | '<' | '≤' | '>' | '≥' | '≃';
export type UnaryOperator = 'negate' | 'factorial' | 'floor' | 'ceil' | 'abs' | 'ln' | 'exp' | 'sqrt';
export type FoldOperator = 'add' | 'multiply' | 'max' | 'min';
export type BinaryOperator = FoldOperator | 'subtract' | 'divide' | 'power' | 'binomial';

/** `span` is the node's own sign: the digits of a number, the + of a sum, the first letter of a symbol. */
export type Expression = { readonly span: Span } & (
  | { readonly kind: 'number'; readonly digits: string }
  | { readonly kind: 'constant'; readonly name: 'e' | 'γ' }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'symbol'; readonly id: string; readonly operands: readonly Expression[] }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operands: readonly [Expression] }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly operands: readonly [Expression, Expression];
    }
  | {
      readonly kind: 'fold';
      readonly operator: FoldOperator;
      readonly index: string;
      readonly operands: readonly [from: Expression, to: Expression, body: Expression];
    }
  | {
      /** Iverson's bracket: 1 if every relation between neighbouring operands holds, and otherwise 0. */
      readonly kind: 'indicator';
      readonly relations: readonly Relation[];
      readonly operands: readonly Expression[];
    }
);

export type SymbolNode = Extract<Expression, { kind: 'symbol' }>;

/** What stands between two sides. A comma starts a separate claim. */
export type Link = Relation | ',';

export interface Formula {
  readonly sides: readonly Expression[];
  /** `links[i]` stands between `sides[i]` and `sides[i + 1]`. */
  readonly links: readonly Link[];
  /** The f of a closing "+ O(f)", which is not part of the last side. */
  readonly remainder: Expression | null;
  /** Where each side stands in the source. */
  readonly sideSpans: readonly Span[];
}

export function* nodesOf(expression: Expression): Generator<Expression> {
  yield expression;
  if ('operands' in expression) for (const operand of expression.operands) yield* nodesOf(operand);
}

export const expressionsOf = ({ sides, remainder }: Formula): Expression[] =>
  remainder ? [...sides, remainder] : [...sides];
