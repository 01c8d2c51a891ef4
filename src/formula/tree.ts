import type { Span } from './error.ts';

export type Relation = '=' | '≠' | '<' | '≤' | '>' | '≥' | '≃';
export type UnaryOperator =
  | 'negate'
  | 'factorial'
  | 'subfactorial'
  | 'floor'
  | 'ceil'
  | 'nearest'
  | 'frac'
  | 'abs'
  | 'sgn'
  | 'ln'
  | 'exp'
  | 'sqrt';
export type FoldOperator = 'add' | 'multiply' | 'max' | 'min';
export type BinaryOperator =
  | FoldOperator
  | 'subtract'
  | 'divide'
  | 'mod'
  | 'gcd'
  | 'lcm'
  | 'power'
  | 'falling'
  | 'rising'
  | 'binomial'
  /** The degree or base comes first. */
  | 'root'
  | 'log';

/** `span` is the node's own sign: the digits of a number, the + of a sum, the first letter of a symbol. */
export type Expression = { readonly span: Span } & (
  | {
      readonly kind: 'number';
      readonly digits: string;
      /** Set if dots follow, as in 0.5772…, to say that more digits do. */
      readonly cutShort?: true;
    }
  | { readonly kind: 'constant'; readonly name: 'e' | 'γ' | 'π' | '∞' }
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
      /** A fold over a listed set. The operands are its members, and then the body. */
      readonly kind: 'listed';
      readonly operator: FoldOperator;
      readonly index: string;
      readonly operands: readonly Expression[];
    }
  | {
      readonly kind: 'integral';
      readonly index: string;
      readonly operands: readonly [from: Expression, to: Expression, body: Expression];
    }
  | {
      /** Iverson's bracket: 1 if every relation between neighbouring operands holds, and otherwise 0. */
      readonly kind: 'indicator';
      readonly relations: readonly Relation[];
      readonly operands: readonly Expression[];
    }
  | {
      /** Conditions, each worth 1 or 0. They are evaluated in order, and no further than is needed. */
      readonly kind: 'all' | 'any';
      readonly operands: readonly Expression[];
    }
  | {
      /** The operands are a condition and its value, in pairs, and then perhaps the value otherwise. */
      readonly kind: 'cases';
      readonly operands: readonly Expression[];
    }
  | {
      /** A use of the reader's own definition. The operands are its arguments, and then its body. */
      readonly kind: 'call';
      /** The TeX of the definition's head, such as `h(n)`. */
      readonly notation: string;
      readonly parameters: readonly string[];
      readonly operands: readonly Expression[];
    }
  | {
      /** A definition's use of itself. */
      readonly kind: 'recursion';
      readonly notation: string;
      readonly parameters: readonly string[];
      readonly operands: readonly Expression[];
    }
);

export type NodeOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;
export type SymbolNode = NodeOf<'symbol'>;

/** What stands between two sides. A comma starts a separate claim. */
export type Link = Relation | ',';

/** One or more claims. With one side and no link it claims nothing, and only asks for a value. */
export interface Formula {
  readonly sides: readonly Expression[];
  /** `links[i]` stands between `sides[i]` and `sides[i + 1]`. */
  readonly links: readonly Link[];
  /** The f of a closing "+ O(f)", which is not part of the last side. */
  readonly remainder: Expression | null;
  /** Where each side stands in the source. */
  readonly sideSpans: readonly Span[];
}

export function nodesOf(expression: Expression, found: Expression[] = []): Expression[] {
  found.push(expression);
  if ('operands' in expression) for (const operand of expression.operands) nodesOf(operand, found);
  return found;
}

export const expressionsOf = ({ sides, remainder }: Formula): Expression[] =>
  remainder ? [...sides, remainder] : [...sides];

/** The operand in which a fold, an integral or a definition binds its letters. */
export const bodyOf = ({ operands }: { readonly operands: readonly Expression[] }): Expression =>
  operands[operands.length - 1];

/** The uses of variables that the expression does not bind itself. */
export function freeVariables(node: Expression): NodeOf<'variable'>[] {
  if (node.kind === 'variable') return [node];
  if (!('operands' in node)) return [];
  const bound = 'index' in node ? [node.index] : node.kind === 'call' ? node.parameters : [];
  return node.operands.flatMap((operand, i) =>
    freeVariables(operand).filter(({ name }) => i < node.operands.length - 1 || !bound.includes(name)),
  );
}

export const mentions = (node: Expression, name: string): boolean =>
  freeVariables(node).some((variable) => variable.name === name);

export const symbolNodes = (expressions: readonly Expression[]): SymbolNode[] =>
  expressions.flatMap((expression) => nodesOf(expression)).filter((node) => node.kind === 'symbol');
