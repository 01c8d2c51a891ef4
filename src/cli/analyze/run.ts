import type { Arrivals } from '../../analysis/expectation/limits.ts';
import { finishWith } from '../../analysis/expectation/sampling/blocks.ts';
import { analysisSteps } from '../../analysis/report/analyze.ts';
import { grouped } from '../../basics/wording.ts';
import type { ReadOptions } from '../../formats/reading.ts';
import { progressReports } from '../progress.ts';
import { loadForThreads, onThreads } from '../workers/run-blocks.ts';
import { readBytes, readGraphWithFlags } from './input.ts';
import { formatAnalysis } from './report.ts';

export interface Flags extends ReadOptions {
  readonly trials?: number;
  readonly seed: number;
  readonly effort: number;
  readonly arrivals: Arrivals;
  readonly algorithm?: string;
  readonly json?: boolean;
}

/** A file of this size takes long enough for each stage to be worth announcing. */
const LARGE_FILE = 5_000_000;

export async function runAnalyze(path: string, flags: Flags): Promise<void> {
  const { trials, seed, effort, arrivals } = flags;
  const algorithm = flags.algorithm === undefined ? undefined : await loadForThreads(flags.algorithm);
  const bytes = await readBytes(path);
  const announce = bytes.length < LARGE_FILE ? () => {} : console.error;
  announce(`Reading ${grouped(bytes.length)} bytes`);
  const { graph, reading } = readGraphWithFlags(bytes, flags);
  console.error([reading.summary, ...reading.notes].join('\n'));
  announce('Finding the maximum matching');
  const onStage = (key: string): void => announce(`Running ${key}`);
  const { onProgress, onEffort } = progressReports();
  const steps = analysisSteps(graph, { trials, seed, effort, arrivals, algorithm, onStage, onEffort });
  const analysis = await finishWith(onThreads(), steps, onProgress);
  console.log(flags.json ? JSON.stringify(analysis, null, 2) : formatAnalysis(analysis, algorithm?.name));
}
