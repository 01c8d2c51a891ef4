import { parseFactor, parseSum, startsFunction, startsOperand } from './arithmetic.ts';
import { between, opensArguments } from './brackets.ts';
import type { Cursor } from './cursor.ts';
import { deeper, type Scope, unary } from './scope.ts';
import type { Expression } from './tree.ts';

/** ln and exp, of a bracket or of a single factor. */
export function parseFunction(cursor: Cursor, outer: Scope): Expression {
  const scope = deeper(outer, cursor);
  const { text, span } = cursor.next();
  const bracketed = opensArguments(cursor);
  const argument = bracketed ? between(cursor, () => parseSum(cursor, scope)) : parseFactor(cursor, scope);
  const runsOn = bracketed
    ? cursor.text === '^' || cursor.text === '!' || opensArguments(cursor)
    : cursor.text === '/' || (startsOperand(cursor) && !startsFunction(cursor));
  if (runsOn) cursor.fail(`It is unclear whether this is inside the ${text}. Add brackets, or \\cdot.`);
  return unary(text as 'ln' | 'exp', argument, span);
}
