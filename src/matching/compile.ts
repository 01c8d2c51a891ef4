// A reader's formula, whose letters and ranges must often be guessed. An author's goes by compile-published.ts.
import type { CheckText } from '../checks/source.ts';
import { boundsOf } from '../formula/bounds.ts';
import { readOrAsk, soundChoices } from '../formula/choices.ts';
import { asDecimal } from '../formula/decimal.ts';
import { type Choice, FormulaError } from '../formula/error.ts';
import { CLAIMS_NOTHING } from '../formula/grammar/claims.ts';
import {
  everythingIn,
  type ParsedStatement,
  parseFormula,
  testsOf,
  unknownLetter,
} from '../formula/parse.ts';
import { everyToken, signTex } from '../formula/tex/token.ts';
import { expressionsOf, mentions, symbolNodes } from '../formula/tree.ts';
import { wholeValues } from '../formula/whole-values.ts';
import { assemble, freeLetters, type Given, piIn, readGiven, requireBound } from './assemble.ts';
import { limitsOf } from './clauses.ts';
import { compilePublished } from './compile-published.ts';
import type { CompiledCheck } from './compiled.ts';
import type { FamilyName } from './families.ts';
import { countsWith, introduce, isOrdinaryN } from './introduced.ts';
import { asVariables, attempt, parseInSetting, type Setting, withClause } from './letters.ts';
import { type Domain, parseDomain, variablesOf } from './parse-domain.ts';
import { largestN } from './reach.ts';
import { symbolById } from './symbols/index.ts';
import { VOCABULARY } from './vocabulary.ts';

export type { CompiledCheck };

/** Where a reader typed a formula. */
export interface Typed {
  /** The TeX of the check whose formula it replaces. */
  readonly original?: string;
  /** Whether the reader has a graph before them. */
  readonly withGraph?: boolean;
  /** Whether they bring an algorithm, so that the formula may speak of A even if the domain does not. */
  readonly withAlgorithm?: boolean;
  /** Whether an expression that claims nothing is welcome, for its values to be shown. */
  readonly mayAsk?: boolean;
}

/** A formula as it was read, with the whole domain on which it is to run. */
interface Understood {
  readonly statement: ParsedStatement;
  readonly domain: Domain;
  readonly others: readonly Choice[];
}

const USUAL_SIZES = 50;
/** How many sizes are tried of a stated range, if the formula is plain arithmetic. */
const MOST_PLAIN_SIZES = 10_000;

const hasGraphs = ({ clauses }: Domain): boolean => clauses.some(({ name }) => name === 'G');

const readsOf = (statement: ParsedStatement): Set<string> =>
  new Set(symbolNodes(everythingIn(statement)).flatMap(({ id }) => symbolById(id).reads));

/** A letter that only ever stands before a bracket is a function, and capitals in a row are a name. */
function couldBeVariable(name: string, { tokens }: ParsedStatement): boolean {
  const texts = everyToken(tokens).map(({ text }) => text);
  const isAlone = (at: number): boolean =>
    texts[at + 1] !== '(' &&
    !(/^[A-Z]$/.test(name) && [texts[at - 1], texts[at + 1]].some((text) => /^[A-Z]$/.test(text)));
  return !/^[Gd]$/.test(name) && texts.some((text, at) => text === name && isAlone(at));
}

/** The domain, with the variables that the formula's conditions introduce. Any other letter is refused. */
function extend(domain: Domain, statement: ParsedStatement, mayAsk: boolean = false): Domain {
  const [variables, tests] = [variablesOf(domain), testsOf(statement)];
  const letters = freeLetters(everythingIn(statement), variables);
  const isTaken = (name: string): boolean => domain.clauses.some((clause) => clause.name === name);
  const unknown = letters.filter(({ name }) => isTaken(name) || !tests.some((test) => mentions(test, name)));
  if (unknown.length > 0) {
    const names = unknown.map(({ name }) => name);
    const choices = names.every((name) => couldBeVariable(name, statement))
      ? asVariables(statement, names)
      : [];
    throw unknownLetter(unknown[0], variables, choices);
  }
  const { formula } = statement;
  if (formula.links.length === 0 && !mayAsk) throw new FormulaError(CLAIMS_NOTHING, formula.sideSpans[0]);
  const usesN = domain.sizes !== null && everythingIn(statement).some((part) => mentions(part, 'n'));
  const crowd = hasGraphs(domain) ? 3 : Number(usesN);
  const introduced = introduce(letters, tests, expressionsOf(formula), crowd);
  requireBound(everythingIn(statement), domain);
  return { ...domain, clauses: [...domain.clauses, ...introduced] };
}

/** The bounds that a reader's formula puts on n are the question, in place of a range that they did not choose. */
function withStatedSizes(statement: ParsedStatement, given: Given, max: number): Given {
  const { sizes, clauses } = given.domain;
  if (!sizes || clauses.some(({ kind }) => kind === 'graph')) return given;
  const stated = wholeValues('n', testsOf(statement));
  const withGraphs = hasGraphs(given.domain);
  const from = stated.from > -Infinity ? Math.max(stated.from, Number(withGraphs)) : sizes.from;
  const isPlain = clauses.length === 0 && !everythingIn(statement).some(countsWith);
  const most = Math.max(sizes.to, max, isPlain ? from + MOST_PLAIN_SIZES : 0);
  const usual = withGraphs || from <= sizes.to ? sizes.to : Math.min(most, from + sizes.to - sizes.from);
  const to =
    stated.to <= most ? stated.to : withGraphs || stated.to === Infinity ? usual : Math.max(usual, max);
  return {
    ...given,
    domain: { clauses, sizes: { from, to: Math.max(from, to) } },
    isSample: given.isSample || stated.from > -Infinity || stated.to < Infinity,
  };
}

/** Whether a formula put in a check's place has a use for that check's sizes, or for anything that comes with them. */
function needsDomain(statement: ParsedStatement, { domain }: Given): boolean {
  const uses = (name: string): boolean =>
    readsOf(statement).has(name) || everythingIn(statement).some((part) => mentions(part, name));
  return (
    !domain.sizes || domain.clauses.some(({ name }) => uses(name)) || (uses('n') && !isOrdinaryN(statement))
  );
}

function understand(tex: string, read: (tex: string) => Understood): Understood {
  const understood = readOrAsk(tex, read);
  return { ...understood, others: soundChoices(understood.others, read) };
}

/** The formula with dots after each decimal that it says a value is near. */
function withDots(statement: ParsedStatement, { domain }: Given): CompiledCheck['withDots'] {
  const { sides, links } = statement.formula;
  const decimals = sides.flatMap((side, i) =>
    links[i] === '≃' || links[i - 1] === '≃' ? (asDecimal(side)?.number ?? []) : [],
  );
  const edits = statement.tokens
    .filter((token) => decimals.some(({ span, cutShort }) => span === token.span && !cutShort))
    .map((token) => ({ token, after: '\\ldots' }));
  if (edits.length === 0) return undefined;
  const choice = statement.choice(['the digits as cut short, with dots', edits]);
  const dotted = attempt(choice.tex, variablesOf(domain));
  return dotted instanceof FormulaError ? undefined : { formula: dotted.formula, choice };
}

function finish({ statement, others }: Understood, given: Given): CompiledCheck {
  const dotted = withDots(statement, given);
  return {
    ...assemble(statement, given),
    ...(others.length > 0 && { others }),
    ...(dotted && { withDots: dotted }),
  };
}

const reachOf = ({ statement, domain }: Understood): number =>
  largestN(
    domain.clauses,
    symbolNodes(everythingIn(statement)).map(({ id }) => id),
  );

/** Throws FormulaError for a fault in the formula, and InputError for one in its hypotheses or constant. */
export function compileCheck(text: CheckText, typed?: Typed): CompiledCheck {
  if (!typed) return compilePublished(text);
  const given = readGiven(text);
  const { clauses } = given.domain;
  const variables = variablesOf(given.domain);
  const original = typed.original ? everythingIn(parseFormula(typed.original, VOCABULARY, variables)) : [];
  const context = [...original, ...given.hypotheses.map(({ test }) => test), ...clauses.flatMap(limitsOf)];
  const setting: Setting = {
    known: symbolNodes(context).map(({ id }) => id),
    onSite: typed.original !== undefined,
    hasDomain: true,
    hasGraphs: hasGraphs(given.domain),
  };
  const isInherited = typed.original !== undefined && typed.original !== text.tex;
  const understood = understand(text.tex, (tex) => {
    const { statement, others } = parseInSetting(tex, variables, setting);
    const lacksA =
      typed.withAlgorithm && readsOf(statement).has('A') && clauses.every(({ name }) => name !== 'A');
    const domain = lacksA ? parseDomain(`${text.for}; ${CLAUSE_FOR.A}`) : given.domain;
    const kept =
      isInherited && !typed.withAlgorithm && !needsDomain(statement, given) ? parseDomain('') : domain;
    return { statement, domain: extend(kept, statement, typed.mayAsk), others };
  });
  const { domain } = understood;
  const whole = { ...given, domain, ...(given.domain.sizes && !domain.sizes && { hypotheses: [] }) };
  return finish(
    understood,
    isInherited ? withStatedSizes(understood.statement, whole, reachOf(understood)) : whole,
  );
}

const CLAUSE_FOR: Record<string, string> = {
  π: '\\pi in rank orders',
  A: 'A in online algorithms',
  p: 'p in price vectors',
  i: 'i in U',
  j: 'j in V',
};

/** The domain that a formula's symbols and free letters need. Its sizes are provisional. */
function domainFor(statement: ParsedStatement, family: FamilyName, withGraph: boolean): Domain {
  const expressions = everythingIn(statement);
  const reads = readsOf(statement);
  const mentionsN = expressions.some((expression) => mentions(expression, 'n'));
  const isVertex = (name: string): boolean => {
    const { lower, upper } = boundsOf(name, testsOf(statement));
    if (
      !expressions.some((expression) => mentions(expression, name)) ||
      (lower.length > 0 && upper.length > 0)
    )
      return false;
    // With nothing to say that it is a vertex, i could as well be the imaginary unit.
    return (
      reads.has('G') || (statement.conditions.length === 0 && !piIn(expressions) && (withGraph || mentionsN))
    );
  };
  const letters = Object.keys(CLAUSE_FOR).filter(
    (name) => reads.has(name) || (/^[ij]$/.test(name) && isVertex(name)),
  );
  const usesGraph = reads.has('G') || letters.some((name) => name !== 'A');
  const usesN = usesGraph || reads.has('n') || (mentionsN && !isOrdinaryN(statement));
  const clauses = [
    ...(usesN ? ['n = 1..2'] : []),
    ...(usesGraph ? [`G in ${family}`] : []),
    ...letters.map((name) => CLAUSE_FOR[name]),
  ];
  return parseDomain(clauses.join('; '));
}

/** Compiles a formula that comes without a domain, ranging over whatever its symbols and free letters need. */
export function compileFreeFormula(
  tex: string,
  family: FamilyName = 'all graphs',
  constant: string | null = null,
  { withGraph = false, mayAsk }: Typed = {},
): CompiledCheck {
  const setting: Setting = { known: [], onSite: withGraph, hasDomain: false, hasGraphs: false };
  const understood = understand(tex, (text) => {
    const { statement, others } = parseInSetting(text, ['n'], setting);
    return { statement, domain: extend(domainFor(statement, family, withGraph), statement, mayAsk), others };
  });
  const { statement, domain } = understood;
  const max = reachOf(understood);
  const least = Math.max(1, wholeValues('n', testsOf(statement)).from);
  // An exhaustive family's last size takes far longer than all the others together.
  const usual = !hasGraphs(domain) ? least + USUAL_SIZES - 1 : max < 8 ? Math.max(3, max - 1) : 10;
  const sizes = domain.sizes && { from: 1, to: Math.min(usual, max) };
  const given = { domain: { ...domain, sizes }, hypotheses: [], constant, isSample: true };
  const check = finish(understood, withStatedSizes(statement, given, max));
  return { ...check, takesGraph: hasGraphs(domain), anyGraph: true };
}

/** A formula that has been compiled, with the condition that a letter is at least `from`. */
export function startingAt(tex: string, letter: string, from: number): Choice {
  return withClause(tex, `${letter} ≥ ${from}`, `\\text{for } ${signTex(letter)} \\ge ${from}`);
}
