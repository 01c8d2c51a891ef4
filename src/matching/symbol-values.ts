import { UndefinedError } from '../basics/errors.ts';
import type { Ledger, Subject } from '../checks/domain.ts';
import type { Environment } from '../formula/environment.ts';
import { evaluate } from '../formula/evaluator.ts';
import type { SymbolNode } from '../formula/tree.ts';
import type { Graph } from '../graph/graph.ts';
import { toInteger } from '../numbers/functions.ts';
import { Rational } from '../numbers/rational.ts';
import type { Real } from '../numbers/real.ts';
import type { Objects } from './instance.ts';
import type { Arguments, Tools } from './symbols/entry.ts';
import type { AnySymbol } from './symbols/index.ts';

/** Each symbol runs the computation that the table gives it, on the objects as they stand at that moment. */
export function symbolValues(
  symbolById: (id: string) => AnySymbol,
  objects: Partial<Objects>,
  tools: Tools,
): Subject['symbol'] {
  function compute({ id, operands }: SymbolNode, environment: Environment, ledger: Ledger): Real | Graph {
    const entry = symbolById(id);
    const given: Record<string, unknown> = {};
    for (const name of entry.reads) {
      given[name] = name === 'n' ? toInteger(environment.variables.get('n') as Real, 'n') : objects[name];
      if (given[name] === undefined)
        throw new UndefinedError(`${entry.notation} needs ${name}, which the domain makes a number`);
    }
    entry.parameters.forEach((name, i) => {
      given[name] =
        name === 'G'
          ? compute(operands[i] as SymbolNode, environment, ledger)
          : toInteger(evaluate(operands[i], environment), 'an index');
    });
    let method: string | null = null;
    const value = entry.compute(given as unknown as Arguments, {
      ...tools,
      work: environment.work,
      pay: (what, units) => ledger.pay(what, units),
      use: ({ name }) => (method = name),
    });
    ledger.note(id, method);
    return typeof value === 'object' ? value : Rational.of(BigInt(value));
  }
  return compute as Subject['symbol'];
}
