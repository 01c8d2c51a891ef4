import { floor } from '../numbers/decide.ts';
import { toInteger } from '../numbers/functions.ts';
import { negate } from '../numbers/real.ts';
import { boundsOf, withoutBars } from './bounds.ts';
import { wholeLiteral } from './decimal.ts';
import { comparison } from './grammar/scope.ts';
import { withNumber } from './rough-value.ts';
import type { Expression, Relation } from './tree.ts';

/** The whole values that some conditions allow a letter: those from `from` to `to` that also meet `conditions`. */
export interface WholeValues {
  readonly from: number;
  readonly to: number;
  readonly conditions: readonly Expression[];
}

/** The whole numbers next below and above an expression in numbers alone, found exactly. */
export const wholeNeighbours = (node: Expression): [floor: number, ceiling: number] | null =>
  withNumber(node, (x, work) => [
    toInteger(floor(x, work), 'a bound'),
    0 - toInteger(floor(negate(x, work), work), 'a bound'),
  ]);

const MIRRORED: Partial<Record<Relation, Relation>> = { '<': '>', '≤': '≥', '>': '<', '≥': '≤' };

const linksOf = (test: Expression): Expression[] =>
  test.kind === 'indicator'
    ? test.relations.map((relation, i) => comparison(test.operands[i], relation, test.operands[i + 1]))
    : [test];

export function wholeValues(letter: string, tests: readonly Expression[]): WholeValues {
  const isIt = (node: Expression): boolean => node.kind === 'variable' && node.name === letter;
  let [from, to] = [-Infinity, Infinity];

  /** Narrows the range to the values that stand in this relation to a number, if it can. */
  function narrow(relation: Relation, bound: Expression): boolean {
    const ends = relation === '≠' ? null : wholeNeighbours(bound);
    if (!ends) return false;
    if (/[>≥=]/.test(relation)) from = Math.max(from, relation === '>' ? ends[0] + 1 : ends[1]);
    if (/[<≤=]/.test(relation)) to = Math.min(to, relation === '<' ? ends[1] - 1 : ends[0]);
    return true;
  }

  function absorb(test: Expression): boolean {
    if (test.kind !== 'indicator') return false;
    const [[a, b], [relation]] = [test.operands, test.relations];
    if (a.kind === 'unary' && a.operator === 'frac' && isIt(a.operands[0]))
      return relation === '=' && wholeLiteral(b) === 0;
    return isIt(a) ? narrow(relation, b) : isIt(b) && narrow(MIRRORED[relation] ?? relation, a);
  }

  const conditions = tests
    .flatMap(withoutBars)
    .flatMap(linksOf)
    .filter((test) => !absorb(test));
  // A list has ends too, and an upper bound may lie further along a chain.
  const { lower, upper, listed } = boundsOf(letter, tests);
  for (const bound of listed.length > 0 ? lower : []) narrow('≥', bound);
  for (const bound of upper) narrow('≤', bound);
  return { from, to, conditions };
}
