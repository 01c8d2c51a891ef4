import { abs } from '../numbers/functions.ts';
import { Rational } from '../numbers/rational.ts';
import { add, multiply, type Real, subtract } from '../numbers/real.ts';
import type { Work } from '../numbers/work.ts';
import { type Environment, evaluate } from './evaluate.ts';
import { relates } from './relations.ts';
import { type Expression, type Formula, nodesOf, type Relation } from './tree.ts';

export interface Judgement {
  readonly sides: readonly Real[];
  /** The value of what stands inside O(·), without its sign. */
  readonly order: Real | null;
  /** The index of the first link that fails, or null if all hold. */
  readonly failedLink: number | null;
}

function relatesWithin(a: Real, relation: Relation, b: Real, slack: Real, work: Work): boolean {
  const notAbove = relation === '≥' || relates(a, '≤', add(b, slack, work), work);
  return notAbove && (relation === '≤' || relates(a, '≥', subtract(b, slack, work), work));
}

/** Half a unit in the last place of a decimal literal. */
function roundingSlack(literal: Expression): Rational {
  const number = [...nodesOf(literal)].find((node) => node.kind === 'number');
  const decimals = number?.digits.split('.')[1]?.length ?? 0;
  return Rational.of(1n, 2n * 10n ** BigInt(decimals));
}

/** Evaluates a formula on one instance. O(f) stands for any number of size at most `constant` · |f|. */
export function judge(formula: Formula, constant: Expression | null, environment: Environment): Judgement {
  const { work } = environment;
  const sides = formula.sides.map((side) => evaluate(side, environment));
  const order = formula.remainder && abs(evaluate(formula.remainder, environment), work);
  const failed = formula.links.findIndex((link, i) => {
    if (link === ',') return false;
    const [a, b] = [sides[i], sides[i + 1]];
    if (link === '≃') return !relatesWithin(a, link, b, roundingSlack(formula.sides[i + 1]), work);
    if (!order || !constant || i < formula.links.length - 1) return !relates(a, link, b, work);
    return !relatesWithin(a, link, b, multiply(evaluate(constant, environment), order, work), work);
  });
  return { sides, order, failedLink: failed < 0 ? null : failed };
}
