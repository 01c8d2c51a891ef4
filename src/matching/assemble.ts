import { InputError, LimitError, UndefinedError } from '../basics/errors.ts';
import type { CheckText } from '../checks/source.ts';
import { wholeLiteral } from '../formula/decimal.ts';
import { FormulaError } from '../formula/error.ts';
import { evaluate } from '../formula/evaluate.ts';
import { implied, joined } from '../formula/grammar/scope.ts';
import {
  everythingIn,
  type ParsedStatement,
  parseExpression,
  parseHypotheses,
  testsOf,
} from '../formula/parse.ts';
import { plainText } from '../formula/tokens.ts';
import { type Expression, freeVariables, type NodeOf, nodesOf, symbolNodes } from '../formula/tree.ts';
import { sign } from '../numbers/decide.ts';
import { approximate } from '../numbers/format.ts';
import { Work } from '../numbers/work.ts';
import { type Clause, limitsOf } from './clauses.ts';
import { closedFormsOf } from './closed-forms.ts';
import type { CompiledCheck } from './compiled.ts';
import { FAMILIES, type Family } from './families.ts';
import { type Domain, parseDomain, variablesOf } from './parse-domain.ts';
import { PRINTER } from './printer.ts';
import { pose, underEveryNaming } from './question.ts';
import { largestN } from './reach.ts';
import { symbolById, tablesOf } from './symbols/index.ts';
import { VOCABULARY } from './vocabulary.ts';

type Condition = ParsedStatement['conditions'][number];

/** What a check says apart from its formula. */
export interface Given {
  readonly domain: Domain;
  readonly hypotheses: readonly Condition[];
  /** The constant of the O-term, in TeX. */
  readonly constant: string | null;
  /** Whether the domain's ranges are only a sample of every value. */
  readonly isSample: boolean;
}

/** A FormulaError's place refers to the formula itself, so faults elsewhere become plain input errors. */
function inAttribute<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof UndefinedError || error instanceof LimitError))
      throw error;
    throw new InputError(`In ${name}: ${error.message}`);
  }
}

export const piIn = (expressions: readonly Expression[]): Expression | undefined =>
  expressions
    .flatMap((expression) => nodesOf(expression))
    .find((node) => node.kind === 'constant' && node.name === 'π');

export function requireBound(expressions: readonly Expression[], domain: Domain): void {
  const bound = [...variablesOf(domain), ...domain.clauses.map(({ name }) => name)];
  for (const { id, span } of symbolNodes(expressions)) {
    const { notation, reads } = symbolById(id);
    const missing = reads.find((name) => !bound.includes(name));
    if (missing) {
      throw new FormulaError(
        `${notation} depends on ${missing}, which this check does not range over. Remove it.`,
        span,
      );
    }
  }
  const pi = piIn(expressions);
  if (pi && bound.includes('π')) {
    throw new FormulaError(
      'Here π is the rank order, not a number. Write \\pi(r) for the vertex of rank r.',
      pi.span,
    );
  }
}

export function freeLetters(
  expressions: readonly Expression[],
  bound: readonly string[],
): NodeOf<'variable'>[] {
  const uses = expressions.flatMap(freeVariables).filter(({ name }) => !bound.includes(name));
  return uses.filter(({ name }, i) => uses.findIndex((use) => use.name === name) === i);
}

export function readGiven(text: CheckText): Given {
  const domain = inAttribute('the domain', () => parseDomain(text.for));
  inAttribute('the domain', () => requireBound(domain.clauses.flatMap(limitsOf), domain));
  const hypotheses = inAttribute('the condition', () =>
    text.where ? [parseHypotheses(text.where, VOCABULARY, variablesOf(domain))] : [],
  );
  inAttribute('the condition', () =>
    requireBound(
      hypotheses.map(({ test }) => test),
      domain,
    ),
  );
  // A single size is no sample of anything.
  const isSample = text.range === 'sample' && (!domain.sizes || domain.sizes.from < domain.sizes.to);
  return { domain, hypotheses, constant: text.constant, isSample };
}

function compileConstant(tex: string): { constant: Expression; constantValue: number | null } {
  const constant = parseExpression(tex, { ...VOCABULARY, symbols: [] }, []);
  const work = new Work(100_000);
  const value = evaluate(constant, {
    variables: new Map(),
    work,
    symbol: () => {
      throw new InputError('Give a number.');
    },
  });
  if (sign(value, work) < 0)
    throw new InputError(`${tex} is negative. Give a bound on the size of the remainder.`);
  return { constant, constantValue: approximate(value).value };
}

/** Whether a condition says no more than the clauses do, so that it need be neither tested nor shown. */
function isImplied(test: Expression, clauses: readonly Clause[]): boolean {
  if (test.kind === 'all') return test.operands.every((part) => isImplied(part, clauses));
  if (test.kind !== 'indicator') return false;
  const { operands, relations } = test;
  const [first, second] = operands;
  if (relations.length === 0 || first === second) return true;
  const names = (node: Expression, { name }: Clause): boolean =>
    node.kind === 'variable' && node.name === name;
  if (
    first.kind === 'unary' &&
    first.operator === 'frac' &&
    wholeLiteral(second) === 0 &&
    relations.join() === '='
  ) {
    const [x] = first.operands;
    return (
      (x.kind === 'variable' && x.name === 'n') ||
      clauses.some((clause) => clause.kind === 'range' && (clause.parts ?? 1) === 1 && names(x, clause))
    );
  }
  return relations.every((relation, i) => {
    const [low, high] = relation === '≥' ? [operands[i + 1], operands[i]] : [operands[i], operands[i + 1]];
    return clauses.some((clause) =>
      clause.kind === 'range'
        ? /[≤≥]/.test(relation) &&
          ((clause.from === low && names(high, clause)) || (clause.to === high && names(low, clause)))
        : clause.kind === 'value' && relation === '=' && clause.value === high && names(low, clause),
    );
  });
}

/** The conditions as one claim: that they are worth 1 together. */
function toWhere(conditions: readonly Condition[]): CompiledCheck['where'] {
  if (conditions.length === 0) return null;
  const all = joined(
    'all',
    conditions.map(({ test }) => test),
  );
  return {
    formula: { sides: [all, implied(1, all.span)], links: ['='], remainder: null, sideSpans: [] },
    words: conditions.map(({ tokens }) => plainText(tokens).replace(/^(?:all|every|any) /, '')).join(', '),
    tex: conditions.map(({ test }) => PRINTER.condition(test)).join(',\\ '),
  };
}

const idsIn = (expressions: readonly Expression[]): string[] => [
  ...new Set(symbolNodes(expressions).map(({ id }) => id)),
];

/** Puts a formula that has been read together with the whole domain on which it is to run. */
export function assemble(statement: ParsedStatement, given: Given): CompiledCheck {
  const { formula } = statement;
  const { domain, hypotheses, constant, isSample } = given;
  const { sizes } = domain;
  const tests = [...hypotheses.map(({ test }) => test), ...testsOf(statement)];
  const all = idsIn([...everythingIn(statement), ...domain.clauses.flatMap(limitsOf), ...tests]);
  const clauses = domain.clauses.map((clause) => underEveryNaming(clause, all));
  const posed = pose(formula, tests, { sizes, clauses }, isSample);
  if (formula.remainder && !constant && posed.question?.to !== null) {
    const message = 'No finite range can refute a bare O(·). State its constant, or write an inequality.';
    throw new FormulaError(message, formula.remainder.span);
  }
  const graphs = clauses.find(({ name }) => name === 'G');
  const family: Family | null = graphs?.kind === 'family' ? FAMILIES[graphs.family] : null;
  const fixed = graphs?.kind === 'graph' || sizes?.from === sizes?.to;
  return {
    formula,
    where: toWhere([...hypotheses, ...statement.conditions.filter(({ test }) => !isImplied(test, clauses))]),
    ...(formula.remainder && constant
      ? inAttribute('the constant of O(·)', () => compileConstant(constant))
      : { constant: null, constantValue: null }),
    clauses,
    range: sizes && { ...sizes, max: Math.max(sizes.to, fixed ? 0 : largestN(clauses, all)) },
    ...posed,
    ...(posed.question && { closedForms: closedFormsOf(all) }),
    symbols: idsIn(everythingIn(statement)),
    sides: formula.sides.map((side) => PRINTER.expression(side)),
    relations: formula.links,
    tables: tablesOf(all),
    needsSolver: all.some((id) => symbolById(id).needsSolver),
    takesGraph: family?.hypothesis !== undefined,
  };
}
