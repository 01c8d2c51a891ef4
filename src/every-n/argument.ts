import { shift, theLetter } from './elementary.ts';
import { Estimate, expand, requireSign } from './expansion.ts';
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
  | { readonly method: 'asymptotics'; readonly estimate: Estimate }
);

const foldsIn = (monomial: Monomial): Monomial => monomial.filter(([{ isFold }]) => isFold);

/** Later atoms count first, as a nested sum is made after the sums in its term. */
const rankOf = (monomial: Monomial): string =>
  foldsIn(monomial)
    .map(([{ id }, k]) => `${1e6 + id}${1e6 + k.toNumber()}`)
    .reverse()
    .join('');

/**
 * From how many first values p = 0 follows, or null. With σ the shift, q = lead(p)·σp − lead(σp)·p lacks p's highest
 * product of sums. If q = 0 and lead(p) ≠ 0, then σp is 0 whenever p is.
 */
function inductionDepth(p: Polynomial, depth: number): number | null {
  if (p.isZero) return depth;
  if (depth > DEEPEST_INDUCTION || !p.atoms.some(({ isFold }) => isFold)) return null;
  const highest = p.terms.map(({ monomial }) => monomial).reduce((a, b) => (rankOf(b) > rankOf(a) ? b : a));
  const lead = (q: Polynomial): Polynomial =>
    q.map(({ coefficient, monomial }) =>
      keyOf(foldsIn(monomial)) === keyOf(foldsIn(highest))
        ? q.with(coefficient, monomial.filter(([{ isFold }]) => !isFold)) // prettier-ignore
        : 0,
    );
  requireSign(lead(p), -1, 1);
  const next = shift(p);
  return inductionDepth(lead(p).times(next).minus(lead(next).times(p)).cleared, depth + 1);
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
  if (p.isZero && verdictOn(goal, [0], setting.context) === 'holds')
    return { goal, setting, method: 'algebra' };
  const depth = goal.relation === '=' ? inductionDepth(p, 0) : null;
  if (depth !== null) return { goal, setting, method: 'induction', depth };
  const isWhole =
    p.atoms.some(({ varies }) => varies) && attempt(() => looksWhole(goal.difference, n)) === true;
  const estimate = new Estimate(expand(isWhole ? difference : p), isWhole);
  return { goal, setting, method: 'asymptotics', estimate };
}

/** What the argument says of all large n. */
export const finalVerdict = (argument: Argument): 'holds' | 'fails' | null =>
  argument.method === 'asymptotics'
    ? verdictOn(argument.goal, argument.estimate.finalSigns, argument.setting.context)
    : 'holds';
