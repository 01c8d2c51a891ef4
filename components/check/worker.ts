import type { Graph } from '../../src/graph/graph.ts';
import type { CompiledCheck } from '../../src/matching/compiled.ts';
import type { CheckResult, Progress } from '../../src/checks/result.ts';
import { keepsQuestion, runWithTables } from '../../src/matching/run-with-tables.ts';
import { loaded } from '../jobs/failure.ts';
import type { Report } from '../jobs/protocol.ts';
import { serveJobs } from '../jobs/serve.ts';
import { loadTables } from './load-tables.ts';

export interface Request {
  readonly compiled: CompiledCheck;
  /** The largest n to try. The question stays as it is. */
  readonly sampleTo?: number;
  readonly graph?: Graph;
  /** A reader's code, to put in for A. */
  readonly algorithm?: string;
  /** How many instances to keep for a table. */
  readonly rows: number;
  /** Set to stop once the cases have been tried, without going on to every value. */
  readonly casesOnly?: boolean;
  /** Statements that a proof may not use. */
  readonly without?: readonly string[];
}

/** Once the cases have been tried, their result is reported at once, while the work for every value goes on. */
export type CheckProgress = Progress & { readonly finite?: CheckResult };

async function check(
  { compiled, algorithm: source, casesOnly, without, ...options }: Request,
  report: Report<CheckProgress>,
): Promise<CheckResult> {
  const solver = compiled.needsSolver
    ? await loaded(import('./solver.ts').then(({ solver }) => solver))
    : undefined;
  const tables = await loaded(loadTables(compiled, !casesOnly));
  let latest: Progress = { instances: 0, n: null, upTo: null };
  const onActivity = (): void => report.often(() => latest);
  const sandbox = source !== undefined && (await loaded(import('../../src/sandbox/contender.ts')));
  const algorithm = sandbox ? await sandbox.sandboxed(source, { onActivity }) : undefined;
  function onProgress(progress: Progress): void {
    latest = progress;
    onActivity();
  }
  const finite = runWithTables(compiled, tables, { ...options, algorithm, solver, onProgress });
  if (casesOnly || !keepsQuestion(compiled, options)) return finite;
  report.now({ ...latest, finite });
  const { decideCheck } = await loaded(import('../../src/matching/decide-check.ts'));
  return decideCheck(compiled, finite, { without });
}

/** Fetches what a check will need. */
const prepare = async (compiled: CompiledCheck): Promise<void> => void (await loadTables(compiled));

const jobs = { check, prepare };
export type CheckJobs = typeof jobs;

serveJobs(jobs);
