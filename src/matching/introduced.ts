import { type Bounds, boundsOf, seemsWhole, withoutBars } from '../formula/bounds.ts';
import { wholeLiteral } from '../formula/decimal.ts';
import { FormulaError } from '../formula/error.ts';
import { binary, implied, unary, unwritten } from '../formula/grammar/scope.ts';
import type { ParsedStatement } from '../formula/parse.ts';
import { roughValue } from '../formula/rough-value.ts';
import { spell } from '../formula/tex/token.ts';
import { plainText, tokenize } from '../formula/tokens.ts';
import { type Expression, freeVariables, type NodeOf, nodesOf } from '../formula/tree.ts';
import { wholeNeighbours } from '../formula/whole-values.ts';
import { range } from '../numbers/counting.ts';
import type { Clause } from './clauses.ts';
import { PRINTER } from './printer.ts';

const MOST_INTRODUCED = 4;
/** How far a variable runs past its only bound, when one, two, three or four are introduced. */
const REACH = [10, 10, 5, 4];
/** A whole one runs further, the fewer things vary beside it. */
const WHOLE_REACH = [100, 50, 15];
/** The most whole values that are tried between two bounds. */
const MOST_WHOLE = 10_000;
/** The powers of ten at which a real one is probed. */
const PROBES = [[1, 2, 3, 4, 6, 9, 12], [1, 3, 6], [2], [2]];
/** Into how many parts its unit is cut. */
const PARTS = [10, 4, 2, 2];
/** In powers of ten. */
const MOST_ZOOM = 6;
const MOST_POINTS = 200;

const wordsFor = (node: Expression): string => plainText(tokenize(PRINTER.limit(node)));

/** An end of a whole range in words. A number is rounded inward. */
const wholeEnd = (node: Expression, inward: 0 | 1): string =>
  wholeNeighbours(node)?.[inward].toString().replace('-', '−') ?? wordsFor(node);

function shifted(node: Expression, by: number): Expression {
  const place = unwritten(node.span);
  const literal = wholeLiteral(node);
  if (literal === null) return binary(by < 0 ? 'subtract' : 'add', node, implied(Math.abs(by), place), place);
  const size = implied(Math.abs(literal + by), place);
  return literal + by < 0 ? unary('negate', size, place) : size;
}

/** The parts of a unit for a real variable: more than `usual` if its interval is short, or if that puts a point on each end. */
function partsFor(usual: number, from: number, to: number, isAlone: boolean): number {
  const width = to - from;
  const zoom = width > 0 && width < 1 ? 10 ** Math.min(MOST_ZOOM, Math.ceil(-Math.log10(width) - 1e-9)) : 1;
  const isOnPoint = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;
  const finer = range(1, isAlone ? 10 : 1).map((times) => usual * zoom * times);
  return (
    finer.find((parts) => width * parts <= MOST_POINTS && isOnPoint(from * parts) && isOnPoint(to * parts)) ??
    finer[0]
  );
}

/** The tightest of several bounds on one side. Those that cannot be compared now are compared in the run. */
function tightest(bounds: readonly Expression[], operator: 'max' | 'min'): Expression | undefined {
  const numbers = bounds.filter((bound) => !Number.isNaN(roughValue(bound)));
  const best = Math[operator](...numbers.map(roughValue));
  const first = numbers.find((bound) => roughValue(bound) === best);
  const kept = bounds.filter((bound) => bound === first || !numbers.includes(bound));
  return kept.length > 0 ? kept.reduce((a, b) => binary(operator, a, b, unwritten(a.span))) : undefined;
}

function clauseFor(
  { name, span }: NodeOf<'variable'>,
  bounds: Bounds,
  isWhole: boolean,
  count: number,
  crowd: number,
): Clause {
  const [lower, upper, value] = [
    tightest(bounds.lower, 'max'),
    tightest(bounds.upper, 'min'),
    bounds.values.at(0),
  ];
  if (value) return { kind: 'value', name, value, words: `${name} = ${wordsFor(value)}` };
  const fractional = bounds.listed.find((member) => wholeLiteral(member) === null);
  if (fractional)
    throw new FormulaError(
      `${name} can be listed only as whole numbers. Give it bounds, as in 0 \\le ${name} \\le 1.`,
      fractional.span,
    );
  const reach = (isWhole && WHOLE_REACH[count + crowd - 1]) || REACH[count - 1];
  const countsFromOne = isWhole && !bounds.whole && (wholeLiteral(upper) ?? 1) >= 1;
  const start = lower ?? (countsFromOne ? implied(1, span) : undefined);
  const from = start ?? shifted(upper ?? implied(Math.floor(reach / 2), span), -reach);
  const isTooLong =
    isWhole && !bounds.listed.length && upper && roughValue(upper) - roughValue(from) > MOST_WHOLE;
  const to = !upper ? shifted(from, reach) : isTooLong ? shifted(from, 10 * reach) : upper;
  const endless = ([-1, 1] as const).filter((way) => !(way < 0 ? start : upper));
  // With `parts`, the sweep rounds the ends inward.
  const clause = { kind: 'range', name, from, to, endless } as const;
  if (isWhole) {
    const gap =
      endless.length > 0 ? `${name} has no end.` : isTooLong && `${name} goes on to ${wordsFor(upper)}.`;
    const words = `${name} = ${wholeEnd(from, 1)}…${wholeEnd(to, 0)}`;
    return { ...clause, words, parts: 1, ...(gap && { gap }) };
  }
  const parts = partsFor(PARTS[count - 1], roughValue(from), roughValue(to), count === 1);
  return {
    ...clause,
    parts,
    probes: PROBES[count - 1],
    words: `${name} = ${wordsFor(from)}…${wordsFor(to)} in steps of 1/${parts}`,
    gap: `${name} is real, and was tried only at some points.`,
  };
}

/**
 * A clause for each variable that only the formula's conditions speak of. Its range encloses what they allow,
 * as far as that is finite, and the conditions themselves pick the instances. `crowd` is how much else
 * varies, counted in letters.
 */
export function introduce(
  letters: readonly NodeOf<'variable'>[],
  tests: readonly Expression[],
  claims: readonly Expression[],
  crowd: number,
): Clause[] {
  if (letters.length > MOST_INTRODUCED) {
    throw new FormulaError(
      `Conditions can introduce ${MOST_INTRODUCED} variables. Use fewer.`,
      letters[MOST_INTRODUCED].span,
    );
  }
  const clauses: Clause[] = [];
  for (let waiting = [...letters]; waiting.length > 0;) {
    const names = waiting.map(({ name }) => name);
    const usable = (nodes: readonly Expression[]): Expression[] =>
      nodes.filter((node) => !freeVariables(node).some(({ name }) => names.includes(name)));
    const options = waiting.map((letter) => {
      const all = boundsOf(letter.name, tests.flatMap(withoutBars));
      const bounds = {
        ...all,
        lower: usable(all.lower),
        upper: usable(all.upper),
        values: usable(all.values),
      };
      const awaited = (['lower', 'upper', 'values'] as const).filter(
        (end) => all[end].length > 0 && bounds[end].length === 0,
      );
      return { letter, bounds, awaited: awaited.length };
    });
    const { letter, bounds } = options.reduce((best, option) =>
      option.awaited < best.awaited ? option : best,
    );
    clauses.push(
      clauseFor(letter, bounds, bounds.whole ?? seemsWhole(letter.name, claims), letters.length, crowd),
    );
    waiting = waiting.filter((other) => other !== letter);
  }
  return clauses;
}

/** Whether an expression has a sum, a factorial or a symbol, and so more than plain arithmetic. */
export const countsWith = (expression: Expression): boolean =>
  nodesOf(expression).some(
    (node) =>
      node.kind === 'symbol' ||
      node.kind === 'fold' ||
      (node.kind === 'unary' && node.operator.endsWith('factorial')),
  );

/** Whether the conditions say that n, which is otherwise a size, may be negative or fractional, and nothing counts with it. */
export function isOrdinaryN({ formula, conditions }: ParsedStatement): boolean {
  if ([...formula.sides, ...conditions.map(({ test }) => test)].some(countsWith)) return false;
  const { lower, values, whole } = boundsOf(
    'n',
    conditions.flatMap(({ test }) => withoutBars(test)),
  );
  const [least] = [...values, ...lower];
  const isAnyInteger = conditions.some(({ tokens }) =>
    /(?:^|, )n (?:, . )*∈ \\mathbb\{Z\}$|integers (?:. , )*n(?: , .)*$/.test(spell(tokens)),
  );
  return whole === false || (least ? roughValue(least) <= -1 : isAnyInteger);
}
