import { isOverAlgorithms } from '../../src/matching/clauses.ts';
import type { CompiledCheck } from '../../src/matching/compiled.ts';
import type { Tables } from '../../src/matching/run-with-tables.ts';
import type { AnySymbol } from '../../src/matching/symbols/index.ts';

const FILES = import.meta.glob<object>(['../../src/matching/symbols/*.ts', '!**/{index,entry,terms}.ts']);

const isSymbol = (exported: object): exported is AnySymbol => Object.hasOwn(exported, 'compute');

/** In the formula, a hypothesis, the constant of an O-term or a limit of the domain. */
const hasIntegral = (check: CompiledCheck): boolean => JSON.stringify(check).includes('"kind":"integral"');

/**
 * Fetches only the computations that a check uses. All of them would take most of a page's script budget.
 * A check as the site states it never samples.
 */
export async function loadTables(check: CompiledCheck, maySample: boolean = false): Promise<Tables> {
  const { tables, clauses } = check;
  const [calculus, rules, sampling, ...files] = await Promise.all([
    hasIntegral(check) ? import('../../src/formula/integrate.ts') : null,
    clauses.some(isOverAlgorithms) ? import('../../src/matching/greedy-rules.ts') : null,
    maySample ? import('../../src/matching/sample-size.ts') : null,
    ...tables.map((name) => FILES[`../../src/matching/symbols/${name}.ts`]()),
  ]);
  const symbols = files.flatMap((file): object[] => Object.values(file).flat()).filter(isSymbol);
  const byId = new Map(symbols.map((entry) => [entry.id, entry]));
  return {
    symbolById: (id) => byId.get(id)!,
    greedyRules: rules?.GREEDY_RULES ?? [],
    integrate: calculus?.integrate,
    sample: sampling?.sample,
  };
}
