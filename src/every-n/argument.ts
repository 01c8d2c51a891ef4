import type { Expression } from '../formula/tree.ts';
import { theLetter } from './elementary.ts';
import { expand, type Expansion, requireSign } from './expansion.ts';
import { over } from './growth.ts';
import { looksWhole, normalise } from './normal.ts';
import { keyOf, type Monomial, type Polynomial } from './polynomial.ts';
import { type Goal, inN, type Question, verdictOn } from './question.ts';
import { attempt, NeedsModulus, type Setting } from './setting.ts';

const DEEPEST_INDUCTION = 8;

/** How a goal is to be settled in one setting. */
export type Argument = { readonly goal: Goal; readonly setting: Setting } & (
  | { readonly method: 'vacuous' | 'algebra' }
  /** The goal holds in the whole setting if it holds at its first `depth` values. */
  | { readonly method: 'induction'; readonly depth: number }
  /** The estimate is of a positive multiple of the difference. */
  | { readonly method: 'asymptotics'; readonly estimate: Expansion; readonly isWhole: boolean }
);

const foldsIn = (monomial: Monomial): Monomial => monomial.filter(([{ isFold }]) => isFold);

/**
 * From how many first values Δ = 0 follows, or null. The sums are eliminated from Δ(n), Δ(n + step), … in turn. Once
 * nothing is left, a multiple of the last that is never 0 is a combination of those before it.
 */
function inductionDepth(difference: Expression, n: Polynomial): number | null {
  const rows: { row: Polynomial; pivot: string }[] = [];
  const coefficientOf = (pivot: string, p: Polynomial): Polynomial =>
    p.map(({ coefficient, monomial }) =>
      keyOf(foldsIn(monomial)) === pivot ? p.with(coefficient, over(monomial, foldsIn(monomial))) : 0,
    );
  for (let depth = 0; depth <= DEEPEST_INDUCTION; depth++) {
    let p = normalise(difference, n.plus(depth * Number(n.setting.step))).cleared;
    for (const { row, pivot } of rows)
      p = p.times(coefficientOf(pivot, row)).minus(row.times(coefficientOf(pivot, p))).cleared;
    if (p.isZero) return depth;
    const pivot = p.terms.map(({ monomial }) => keyOf(foldsIn(monomial))).findLast(Boolean);
    if (!pivot) break;
    requireSign(coefficientOf(pivot, p), -1, 1);
    rows.push({ row: p, pivot });
  }
  return null;
}

export function argue(goal: Goal, question: Question, setting: Setting): Argument {
  const n = theLetter(setting);
  for (const condition of question.conditions) {
    const worth = attempt(() => normalise(inN(condition, question), n));
    if (worth instanceof NeedsModulus) throw worth;
    if (!(worth instanceof Error) && worth.isZero) return { goal, setting, method: 'vacuous' };
  }
  const difference = normalise(goal.difference, n);
  const p = difference.cleared;
  if (p.isZero && verdictOn(goal, [0], setting.run) === 'holds') return { goal, setting, method: 'algebra' };
  const depth = goal.relation === '=' ? inductionDepth(goal.difference, n) : null;
  if (depth !== null) return { goal, setting, method: 'induction', depth };
  const isWhole =
    p.atoms.some(({ varies }) => varies) && attempt(() => looksWhole(goal.difference, n)) === true;
  return { goal, setting, method: 'asymptotics', estimate: expand(isWhole ? difference : p), isWhole };
}

/** What the argument says of all large n. */
export const finalVerdict = (argument: Argument): 'holds' | 'fails' | null =>
  argument.method === 'asymptotics'
    ? verdictOn(argument.goal, argument.estimate.finalSigns, argument.setting.run)
    : 'holds';
