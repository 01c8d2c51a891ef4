import { relates } from '../formula/relations.ts';
import { type Expression, freeVariables, type SymbolNode } from '../formula/tree.ts';
import { range } from '../numbers/counting.ts';
import { Rational } from '../numbers/rational.ts';
import { divide, exp, HALF, invert, ln, pi, raise, theLetter } from './elementary.ts';
import { expand, type Expansion, requireSign, signOf } from './expansion.ts';
import { isExact, type Polynomial } from './polynomial.ts';
import { refuse, type Setting } from './setting.ts';
import { fold } from './sums.ts';
import { N, substitute } from './trees.ts';
import { valueAt } from './values.ts';
import { abs, derangements, factorial, floor, gamma, harmonic, power, unknown } from './whole.ts';

const MOST_FACTORS = 20n;

/** x, if it is a whole number small enough for that many factors to be written out. */
const few = ({ rational: x }: Polynomial): number | null =>
  x?.isInteger() && x.sign() >= 0 && x.numerator <= MOST_FACTORS ? x.toNumber() : null;

const progression = (x: Polynomial, count: Polynomial, step: number): Polynomial =>
  range(0, (few(count) ?? refuse('it has a rising or falling power with many factors')) - 1).reduce(
    (total, i) => total.times(x.plus(step * i)),
    x.with(1),
  );

function binomial(top: Polynomial, k: Polynomial): Polynomial {
  requireSign(k, 0, 1);
  const short = [k, top.minus(k)].find((count) => few(count) !== null);
  if (short) return divide(progression(top, short, -1), progression(short, short, -1));
  return divide(divide(factorial(top), factorial(k)), factorial(top.minus(k)));
}

const OPERATORS: Record<string, ((a: Polynomial, b: Polynomial) => Polynomial) | undefined> = {
  ...{ abs, binomial, divide, exp, factorial, floor, ln, power },
  subfactorial: derangements,
  negate: (x) => x.times(-1),
  add: (a, b) => a.plus(b),
  subtract: (a, b) => a.minus(b),
  multiply: (a, b) => a.times(b),
  ceil: (x) => floor(x.times(-1)).times(-1),
  frac: (x) => x.minus(floor(x)),
  mod: (x, m) => x.minus(m.times(floor(divide(x, m)))),
  sgn: (x) => x.with(signOf(x)),
  sqrt: (x) => raise(x, HALF),
  log: (base, x) => divide(ln(x), ln(base)),
  max: (a, b) => a.plus(b, abs(a.minus(b))).times(HALF),
  min: (a, b) => a.plus(b, abs(a.minus(b)).times(-1)).times(HALF),
  falling: (x, count) => progression(x, count, -1),
  rising: (x, count) => progression(x, count, 1),
  root(degree, x) {
    requireSign(x, 1);
    return power(x, invert(degree));
  },
  nearest(x) {
    const rounded = floor(x.plus(HALF));
    // Half-way between two integers it has no value.
    requireSign(x.plus(HALF).minus(rounded), 1);
    return rounded;
  },
};

/** Whether its shape alone makes a tree a whole number. */
export function looksWhole(node: Expression, n: Polynomial): boolean {
  if (node.kind === 'number') return /^\d+$/.test(node.digits);
  if (node.kind === 'symbol')
    return /near|derangements/.test(`${n.setting.run.definitions.get(node.id)?.kind}`);
  if (node.kind !== 'unary' && node.kind !== 'binary') return node.kind === 'variable';
  if (/^(floor|ceil|nearest|factorial)$/.test(node.operator)) return true;
  if (!/^(add|subtract|multiply|negate|power)$/.test(node.operator)) return false;
  if (node.operator === 'power') requireSign(normalise(node.operands[1], n), 0, 1);
  return node.operands.every((operand) => looksWhole(operand, n));
}

function normaliseWhole(node: Expression, n: Polynomial): Polynomial {
  const x = normalise(node, n);
  return looksWhole(node, n) || floor(x).minus(x).isZero
    ? x
    : refuse('an index in it may not be a whole number');
}

function normaliseSymbol({ id, operands }: SymbolNode, n: Polynomial): Polynomial {
  const { setting } = n;
  const definition = setting.run.definitionOf(id);
  const x = normaliseWhole(operands[0], n);
  if (!('formula' in definition)) return definition.kind === 'harmonic' ? harmonic(x) : derangements(x);
  requireSign(x, 1);
  const at = (node: Expression): Polynomial => normalise(substitute(node, { n: N }), x);
  if (definition.kind === 'formula') return at(definition.formula);
  const [below, above] = definition.within.map((distance) => expand(at(distance)).extent);
  return at(definition.formula).plus(unknown(setting, id + x.key, below, above));
}

/**
 * The normal form of a tree that `substitute` has prepared, with a whole value for its letter. If it returns,
 * the tree is defined throughout the setting, and equals the result.
 */
export function normalise(node: Expression, n: Polynomial): Polynomial {
  const { setting } = n;
  if (node.kind === 'variable') return n;
  const value = freeVariables(node).length === 0 && valueAt(node, 0n, setting.run);
  if (isExact(value)) return n.with(value);
  const all = (operands: readonly Expression[]): Polynomial[] =>
    operands.map((operand) => normalise(operand, n));
  const allWhole = (operands: readonly Expression[]): Polynomial[] =>
    operands.map((x) => normaliseWhole(x, n));
  switch (node.kind) {
    case 'constant':
      return node.name === 'π' ? pi(setting) : gamma(setting);
    case 'symbol':
      return normaliseSymbol(node, n);
    case 'fold':
      return fold(node, allWhole(node.operands.slice(0, 2)), n, normalise);
    case 'unary':
    case 'binary': {
      const rule = OPERATORS[node.operator] ?? refuse(`there is no rule for ${node.operator}`);
      const [a, b] = (/factorial|binomial/.test(node.operator) ? allWhole : all)(node.operands);
      return rule(a, b);
    }
    case 'indicator': {
      const values = all(node.operands);
      const signAt = (i: number): Rational => Rational.of(signOf(values[i].minus(values[i + 1])));
      return n.with(
        Number(node.relations.every((is, i) => relates(signAt(i), is, Rational.ZERO, setting.run))),
      );
    }
    case 'all':
    case 'any': {
      const isMet = (condition: Expression): boolean => !normalise(condition, n).isZero;
      return n.with(Number(node.operands[node.kind === 'all' ? 'every' : 'some'](isMet)));
    }
    default:
      return refuse(`it has ${node.kind === 'integral' ? 'an integral' : 'cases, or a listed set'}`);
  }
}

export const expansionOf = (node: Expression, setting: Setting): Expansion =>
  expand(normalise(node, theLetter(setting)));
