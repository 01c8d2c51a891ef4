import type { CheckResult } from '../checks/result.ts';
import { integrate } from '../formula/integrate.ts';
import type { CompiledCheck } from './compiled.ts';
import { GREEDY_RULES } from './greedy-rules.ts';
import { Ration } from './ration.ts';
import { type RunOptions, runWithTables } from './run-with-tables.ts';
import { sample } from './sample-size.ts';
import { symbolById } from './symbols/index.ts';

export type { RunOptions };

/** Runs a check with every table at hand. A page's worker loads only those that it needs. */
export function runCheck(check: CompiledCheck, options: RunOptions = {}): CheckResult {
  const { algorithm, steps, upTo, sampleTo } = options;
  const mayStop = (upTo ?? sampleTo) === undefined && check.clauses.every(({ kind }) => kind !== 'family');
  const ration = algorithm && steps !== Infinity ? new Ration(algorithm.spent, mayStop) : undefined;
  return runWithTables(
    check,
    { symbolById, greedyRules: GREEDY_RULES, integrate, sample },
    { ration, ...options },
  );
}
