import { contenderFor, type GivenAlgorithm } from '../analysis/contender-for.ts';
import { InputError, requireOptions, shown } from '../basics/errors.ts';
import type { CheckResult } from '../checks/result.ts';
import { type Graph, requireGraph } from '../graph/graph.ts';
import { isOverAlgorithms } from './clauses.ts';
import { compileCheck, compileFreeFormula } from './compile.ts';
import type { CompiledCheck } from './compiled.ts';
import { decideCheck } from './decide-check.ts';
import { loadSolver } from './load-solver.ts';
import { patienceFor } from './reach.ts';
import { runCheck, type RunOptions } from './run-check.ts';
import { keepsQuestion } from './run-with-tables.ts';

export interface FormulaOptions {
  /** The domain, such as `n = 1..4; G in triangular graphs`. Without it, the formula's symbols decide. */
  readonly for?: string;
  /** One graph to try, in place of the domain's graphs. */
  readonly graph?: Graph;
  /** What to put in for A: a function, or the name of one of the site's algorithms. */
  readonly algorithm?: GivenAlgorithm;
  /** The constant of the formula's O-term, in TeX. */
  readonly constant?: string;
  /** How long to go on before answering "undecided". If given, it also lifts the limit on the domain's size. */
  readonly seconds?: number;
}

function requireText(name: string, value: unknown, example: string): void {
  if (typeof value === 'string') return;
  throw new InputError(`${name} is ${shown(value)}. Give a string, such as ${JSON.stringify(example)}.`);
}

function prepare(tex: string, options: FormulaOptions): [CompiledCheck, RunOptions] {
  requireText('The formula', tex, 'H_n \\le n');
  requireOptions(options, "{ for: 'n = 1..9' }");
  const { graph, seconds } = options;
  const [domain, constant] = [options.for ?? '', options.constant ?? null];
  requireText('The option "for"', domain, 'n = 1..9');
  requireText('The option "constant"', constant ?? '', '1/4');
  if (graph !== undefined && graph !== null) requireGraph(graph);
  if (seconds !== undefined && !(typeof seconds === 'number' && seconds > 0)) {
    throw new InputError(`The option "seconds" is ${shown(seconds)}. Give a positive number, or Infinity.`);
  }
  const compiled = domain
    ? compileCheck(
        { tex, for: domain, where: null, constant },
        { withAlgorithm: options.algorithm !== undefined },
      )
    : compileFreeFormula(tex, 'all graphs', constant, { withGraph: Boolean(graph) });
  if (graph && !compiled.takesGraph) {
    throw new InputError(
      'This formula does not range over graphs. Leave out the graph, or use a symbol with G.',
    );
  }
  const algorithm = options.algorithm === undefined ? undefined : contenderFor(options.algorithm);
  if (algorithm && !compiled.clauses.some(isOverAlgorithms)) {
    throw new InputError(
      'This formula does not range over algorithms. Leave out the algorithm, or use a symbol with A.',
    );
  }
  const allowance = seconds ? { seconds, steps: Infinity } : { seconds: patienceFor(compiled) };
  return [compiled, { graph, algorithm, ...allowance }];
}

function answer(compiled: CompiledCheck, options: RunOptions): CheckResult {
  const finite = runCheck(compiled, options);
  return keepsQuestion(compiled, options)
    ? decideCheck(compiled, finite, { seconds: options.seconds })
    : finite;
}

/**
 * Tests a formula in the site's notation, smallest instance first, up to its first counterexample. A claim in one
 * whole variable is then decided for all its values, where that can be done.
 */
export function checkFormula(tex: string, options: FormulaOptions = {}): CheckResult {
  const [compiled, runOptions] = prepare(tex, options);
  const result = answer(compiled, runOptions);
  if (!compiled.needsSolver || !result.reason?.includes('solver')) return result;
  return { ...result, reason: `${result.reason} Call checkFormulaAsync, which loads it.` };
}

/** The same, and also decides a formula that needs a linear program, for which it loads the solver. */
export async function checkFormulaAsync(tex: string, options: FormulaOptions = {}): Promise<CheckResult> {
  const [compiled, runOptions] = prepare(tex, options);
  return answer(compiled, { ...runOptions, solver: compiled.needsSolver ? await loadSolver() : undefined });
}
