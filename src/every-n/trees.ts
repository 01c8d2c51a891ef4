import {
  type BinaryOperator,
  bodyOf,
  type Expression,
  type FoldOperator,
  mentions,
  nodesOf,
} from '../formula/tree.ts';
import { Rational } from '../numbers/rational.ts';
import { refuse } from './setting.ts';

const span = { start: 0, end: 0 };
const MOST_NODES = 5000;

/** The procedure calls its one letter n, whatever the claim calls it. */
export const N: Expression = { kind: 'variable', name: 'n', span };
export const variable = (name: string): Expression => ({ ...N, name }) as Expression;

export const binary = (operator: BinaryOperator, a: Expression, b: Expression): Expression => ({
  kind: 'binary',
  operator,
  operands: [a, b],
  span,
});

export const unary = (operator: 'negate' | 'abs' | 'factorial' | 'ln', x: Expression): Expression => ({
  kind: 'unary',
  operator,
  operands: [x],
  span,
});

export const minus = (a: Expression, b: Expression): Expression =>
  b.kind === 'number' && b.digits === '0' ? a : binary('subtract', a, b);

export const symbol = (id: string, x: Expression): Expression => ({
  kind: 'symbol',
  id,
  operands: [x],
  span,
});

export function literal(value: Rational | bigint | number): Expression {
  const x = value instanceof Rational ? value : Rational.of(value);
  if (x.sign() < 0) return unary('negate', literal(x.negate()));
  if (!x.isInteger()) return binary('divide', literal(x.numerator), literal(x.denominator));
  return { kind: 'number', digits: `${x}`, span };
}

/** The sum or product of a term in n, as its index runs from `first` to `last`. */
export function foldOf(
  operator: FoldOperator,
  term: Expression,
  first: bigint,
  last: Expression,
): Expression {
  const index = indexAround(term);
  const operands = [literal(first), last, substitute(term, { n: variable(index) })] as const;
  return { kind: 'fold', operator, index, operands, span };
}

/** A name that differs from that of every index inside. */
function indexAround(...inside: readonly Expression[]): string {
  const count = inside.flatMap((node) => nodesOf(node)).filter((node) => 'index' in node).length;
  return count === 0 ? 'j' : `j_{${count}}`;
}

/**
 * Puts in a value for every free letter, and the body for each use of a reader's definition. Indices are renamed,
 * so that none is captured. A symbol that reads n without showing it is given n as an operand.
 */
export function substitute(
  node: Expression,
  values: Readonly<Record<string, Expression | undefined>>,
): Expression {
  if (node.kind === 'variable') return values[node.name] ?? refuse(`it has a second variable, ${node.name}`);
  if (node.kind === 'recursion') refuse('it has a definition that uses itself');
  if (!('operands' in node)) return node;
  if (node.kind === 'symbol' && node.operands.length === 0) return substitute(symbol(node.id, N), values);
  if (node.kind === 'call') {
    // An argument that is not used could still be undefined.
    if (!node.parameters.every((name) => mentions(bodyOf(node), name)))
      refuse('a definition ignores its argument');
    const given = node.parameters.map((name, i) => [name, substitute(node.operands[i], values)]);
    const body = substitute(bodyOf(node), { ...values, ...Object.fromEntries(given) });
    return nodesOf(body).length > MOST_NODES ? refuse('its definitions are too long when written out') : body;
  }
  const renamed = 'index' in node ? { index: indexAround(...node.operands) } : null;
  const inner = 'index' in node && renamed ? { ...values, [node.index]: variable(renamed.index) } : values;
  const operands = node.operands.map((x, i) =>
    substitute(x, i === node.operands.length - 1 ? inner : values),
  );
  return { ...node, ...renamed, operands } as Expression;
}

/** Equal for trees that were typed alike, up to the names of their indices once `substitute` has been through. */
export const spelling = (node: Expression): string =>
  JSON.stringify(node, (key, value) => (key === 'span' ? undefined : value));
