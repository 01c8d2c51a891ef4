import { seemsWhole } from '../formula/bounds.ts';
import { type Choice, FormulaError } from '../formula/error.ts';
import { everythingIn, type ParsedStatement, parseFormula, testsOf } from '../formula/parse.ts';
import { isLetter } from '../formula/spellings.ts';
import { prefix } from '../formula/tex/doubt.ts';
import { everyToken, signTex } from '../formula/tex/token.ts';
import { toChoice, tokenize } from '../formula/tokens.ts';
import {
  type Expression,
  expressionsOf,
  freeVariables,
  mentions,
  nodesOf,
  type SymbolNode,
  symbolNodes,
} from '../formula/tree.ts';
import { symbolById } from './symbols/index.ts';
import { VOCABULARY } from './vocabulary.ts';

/** What shows that a reader has the site's own k, m or S_n in mind, and not any k, m or S_n. */
export interface Setting {
  /** The ids of the symbols that the check at hand uses. */
  readonly known: readonly string[];
  /** Whether the reader has a graph or one of the site's checks before them. */
  readonly onSite: boolean;
  readonly hasDomain: boolean;
  readonly hasGraphs: boolean;
}

/** The first letter of each symbol that anyone might use for something else: k or m alone, f(i), S_i. */
const EVERYDAY = new Map(
  VOCABULARY.symbols.flatMap(({ id, tokens, parameters }) => {
    const [{ text }, next] = tokens;
    const isIndexed =
      parameters.length === 1 && parameters[0] !== 'G' && tokens.length === (next?.text === '_' ? 2 : 4);
    const isPlain =
      tokens.length === 1 ||
      (isIndexed && everyToken(tokens).filter((token) => isLetter(token.text)).length === 2);
    return isLetter(text) && isPlain && symbolById(id).reads.length > 0 ? [[id, text] as const] : [];
  }),
);
const letterOf = ({ id }: SymbolNode): string => EVERYDAY.get(id) as string;
const BARE_LETTERS = [...EVERYDAY].flatMap(([id, letter]) =>
  symbolById(id).parameters.length === 0 ? letter : [],
);

/** Whether another symbol shows that the formula is about what this one is about: a graph, or else Balance. */
function isCompany(node: SymbolNode, other: SymbolNode): boolean {
  const { aboutBalance = false, reads, parameters } = symbolById(other.id);
  if (other.span.start === other.span.end) return false;
  // A lone m is as doubtful as the k beside it.
  if (symbolById(node.id).reads.includes('n')) return aboutBalance && !EVERYDAY.has(other.id);
  if (!EVERYDAY.has(other.id)) return aboutBalance || reads.includes('G') || parameters.includes('G');
  return (
    letterOf(other) !== letterOf(node) &&
    reads.includes('G') &&
    node.operands.length !== other.operands.length
  );
}

/** How often `isIt` stands in an expression, or Infinity if anywhere that is not added, scaled or rounded. */
function plainUses(node: Expression, isIt: (node: Expression) => boolean): number {
  if (isIt(node)) return 1;
  if (!('operands' in node)) return 0;
  const uses = node.operands.map((operand) => plainUses(operand, isIt));
  const total = uses.reduce((sum, count) => sum + count, 0);
  const operator = node.kind === 'unary' || node.kind === 'binary' ? node.operator : '';
  const isScaled =
    operator === 'multiply' &&
    node.operands.some((factor, i) => uses[i] === 0 && freeVariables(factor).length === 0);
  const isPlain =
    isScaled ||
    /^(?:add|subtract|negate|abs|floor|ceil)$/.test(operator) ||
    (operator === 'divide' && uses[1] === 0);
  return total === 0 || isPlain ? total : Infinity;
}

/** Whether a node is `isIt`, or a fixed power of it. */
const orPower =
  (isIt: (node: Expression) => boolean) =>
  (node: Expression): boolean =>
    isIt(node) ||
    (node.kind === 'unary' && node.operator === 'sqrt' && isIt(node.operands[0])) ||
    (node.kind === 'binary' &&
      node.operator === 'power' &&
      isIt(node.operands[0]) &&
      node.operands[1].kind === 'number');

/** A claim that only bounds a letter, as m ≥ n/2 does, makes no sense for every value of it. It speaks of one quantity. */
function onlyBounds({ formula }: ParsedStatement, isIt: (node: Expression) => boolean): boolean {
  let uses = 0;
  return expressionsOf(formula).every(
    (side, i) => (uses = plainUses(side, isIt) + (formula.links[i - 1] === ',' ? 0 : uses)) <= 1,
  );
}

/** H_{n−k}, or a sum of k terms 1/(n − …): the sums by which the site defines its k. */
function isHarmonicTail(node: Expression, isK: (node: Expression) => boolean): boolean {
  const countsDownFromN = (part: Expression): boolean =>
    nodesOf(part).some(
      (inner) => inner.kind === 'binary' && inner.operator === 'subtract' && mentions(inner.operands[0], 'n'),
    );
  if (node.kind === 'symbol')
    return node.id === 'harmonic' && nodesOf(node).some(isK) && countsDownFromN(node);
  if (node.kind !== 'fold') return false;
  const [, to, term] = node.operands;
  return (
    nodesOf(to).some(isK) &&
    term.kind === 'binary' &&
    term.operator === 'divide' &&
    countsDownFromN(term.operands[1])
  );
}

/** How sure we are that a symbol is meant. */
function standingOf(
  node: SymbolNode,
  statement: ParsedStatement,
  setting: Setting,
): 'certain' | 'likely' | 'stray' {
  const { known, onSite, hasDomain, hasGraphs } = setting;
  if (!EVERYDAY.has(node.id) || statement.adopted.includes(letterOf(node))) return 'certain';
  const nodes = everythingIn(statement).flatMap((expression) => nodesOf(expression));
  // A letter in a binomial coefficient is a variable, whatever stands beside it.
  const binomials = nodes.filter((other) => other.kind === 'binary' && other.operator === 'binomial');
  if (node.operands.length === 0 && symbolNodes(binomials).some(({ id }) => id === node.id)) return 'stray';
  if (known.includes(node.id) || symbolNodes(everythingIn(statement)).some((other) => isCompany(node, other)))
    return 'certain';
  const isIt = (other: Expression): boolean => other.kind === 'symbol' && other.id === node.id;
  const { sides, links } = statement.formula;
  const [index] = node.operands;
  if (index && (hasGraphs || (onSite && (mentions(index, 'i') || mentions(index, 'j'))))) return 'certain';
  if (symbolNodes(testsOf(statement)).some(isIt)) return 'stray';
  if (onSite && letterOf(node) === 'k' && nodes.some((other) => isHarmonicTail(other, isIt))) return 'likely';
  // The playground has no check whose symbols could show the subject.
  if (!onlyBounds(statement, onSite && !hasDomain ? orPower(isIt) : isIt)) return 'stray';
  const isEquation = links.includes('=') && sides.some(isIt);
  return (index ? onSite && !isEquation : onSite || hasGraphs || (hasDomain && isEquation))
    ? 'likely'
    : 'stray';
}

/** The formula with a clause added at its end. */
export function withClause(tex: string, label: string, clause: string): Choice {
  const tokens = tokenize(tex);
  const token = tokens.findLast(({ text }) => !/^[,;.]$/.test(text)) ?? tokens[0];
  return toChoice(tex, tokens, [label, [{ token, after: `, \\quad ${clause}` }]]);
}

/** The usual ranges for letters that have none. Whole and real ones are asked about in turn. */
export function asVariables(statement: ParsedStatement, letters: readonly string[]): Choice[] {
  const expressions = everythingIn(statement);
  const isWhole = seemsWhole(letters[0], expressions);
  const alike = letters.filter((letter) => seemsWhole(letter, expressions) === isWhole);
  const [names, list] = [alike.join(', '), alike.map(signTex).join(', ')];
  const usesN = !letters.includes('n') && expressions.some((expression) => mentions(expression, 'n'));
  const ranges = isWhole
    ? [
        usesN ? ['from 0 to n', `${list} = 0, \\dots, n`] : ['from 0 on', `${list} = 0, 1, \\dots`],
        ['from 1 on', `${list} = 1, 2, \\dots`],
      ]
    : [
        ['over the reals', `${list} \\in \\mathbb{R}`],
        ['over the positive reals', `${list} > 0`],
      ];
  return ranges.map(([words, range]) =>
    withClause(
      statement.tex,
      `${names} as ${alike.length > 1 ? 'variables' : 'a variable'} ${words}`,
      `\\text{for } ${range}`,
    ),
  );
}

function failAtStray(statement: ParsedStatement, strays: readonly SymbolNode[]): never {
  const [node] = strays;
  const { notation, meaning } = symbolById(node.id);
  const isBare = node.operands.length === 0;
  const letters = isBare
    ? [...new Set(strays.filter(({ operands }) => operands.length === 0).map(letterOf))]
    : [letterOf(node)];
  const tokens = everyToken(statement.tokens);
  const bracket = tokens[tokens.findIndex(({ span }) => span === node.span) + 1];
  const product = letters[0] === 'π' ? [statement.choice(['the number π', prefix(bracket, ' \\cdot ')])] : [];
  const choices = [
    ...(isBare ? asVariables(statement, letters) : product),
    withClause(
      statement.tex,
      `the site’s ${letters.join(', ')}`,
      `\\text{with } ${letters.map(signTex).join(' ')} \\text{ as on this site}`,
    ),
  ];
  const remedy = isBare
    ? 'Say whether you mean that, or give it a range.'
    : 'Say whether you mean that, or define your own with :=.';
  throw new FormulaError(
    `On this site ${isBare ? letters[0] : notation} is ${meaning[0].toLowerCase()}${meaning.slice(1)} ${remedy}`,
    node.span,
    choices,
  );
}

export function attempt(tex: string, variables: readonly string[]): ParsedStatement | FormulaError {
  try {
    return parseFormula(tex, VOCABULARY, variables);
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}

/** Those of k, m and their kind to which the formula's conditions would give a range, if they were variables. */
function lettersWithRanges(tex: string, variables: readonly string[]): string[] {
  const letters = BARE_LETTERS.filter(
    (letter) => !variables.includes(letter) && (tex.includes(letter) || tex.includes(signTex(letter))),
  );
  for (const trial of letters.length > 1
    ? [letters, ...letters.map((letter) => [letter])]
    : letters.map((letter) => [letter])) {
    const statement = attempt(tex, [...variables, ...trial]);
    if (statement instanceof FormulaError) continue;
    return trial.filter((letter) =>
      [testsOf(statement), expressionsOf(statement.formula)].every((part) =>
        part.some((node) => mentions(node, letter)),
      ),
    );
  }
  return [];
}

/** Reads a formula, taking an everyday letter for the site's symbol only where that is what the reader means. */
export function parseInSetting(
  tex: string,
  variables: readonly string[],
  setting: Setting,
): { statement: ParsedStatement; others: Choice[] } {
  const withStanding = (statement: ParsedStatement, standing: string): SymbolNode[] =>
    symbolNodes(everythingIn(statement)).filter((node) => standingOf(node, statement, setting) === standing);
  const first = attempt(tex, variables);
  const doubtful = first instanceof FormulaError ? BARE_LETTERS : withStanding(first, 'stray').map(letterOf);
  const ranged =
    doubtful.length > 0
      ? lettersWithRanges(tex, variables).filter((letter) => doubtful.includes(letter))
      : [];
  const statement = ranged.length > 0 ? attempt(tex, [...variables, ...ranged]) : first;
  if (statement instanceof FormulaError) throw statement;
  const strays = withStanding(statement, 'stray');
  if (strays.length > 0) failAtStray(statement, strays);
  const assumed = [
    ...new Set(
      withStanding(statement, 'likely')
        .filter(({ operands }) => operands.length === 0)
        .map(letterOf),
    ),
  ];
  const others = [
    ...(assumed.length > 0 ? asVariables(statement, assumed).slice(0, 1) : []),
    ...statement.others.map(statement.choice),
  ];
  return { statement, others };
}
