import { UndefinedError } from '../basics/errors.ts';
import type { Expression } from '../formula/tree.ts';
import { approximate } from '../numbers/format.ts';
import { Rational } from '../numbers/rational.ts';
import { theLetter } from './elementary.ts';
import { Estimate, expand } from './expansion.ts';
import { compareGrowth } from './growth.ts';
import { normalise } from './normal.ts';
import { inN, type Question } from './question.ts';
import { attempt, type Context, EARLIEST, inEachClass } from './setting.ts';
import { binary, literal, unary } from './trees.ts';
import { valueAt } from './values.ts';

const SAMPLES = 2n * EARLIEST;

/** What the quotient of a remainder by its order does. The constants are only guesses, for a sweep to try in turn. */
export interface Quotient {
  readonly tree: Expression;
  /** Set if it is certain to pass every constant. */
  readonly unbounded: Estimate | null;
  readonly constants: readonly Expression[];
  /** Where it is first defined for good, as O(ln n) is not at n = 1. */
  readonly from: bigint;
}

export function quotientTree(question: Question): Expression {
  const { sides, remainder } = question.formula;
  const [left, right] = sides.slice(-2);
  return inN(
    binary('divide', binary('subtract', left, right), unary('abs', remainder as Expression)),
    question,
  );
}

/** The next number of one significant digit. */
function roundedUp(x: number): Expression {
  if (!(x > 1e-100 && x < 1e100)) return literal(1);
  const exponent = Math.floor(Math.log10(x));
  return literal(
    Rational.of(10)
      .power(exponent)
      .multiply(Rational.of(Math.floor(x / 10 ** exponent) + 1)),
  );
}

export function studyQuotient(question: Question, context: Context): Quotient {
  const tree = quotientTree(question);
  const relation = question.formula.links.at(-1);
  const excess = (x: number): number => (relation === '≤' ? x : relation === '≥' ? -x : Math.abs(x));
  const estimates = inEachClass(
    context,
    question.from,
    (setting) => new Estimate(expand(normalise(tree, theLetter(setting)))),
  );
  let [from, largest] = [question.from, 0];
  for (let n = from; n < question.from + SAMPLES; n++) {
    const value = attempt(() => approximate(valueAt(tree, n, context)).value);
    if (value instanceof UndefinedError) from = n + 1n;
    else if (typeof value === 'number') largest = Math.max(largest, excess(value));
  }
  for (const { parts } of estimates) {
    const steady = parts.find(({ monomial }) => monomial.length === 0)?.range;
    if (steady) largest = Math.max(largest, excess(steady.lower.toNumber()), excess(steady.upper.toNumber()));
  }
  const passesAll = ({ parts, finalSigns }: Estimate): boolean =>
    finalSigns.every((sign) => excess(sign) > 0) && compareGrowth(parts[0].monomial, []) > 0;
  // Under conditions, the values at which it grows might all be excluded.
  const unbounded = (question.conditions.length === 0 && estimates.find(passesAll)) || null;
  const factors = unbounded ? [10, 1] : [1, 10, 1e3, 1e6, 1e12];
  return { tree, unbounded, from, constants: factors.map((factor) => roundedUp(factor * (largest || 1))) };
}
