import { LimitError, UndefinedError } from '../basics/errors.ts';
import { approximate } from '../numbers/format.ts';
import type { Real } from '../numbers/real.ts';
import { Work } from '../numbers/work.ts';
import { evaluate } from './evaluate.ts';
import { type Expression, freeVariables } from './tree.ts';

const WORK = 5000;

/** What `use` makes of the value of an expression in numbers alone. Null if it is not one, or is too hard. */
export function withNumber<T>(node: Expression, use: (value: Real, work: Work) => T): T | null {
  if (freeVariables(node).length > 0) return null;
  const work = new Work(WORK);
  const symbol = (): never => {
    throw new UndefinedError('a symbol has no value here');
  };
  try {
    return use(evaluate(node, { variables: new Map(), work, symbol }), work);
  } catch (error) {
    if (error instanceof LimitError || error instanceof UndefinedError) return null;
    throw error;
  }
}

/** The value of an expression in numbers alone, or NaN. It serves to choose a reading, and never for a verdict. */
export const roughValue = (node: Expression): number => withNumber(node, (x) => approximate(x).value) ?? NaN;
