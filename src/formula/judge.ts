import { LimitError } from '../basics/errors.ts';
import { abs } from '../numbers/functions.ts';
import { Rational } from '../numbers/rational.ts';
import { add, multiply, type Real, subtract } from '../numbers/real.ts';
import { asDecimal, type Decimal } from './decimal.ts';
import type { Environment } from './environment.ts';
import { evaluate } from './evaluator.ts';
import { relates } from './relations.ts';
import type { Expression, Formula, Relation } from './tree.ts';

export interface Judgement {
  readonly sides: readonly Real[];
  /** The value of what stands inside O(·), without its sign. */
  readonly order: Real | null;
  /** The index of the first link that fails, or null if none does. */
  readonly failedLink: number | null;
}

/** How far below and above a decimal the numbers lie that it stands for: those that round to it, or begin with it. */
export function slackOf(
  { number, exponent, negative }: Decimal,
  relation: Relation,
): [below: Rational, above: Rational] {
  const unit = Rational.of(10).power(exponent - (number.digits.split('.')[1]?.length ?? 0));
  const half = unit.divide(Rational.of(2));
  const [inward, outward] = [relation === '≃' ? half : Rational.ZERO, number.cutShort ? unit : half];
  return negative ? [outward, inward] : [inward, outward];
}

/** Evaluates a formula on one instance. O(f) stands for any number of size at most `constant` · |f|, or of any size. */
export function judge(formula: Formula, constant: Expression | null, environment: Environment): Judgement {
  const { work } = environment;
  const sides = formula.sides.map((side) => evaluate(side, environment));
  const order = formula.remainder && abs(evaluate(formula.remainder, environment), work);

  function holds(relation: Relation, link: number): boolean {
    const within = (x: Real, centre: Real, [below, above]: readonly Real[]): boolean =>
      (relation === '≥' || relates(x, '≤', add(centre, above, work), work)) &&
      (relation === '≤' || relates(x, '≥', subtract(centre, below, work), work));
    for (const [at, other] of [
      [link + 1, link],
      [link, link + 1],
    ]) {
      const decimal = asDecimal(formula.sides[at]);
      if (decimal && (relation === '≃' || decimal.number.cutShort)) {
        return within(sides[other], sides[at], slackOf(decimal, relation));
      }
    }
    const [a, b] = [sides[link], sides[link + 1]];
    if (!order || link < formula.links.length - 1) return relates(a, relation, b, work);
    if (!constant) return true;
    const slack = multiply(evaluate(constant, environment), order, work);
    return within(a, b, [slack, slack]);
  }

  // One false link refutes the formula, even if an earlier one cannot be decided.
  let undecided: LimitError | undefined;
  for (const [i, link] of formula.links.entries()) {
    try {
      if (link !== ',' && !holds(link, i)) return { sides, order, failedLink: i };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      undecided ??= error;
    }
  }
  if (undecided) throw undecided;
  return { sides, order, failedLink: null };
}
