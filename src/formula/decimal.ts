import type { Expression, NodeOf } from './tree.ts';

/** A number written out, such as −0.63, 63% or 6.3 · 10⁻¹. Its value is ± digits · 10^exponent. */
export interface Decimal {
  readonly number: NodeOf<'number'>;
  readonly exponent: number;
  readonly negative: boolean;
}

const digitsOf = (node: Expression): string => (node.kind === 'number' ? node.digits : '');

export function asDecimal(node: Expression): Decimal | null {
  if (node.kind === 'number') return { number: node, exponent: 0, negative: false };
  if (node.kind === 'unary' && node.operator === 'negate') {
    const inner = asDecimal(node.operands[0]);
    return inner && { ...inner, negative: !inner.negative };
  }
  if (node.kind !== 'binary' || node.operator !== 'multiply') return null;
  const [number, scale] = node.operands;
  if (number.kind !== 'number' || scale.kind !== 'binary' || scale.operator !== 'power') return null;
  const written = digitsOf(scale.operands[0]) === '10' ? asDecimal(scale.operands[1]) : null;
  if (!written || written.exponent !== 0 || !/^\d{1,4}$/.test(written.number.digits)) return null;
  return { number, exponent: Number(written.number.digits) * (written.negative ? -1 : 1), negative: false };
}

/** The value of a whole number that is written out, or null. */
export function wholeLiteral(node: Expression | undefined): number | null {
  const decimal = node && asDecimal(node);
  if (!decimal || decimal.exponent !== 0 || !/^\d{1,9}$/.test(decimal.number.digits)) return null;
  return Number(decimal.number.digits) * (decimal.negative ? -1 : 1);
}
