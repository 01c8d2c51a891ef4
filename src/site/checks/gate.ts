import type { CompiledCheck } from '../../matching/compiled.ts';
import type { CheckResult } from '../../checks/result.ts';
import { runCheck } from '../../matching/run-check.ts';
import type { CheckSource } from '../../checks/source.ts';
import { loadCatalogue } from '../../catalogue/catalogue.ts';
import { loadSolver } from '../../matching/load-solver.ts';
import { compileSource } from '../../catalogue/compile-source.ts';
import { establish } from '../../catalogue/establish.ts';
import { formalProofOf } from '../../catalogue/lean-record.ts';
import { statementsRestingOn } from '../../catalogue/resting-on.ts';
import type { FormalProof } from '../../formal/formal-proof.ts';
import { InputError } from '../../basics/errors.ts';
import type { ResultCache } from './result-cache.ts';

export interface BuiltCheck {
  readonly source: CheckSource;
  readonly compiled: CompiledCheck;
  readonly result: CheckResult;
  readonly formal: FormalProof | null;
  /** The statements that its proof may not use. */
  readonly without: readonly string[];
}

export interface CheckedSite {
  readonly checks: readonly BuiltCheck[];
  readonly pages: readonly { page: string; title: string; definitions: number }[];
}

function complaint({ source: { id, expected }, result }: BuiltCheck): string {
  const { verdict, scope, reason, counterexample } = result;
  if (counterexample) {
    const sides = counterexample.sides.slice(counterexample.link, counterexample.link + 2);
    const [left, right] = sides.map(({ exact, decimal }) => exact ?? decimal);
    return `The check "${id}" fails. Counterexample: ${counterexample.instance || scope}, where the sides are ${left} and ${right}.`;
  }
  if (verdict === 'undecided') return `The check "${id}" is undecided. ${reason}`;
  return `The check "${id}" is marked expect="${expected}", but it holds (${scope}).`;
}

/** Runs every check in the folder. Throws, naming file and line, unless each gives its expected verdict. */
export async function runGate(contentDir: string, cache: ResultCache): Promise<CheckedSite> {
  const catalogue = loadCatalogue(contentDir);
  const toRun = catalogue
    .flatMap((page) => page.checks)
    .map((source) => ({ source, compiled: compileSource(source) }));
  const checks: BuiltCheck[] = [];
  const restingOn = statementsRestingOn(contentDir);
  for (const { source, compiled } of toRun) {
    const formal = formalProofOf(compiled);
    const without = compiled.question ? restingOn(source) : [];
    const result = await cache.resultOf({ compiled, formal, without }, async () => {
      const finite = runCheck(compiled, { solver: compiled.needsSolver ? await loadSolver() : undefined });
      return establish(source, compiled, finite, without);
    });
    checks.push({ source, compiled, result, formal, without });
  }
  cache.save();

  const faults = checks
    .filter(({ source, result }) => result.verdict !== source.expected)
    .map((check) => `${check.source.file}:${check.source.line}: ${complaint(check)}`);
  if (faults.length > 0) throw new InputError(faults.join('\n'));
  const pages = catalogue.map(({ page, title, definitions }) => ({
    page,
    title,
    definitions: definitions.length,
  }));
  return { checks, pages };
}
