import {
  parseFactor,
  parsePart,
  parseProduct,
  parseSum,
  startsFunction,
  startsOperand,
} from './arithmetic.ts';
import { between } from './brackets.ts';
import type { Cursor } from './cursor.ts';
import { FormulaError } from './error.ts';
import { binary, deeper, RELATIONS, type Scope, unary } from './scope.ts';
import { isLetter } from './spellings.ts';
import type { Token } from './tokens.ts';
import type { Expression, FoldOperator } from './tree.ts';

const FOLDS: Record<string, FoldOperator> = { sum: 'add', prod: 'multiply', max: 'max', min: 'min' };

const opensArguments = (cursor: Cursor): boolean => ['(', '[', '{'].includes(cursor.text);

/** ln and exp, of a bracket or of a single factor. */
export function parseFunction(cursor: Cursor, outer: Scope): Expression {
  const scope = deeper(outer, cursor);
  const { text, span } = cursor.next();
  const bracketed = opensArguments(cursor);
  const argument = bracketed ? between(cursor, () => parseSum(cursor, scope)) : parseFactor(cursor, scope);
  const runsOn = bracketed
    ? cursor.text === '^' || cursor.text === '!'
    : cursor.text === '/' || (startsOperand(cursor) && !startsFunction(cursor));
  if (runsOn) cursor.fail(`It is unclear whether this is inside the ${text}. Add brackets.`);
  return unary(text as 'ln' | 'exp', argument, span);
}

interface IndexRange {
  readonly index: string;
  readonly from: Expression;
  readonly to: Expression;
}

/** Reads i = a with an upper limit, a ≤ i ≤ b, i ≥ a, i ≤ b (strict or not), or a bare i. */
function parseIndexRange(below: Token, above: Token | null, scope: Scope): IndexRange {
  const { span } = below.parts[0][0] ?? below;
  const pieces: Token[][] = [[]];
  let shape = '';
  for (const token of below.parts[0]) {
    const isRelation = RELATIONS.some((relation) => relation === token.text);
    if (isRelation) shape += token.text;
    if (isRelation) pieces.push([]);
    else pieces[pieces.length - 1].push(token);
  }
  const name = pieces[shape.length === 2 ? 1 : 0];
  const known = above ? shape === '=' : /^([≤<]{0,2}|[≥>])$/.test(shape);
  if (!known || name.length !== 1 || !isLetter(name[0].text)) {
    throw new FormulaError(
      'Write the range as _{i=1}^{n}, _{1 \\le i \\le n}, _{i \\ge a} or _{i \\le b}.',
      span,
    );
  }
  const index = name[0].text;
  if (scope.variables.includes(index) || index === 'e' || index === 'γ') {
    throw new FormulaError(
      `${index} already has a meaning here. Use another letter as the index.`,
      name[0].span,
    );
  }

  const implied = { start: span.start, end: span.start };
  const one: Expression = { kind: 'number', digits: '1', span: implied };
  const limit = (piece: number, relation: string, inward: 'add' | 'subtract'): Expression => {
    const value = parsePart(pieces[piece], span, scope);
    return relation === '<' || relation === '>' ? binary(inward, value, one, implied) : value;
  };
  const last = (): Expression => {
    const { lastIndex } = scope.vocabulary;
    if (scope.variables.includes(lastIndex)) return { kind: 'variable', name: lastIndex, span: implied };
    throw new FormulaError('This range has no end. Give an upper limit.', span);
  };
  if (above) return { index, from: limit(1, shape, 'add'), to: parsePart(above.parts[0], span, scope) };
  if (shape.length === 2)
    return { index, from: limit(0, shape[0], 'add'), to: limit(2, shape[1], 'subtract') };
  if (/[≤<]/.test(shape)) return { index, from: one, to: limit(1, shape, 'subtract') };
  return { index, from: shape === '' ? one : limit(1, shape, 'add'), to: last() };
}

/** Sums, products, maxima and minima. With an index, the body is the product that follows. */
export function parseFold(cursor: Cursor, outer: Scope): Expression {
  const scope = deeper(outer, cursor);
  const { text, span } = cursor.next();
  const operator = FOLDS[text];
  const below = cursor.accept('_');
  if (below) {
    const { index, from, to } = parseIndexRange(below, cursor.accept('^'), scope);
    const body = parseProduct(cursor, { ...scope, variables: [...scope.variables, index] });
    return { kind: 'fold', operator, index, operands: [from, to, body], span };
  }
  if (operator !== text) cursor.fail(`This \\${text} has no range. Write \\${text}_{i=1}^{n}.`);
  if (!opensArguments(cursor)) cursor.fail(`Write \\${text}(a, b), or give it a range such as _{j \\ge i}.`);
  return between(cursor, () => {
    let result = parseSum(cursor, scope);
    if (cursor.text !== ',') cursor.fail(`\\${text} needs two or more values. Separate them with commas.`);
    while (cursor.accept(',')) result = binary(operator, result, parseSum(cursor, scope), span);
    return result;
  });
}
