import { wholeLiteral } from './decimal.ts';
import { binary, unary, unwritten } from './grammar/scope.ts';
import { type Expression, mentions, nodesOf } from './tree.ts';
import { isWholeByCustom } from './whole-letters.ts';

/** What some conditions say of one variable. The bounds nearest to it in a chain come first. */
export interface Bounds {
  readonly lower: readonly Expression[];
  readonly upper: readonly Expression[];
  readonly values: readonly Expression[];
  /** The members of any list that it is said to be in. */
  readonly listed: readonly Expression[];
  /** Null if they do not say. */
  readonly whole: boolean | null;
}

const conjuncts = (test: Expression): Expression[] =>
  test.kind === 'all' ? test.operands.flatMap(conjuncts) : [test];

/** |x| ≤ c bounds x on both sides. */
export function withoutBars(test: Expression): Expression[] {
  if (test.kind === 'all') return test.operands.flatMap(withoutBars);
  if (test.kind !== 'indicator' || !/^[<≤>≥]$/.test(test.relations.join())) return [test];
  const [size, most] = /[<≤]/.test(test.relations[0]) ? test.operands : test.operands.toReversed();
  const relation = /[<>]/.test(test.relations[0]) ? '<' : '≤';
  if (size.kind !== 'unary' || size.operator !== 'abs') return [test];
  const least = unary('negate', most, unwritten(most.span));
  return [{ ...test, relations: [relation, relation], operands: [least, size.operands[0], most] }];
}

export function boundsOf(name: string, tests: readonly Expression[]): Bounds {
  const [lower, upper, values, listed]: Expression[][] = [[], [], [], []];
  let whole: boolean | null = null;
  const isIt = (node: Expression): boolean => node.kind === 'variable' && node.name === name;
  for (const test of tests.flatMap(conjuncts)) {
    const members =
      test.kind === 'any' ? test.operands.map((option) => boundsOf(name, [option]).values[0]) : [];
    if (members.length > 0 && members.every(Boolean)) {
      lower.push(members.reduce((a, b) => binary('min', a, b, a.span)));
      upper.push(members.reduce((a, b) => binary('max', a, b, a.span)));
      whole = true;
      listed.push(...members);
    }
    if (test.kind !== 'indicator') continue;
    const { operands, relations } = test;
    const [first, second] = operands;
    const operator = 'operator' in first && isIt(first.operands[0]) ? first.operator : null;
    if (operator === 'mod' || (operator === 'frac' && relations[0] === '=' && wholeLiteral(second) === 0))
      whole = true;
    if (second && isIt(first) && isIt(second)) whole ??= false;
    const place = operands.findIndex(isIt);
    if (place < 0) continue;
    for (const step of [-1, 1]) {
      for (let at = place + step; operands[at]; at += step) {
        const path = relations.slice(Math.min(at, place), Math.max(at, place)).join('');
        if (mentions(operands[at], name)) continue;
        if (/^=+$/.test(path)) values.push(operands[at]);
        else if (/^[<≤=]+$/.test(path)) (step < 0 ? lower : upper).push(operands[at]);
        else if (/^[>≥=]+$/.test(path)) (step < 0 ? upper : lower).push(operands[at]);
      }
    }
  }
  return { lower, upper, values, listed, whole };
}

/** The operands of a node that only a whole number can fill. */
function wholePlaces(node: Expression): readonly Expression[] {
  if (node.kind === 'symbol' || node.kind === 'recursion') return node.operands;
  if (node.kind === 'fold') return node.operands.slice(0, 2);
  if (node.kind === 'unary') return node.operator.endsWith('factorial') ? node.operands : [];
  if (node.kind !== 'binary') return [];
  if (/^(?:gcd|lcm|mod)$/.test(node.operator)) return node.operands;
  const [base, second] = node.operands;
  const hasNegativeBase = node.operator === 'power' && base.kind === 'unary' && base.operator === 'negate';
  return hasNegativeBase || /^(?:binomial|falling|rising)$/.test(node.operator) ? [second] : [];
}

/** A letter inside a floor, or anything else that is always whole, is free to be real. */
function mentionsUnrounded(node: Expression, name: string): boolean {
  const kind = node.kind === 'unary' ? node.operator : node.kind;
  if (/^(?:floor|ceil|nearest|sgn|indicator)$/.test(kind) || !mentions(node, name)) return false;
  return !('operands' in node) || node.operands.some((operand) => mentionsUnrounded(operand, name));
}

/** Whether a letter is likely to stand for whole numbers, by custom or by the use that these expressions make of it. */
export const seemsWhole = (name: string, expressions: readonly Expression[]): boolean =>
  isWholeByCustom(name) ||
  expressions.some((expression) =>
    nodesOf(expression)
      .flatMap(wholePlaces)
      .some((operand) => mentionsUnrounded(operand, name)),
  );
