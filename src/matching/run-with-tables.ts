import type { Contender } from '../analysis/expectation/contender.ts';
import type { LpSolver } from '../analysis/game-value/linear-program.ts';
import { UndefinedError } from '../basics/errors.ts';
import type { Domain, Subject } from '../checks/domain.ts';
import type { CheckResult } from '../checks/result.ts';
import { runClaim, type RunnerOptions } from '../checks/run.ts';
import type { Graph } from '../graph/graph.ts';
import { NEEDS_GREED } from './unfit.ts';
import { coverageOf } from './coverage.ts';
import { describeInstance } from './describe-instance.ts';
import type { CompiledCheck } from './compiled.ts';
import type { Objects } from './instance.ts';
import { type Plan, planForGraph, widenedPlan, namingAlgorithm } from './plan.ts';
import type { Ration } from './ration.ts';
import { symbolValues } from './symbol-values.ts';
import type { Tools } from './symbols/entry.ts';
import type { AnySymbol } from './symbols/index.ts';
import { sweep } from './sweep.ts';

/** A reader who widens a check, or gives it a graph, has chosen a longer run. */
const CHOSEN_STEPS = 1e8;

export interface RunOptions extends RunnerOptions {
  /** The largest n, in place of the check's own: the question ends there. At most `range.max`. */
  readonly upTo?: number;
  /** The largest n to try, which leaves the question as it is. */
  readonly sampleTo?: number;
  /** A graph to try in place of the check's family. Ignored unless the check `takesGraph`. */
  readonly graph?: Graph;
  /** What to put in for A, in place of the greedy rules. */
  readonly algorithm?: Contender;
  /** Needed if the check `needsSolver`. */
  readonly solver?: LpSolver;
  /** Bounds the work on each size. It serves for one run. */
  readonly ration?: Ration;
}

/** As much of the symbols, the algorithms and the calculus as one check needs. */
export interface Tables {
  readonly symbolById: (id: string) => AnySymbol;
  readonly greedyRules: readonly Contender[];
  readonly integrate: Subject['integrate'];
  readonly sample: Tools['sample'];
}

function toDomain(
  check: CompiledCheck,
  plan: Plan,
  objects: Partial<Objects>,
  algorithms: readonly Contender[],
  ration?: Ration,
): Domain {
  const { sizes, clauses, obstacle } = plan;
  return {
    sizes,
    coverage: (tally, variables) => coverageOf(check, ration?.applyTo(plan) ?? plan, tally, variables),
    sweep(environment, ledger, n) {
      if (obstacle) throw obstacle;
      if (ration && n !== null && !ration.affords(n)) return [];
      return sweep(clauses, { environment, ledger, objects, algorithms, ration });
    },
    describe: (variables) => ({
      instance: describeInstance(clauses, variables, objects),
      graph: objects.G ?? null,
    }),
  };
}

/** Hands the runner a check's domain and the values of its symbols. */
export function runWithTables(check: CompiledCheck, tables: Tables, options: RunOptions): CheckResult {
  const { graph, upTo, sampleTo, algorithm, solver } = options;
  const ranged = graph && check.takesGraph ? planForGraph(check, graph) : widenedPlan(check, upTo, sampleTo);
  const plan = algorithm ? namingAlgorithm(ranged, algorithm.name) : ranged;
  const isUnfit = (): boolean =>
    check.clauses.some((clause) => 'onlyGreedy' in clause) &&
    !!algorithm &&
    (algorithm.form() === 'pour' || algorithm.hasPassed());
  const objects: Partial<Objects> = {};
  const domain = toDomain(
    check,
    isUnfit() ? { ...plan, obstacle: new UndefinedError(NEEDS_GREED) } : plan,
    objects,
    algorithm ? [algorithm] : tables.greedyRules,
    options.ration,
  );
  const symbol = symbolValues(tables.symbolById, objects, { solver, sample: tables.sample });
  const chosen = graph !== undefined || (upTo ?? sampleTo ?? 0) > (check.range?.to ?? Infinity);
  const result = runClaim(
    check,
    { domain, symbol, integrate: tables.integrate },
    { ...(chosen && { steps: CHOSEN_STEPS }), ...options },
  );
  // That an algorithm may pass shows only once it has.
  if (!isUnfit()) return result;
  const reason = `Nothing follows: ${NEEDS_GREED}.`;
  return {
    ...result,
    verdict: 'undecided',
    status: 'undecided',
    proof: null,
    reach: '',
    counterexample: null,
    reason,
  };
}

/** Whether `check.question` is still what is asked of a run with these options, so that it may be decided. */
export function keepsQuestion(check: CompiledCheck, { graph, upTo, sampleTo = 0 }: RunOptions): boolean {
  const { question, formula, constant } = check;
  if (!question || (graph && check.takesGraph)) return false;
  // An O-term without a constant says nothing of a finite range.
  if (question.letter !== 'n' || (formula.remainder && !constant)) return true;
  return upTo === undefined && sampleTo <= (question.to ?? Infinity);
}
