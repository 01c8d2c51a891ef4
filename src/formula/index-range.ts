import { parsePart } from './arithmetic.ts';
import { FormulaError, type Span } from './error.ts';
import { binary, isRelation, type Scope, unary } from './scope.ts';
import { isLetter } from './spellings.ts';
import type { Token } from './tokens.ts';
import { type Expression, nodesOf } from './tree.ts';

/** The range under a sum, product, maximum or minimum. A limit that is not written is null. */
export interface IndexRange {
  readonly index: string;
  readonly from: Expression | null;
  readonly to: Expression | null;
  readonly span: Span;
}

const unwritten = ({ start }: Span): Span => ({ start, end: start });
const one = (span: Span): Expression => ({ kind: 'number', digits: '1', span: unwritten(span) });

/** The nearest whole number that an inequality admits. */
function inward(limit: Expression, relation: string, isLower: boolean, span: Span): Expression {
  const strict = relation === '<' || relation === '>';
  const rounded = unary(strict === isLower ? 'floor' : 'ceil', limit, unwritten(span));
  return strict ? binary(isLower ? 'add' : 'subtract', rounded, one(span), unwritten(span)) : rounded;
}

/** Reads i = a with an upper limit, a ≤ i ≤ b, i ≥ a, i ≤ b (strict or not), or a bare i. */
export function parseIndexRange(below: Token, above: Token | null, scope: Scope): IndexRange {
  const { span } = below.parts[0][0] ?? below;
  const pieces: Token[][] = [[]];
  let shape = '';
  for (const token of below.parts[0]) {
    if (isRelation(token)) {
      shape += token.text;
      pieces.push([]);
    } else pieces[pieces.length - 1].push(token);
  }
  const name = pieces[shape.length === 2 ? 1 : 0];
  const known = above ? shape === '=' : /^([≤<]{0,2}|[≥>])$/.test(shape);
  if (!known || name.length !== 1 || !isLetter(name[0].text)) {
    throw new FormulaError('Write the range as _{i=1}^{n} or _{1 \\le i \\le n}.', span);
  }
  const index = name[0].text;
  if (scope.variables.includes(index) || index === 'e' || index === 'γ') {
    throw new FormulaError(
      `${index} already has a meaning here. Use another letter as the index.`,
      name[0].span,
    );
  }

  const read = (tokens: readonly Token[]): Expression => parsePart(tokens, span, scope);
  const lower = (piece: number): Expression => inward(read(pieces[piece]), shape[0], true, span);
  const upper = (): Expression => inward(read(pieces[shape.length]), shape[shape.length - 1], false, span);
  if (above) return { index, span, from: read(pieces[1]), to: read(above.parts[0]) };
  if (shape.length === 2) return { index, span, from: lower(0), to: upper() };
  return { index, span, from: /[≥>]/.test(shape) ? lower(1) : null, to: /[≤<]/.test(shape) ? upper() : null };
}

/**
 * Supplies the limits that are not written. That is safe only when the body uses the index to number the
 * items of one finite list. Otherwise the range might start at 0, or run to infinity.
 */
export function completeRange(range: IndexRange, body: Expression, scope: Scope): [Expression, Expression] {
  const { index, from, to, span } = range;
  if (from && to) return [from, to];
  const lengths = new Set<string>();
  for (const node of nodesOf(body)) {
    if (node.kind !== 'symbol') continue;
    const pattern = scope.vocabulary.symbols.find(({ id }) => id === node.id);
    node.operands.forEach((operand, i) => {
      const length = pattern?.lengths?.[pattern.parameters[i]];
      if (length && operand.kind === 'variable' && operand.name === index) lengths.add(length);
    });
  }
  if (lengths.size === 0 || (!to && lengths.size > 1)) {
    throw new FormulaError(
      `It is unclear where ${index} starts and ends. Give both limits, and keep them finite.`,
      span,
    );
  }
  return [
    from ?? one(span),
    to ?? { kind: 'symbol', id: [...lengths][0], operands: [], span: unwritten(span) },
  ];
}
