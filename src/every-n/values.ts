import { UndefinedError } from '../basics/errors.ts';
import { type Environment, withVariable } from '../formula/environment.ts';
import { evaluate } from '../formula/evaluator.ts';
import type { Expression, SymbolNode } from '../formula/tree.ts';
import { harmonic } from '../numbers/counting.ts';
import { floor } from '../numbers/decide.ts';
import { GAMMA, isWhole, ln, toInteger } from '../numbers/functions.ts';
import { Interval } from '../numbers/interval.ts';
import { Rational } from '../numbers/rational.ts';
import { add, derive, type Real, subtract } from '../numbers/real.ts';
import { subfactorial } from '../numbers/whole-functions.ts';
import { Work } from '../numbers/work.ts';
import { type Run, refuse } from './setting.ts';
import { HARMONIC_SERIES } from './whole.ts';

const WORK_PER_VALUE = 150_000;
const LARGEST_EXACT_HARMONIC = 1000;

function harmonicValue(n: Rational, run: Run, work: Work): Real {
  if (n.numerator <= LARGEST_EXACT_HARMONIC) {
    work.spend(n.toNumber() / 4);
    return run.recall(`H ${n}`, () => harmonic(n.toNumber()));
  }
  const terms = HARMONIC_SERIES.map(([d, k]) => n.power(-k).divide(Rational.of(d)));
  const main = add(add(ln(n, work), GAMMA, work), Rational.sum(terms.slice(0, -1)), work);
  return derive([main, terms[terms.length - 1]], (x, { hi, bits }) => x.add(new Interval(-hi, hi, bits)));
}

function symbolValue({ id, operands }: SymbolNode, environment: Environment, run: Run): Real {
  const { work } = environment;
  const definition = run.definitionOf(id);
  const n = operands.length > 0 ? evaluate(operands[0], environment) : environment.variables.get('n');
  if (!n || !isWhole(n) || n.numerator < ('formula' in definition ? 1n : 0n)) {
    throw new UndefinedError('a symbol is given an index for which it has no value');
  }
  if (!('formula' in definition)) {
    return definition.kind === 'harmonic' ? harmonicValue(n, run, work) : subfactorial(n, work);
  }
  const at = (node: Expression): Real => withVariable(environment, 'n', n, () => evaluate(node, environment));
  const value = at(definition.formula);
  if (definition.kind === 'formula') return value;
  const least = floor(subtract(value, at(definition.within[0]), work), work).add(Rational.ONE);
  const most = floor(add(value, at(definition.within[1]), work), work);
  return least.equals(most) ? least : definition.compute(toInteger(n, 'an index'), work);
}

/** Runs the finite evaluator on an allowance of its own, so that one costly value does not end the procedure. */
export function evaluating<T>(
  run: Run,
  compute: (environment: Environment) => T,
  allowance: number = WORK_PER_VALUE,
): T {
  const environment: Environment = {
    variables: new Map(),
    work: new Work(allowance),
    integrate: () => refuse('it has an integral'),
    symbol: (node) => symbolValue(node, environment, run),
  };
  try {
    return compute(environment);
  } finally {
    run.spend(Math.min(environment.work.spent, allowance));
  }
}

export const valueAt = (node: Expression, n: bigint | Real, run: Run, allowance?: number): Real =>
  evaluating(
    run,
    (environment) =>
      withVariable(environment, 'n', typeof n === 'bigint' ? Rational.of(n) : n, () =>
        evaluate(node, environment),
      ),
    allowance,
  );
