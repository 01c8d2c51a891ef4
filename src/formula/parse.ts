import { type Choice, FormulaError, type Span } from './error.ts';
import { parsePart } from './grammar/arithmetic.ts';
import { parseCondition } from './grammar/conditions.ts';
import { parametersOf } from './grammar/definitions.ts';
import type { Scope } from './grammar/scope.ts';
import { parseStatement, type Statement } from './grammar/statement.ts';
import { type Option, replace } from './tex/doubt.ts';
import { everyToken, plainText, type Tokens } from './tex/token.ts';
import { offering, toChoice, tokenize } from './tokens.ts';
import { type Expression, expressionsOf, freeVariables, type NodeOf } from './tree.ts';
import type { Vocabulary } from './vocabulary.ts';

export interface ParsedStatement extends Statement {
  readonly tex: string;
  readonly tokens: Tokens;
  /** The whole formula, with those edits made. */
  choice(option: Option): Choice;
}

export const testsOf = ({ conditions }: ParsedStatement): Expression[] => conditions.map(({ test }) => test);

export const everythingIn = (statement: ParsedStatement): Expression[] => [
  ...expressionsOf(statement.formula),
  ...testsOf(statement),
];

const whole = (tex: string): Span => ({ start: 0, end: tex.length });

const scopeOf = (tokens: Tokens, vocabulary: Vocabulary, variables: readonly string[]): Scope => ({
  vocabulary,
  definitions: [],
  variables,
  bound: [],
  depth: 0,
  everywhere: everyToken(tokens),
});

export function unknownLetter(
  { name, span }: NodeOf<'variable'>,
  variables: readonly string[],
  choices: readonly Choice[] = [],
): FormulaError {
  const known = variables.length > 0 ? `The variables here are ${variables.join(', ')}; see` : 'See';
  return new FormulaError(
    `"${name}" has no meaning here. ${known} the notation page for the symbols.`,
    span,
    choices,
  );
}

function parseClosed(
  tex: string,
  vocabulary: Vocabulary,
  variables: readonly string[],
  read: typeof parsePart,
): { test: Expression; tokens: Tokens } {
  const tokens = tokenize(tex);
  const test = offering(tex, tokens, () => read(tokens, whole(tex), scopeOf(tokens, vocabulary, variables)));
  const unknown = freeVariables(test).find(({ name }) => !variables.includes(name));
  if (unknown) throw unknownLetter(unknown, variables);
  return { test, tokens };
}

/** Reads an expression in those variables. Throws only FormulaError. */
export const parseExpression = (
  tex: string,
  vocabulary: Vocabulary,
  variables: readonly string[],
): Expression => parseClosed(tex, vocabulary, variables, parsePart).test;

/** Reads conditions on those variables, as a test that is worth 1 or 0. Throws only FormulaError. */
export const parseHypotheses = (
  tex: string,
  vocabulary: Vocabulary,
  variables: readonly string[],
): Statement['conditions'][number] => parseClosed(tex, vocabulary, variables, parseCondition);

/**
 * Reads claims with their conditions and definitions. A letter that means nothing else is read as a variable,
 * for the caller to bind or refuse. Throws only FormulaError.
 */
export function parseFormula(
  tex: string,
  vocabulary: Vocabulary,
  variables: readonly string[],
): ParsedStatement {
  const tokens = tokenize(tex);
  const statement = offering(tex, tokens, () =>
    parseStatement(tokens, whole(tex), scopeOf(tokens, vocabulary, variables)),
  );
  return { ...statement, tex, tokens, choice: (option) => toChoice(tex, tokens, option) };
}

/** If a refusal is about the name in "name = …", the formula with that "=" as ":=". */
export function asDefinition(tex: string, { start }: Span): Choice[] {
  let tokens: Tokens;
  try {
    tokens = tokenize(tex);
  } catch (error) {
    if (error instanceof FormulaError) return [];
    throw error;
  }
  const equals = tokens.findIndex(({ text }) => text === '=');
  const head = tokens.slice(0, equals);
  if (equals < 1 || !parametersOf(head) || start >= tokens[equals].span.start) return [];
  return [toChoice(tex, tokens, [`a definition of ${plainText(head)}`, replace([tokens[equals]], ':=')])];
}
