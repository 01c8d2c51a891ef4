import { parseProduct, parseSum } from './arithmetic.ts';
import { between, opensArguments } from './brackets.ts';
import type { Cursor } from './cursor.ts';
import { FormulaError, type Span } from './error.ts';
import { completeRange, parseIndexRange } from './index-range.ts';
import { binary, deeper, type Scope } from './scope.ts';
import { type Expression, type FoldOperator, nodesOf } from './tree.ts';

const FOLDS: Record<string, FoldOperator> = { sum: 'add', prod: 'multiply', max: 'max', min: 'min' };

/** Sums, products, maxima and minima. With an index, the body is the product that follows. */
export function parseFold(cursor: Cursor, outer: Scope): Expression {
  const scope = deeper(outer, cursor);
  const { text, span } = cursor.next();
  const operator = FOLDS[text];
  const below = cursor.accept('_');
  if (below) {
    const range = parseIndexRange(below, cursor.accept('^'), scope);
    const { index } = range;
    // A factor without the index can be moved out of a sum, so only there do both readings agree.
    const requireInside = (factor: Expression, place: Span): void => {
      const mentionsIndex = [...nodesOf(factor)].some(
        (node) => node.kind === 'variable' && node.name === index,
      );
      if (operator === 'add' || mentionsIndex) return;
      throw new FormulaError(`It is unclear whether this is inside the \\${text}. Add brackets.`, place);
    };
    const body = parseProduct(cursor, { ...scope, variables: [...scope.variables, index] }, requireInside);
    return { kind: 'fold', operator, index, operands: [...completeRange(range, body, scope), body], span };
  }
  if (operator !== text) cursor.fail(`This \\${text} has no range. Write \\${text}_{i=1}^{n}.`);
  if (!opensArguments(cursor)) cursor.fail(`Write \\${text}(a, b), or give it a range such as _{i=1}^{n}.`);
  return between(cursor, () => {
    let result = parseSum(cursor, scope);
    if (cursor.text !== ',') cursor.fail(`\\${text} needs two or more values. Separate them with commas.`);
    while (cursor.accept(',')) result = binary(operator, result, parseSum(cursor, scope), span);
    return result;
  });
}
