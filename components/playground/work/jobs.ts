import { builtIn } from '../../../src/analysis/algorithm-table.ts';
import {
  type CompareOptions,
  type Comparison,
  comparisonSteps,
} from '../../../src/analysis/comparison/compare.ts';
import { builtInEntrant } from '../../../src/analysis/comparison/entrants.ts';
import { BALANCE } from '../../../src/analysis/expectation/balance-size.ts';
import { unsampledSize } from '../../../src/analysis/expectation/exact-size.ts';
import { sizeSteps } from '../../../src/analysis/expectation/expected-size.ts';
import { DEFAULT_EXACT_BUDGET } from '../../../src/analysis/expectation/limits.ts';
import { finishWith } from '../../../src/analysis/expectation/sampling/blocks.ts';
import type { SampledSize, Size } from '../../../src/analysis/expectation/size.ts';
import {
  type Analysis,
  conclude,
  type Findings,
  type SizeKey,
} from '../../../src/analysis/report/analysis.ts';
import { analysisSteps } from '../../../src/analysis/report/analyze.ts';
import { type Profile, profileOf } from '../../../src/analysis/report/profile.ts';
import { sizeRows } from '../../../src/analysis/report/tables.ts';
import { edgeCount, type Graph } from '../../../src/graph/graph.ts';
import type { Report } from '../../jobs/protocol.ts';
import { isHeld, type Subject, trialsFor, type Workspace } from '../state/workspace.ts';
import { openFile, readInput } from './open-file.ts';
import { ownAlgorithm } from './own-algorithm.ts';
import type { Moves } from './runs.ts';
import { onWorkers } from './sampling/run-blocks.ts';

/** What is being worked on, and how much of that is done, from 0 to 1. */
export interface Activity {
  readonly key: SizeKey;
  readonly doing: 'sampling' | 'exact';
  readonly fraction: number;
}

export interface AnalysisProgress {
  /** With bounds, from when every size has a first answer. */
  readonly findings?: Findings | Analysis;
  readonly profile?: Profile;
  readonly activity?: Activity;
}

export interface OwnProgress {
  readonly estimate?: SampledSize;
  readonly activity?: Activity;
}

/** A graph with no more edges has all its first answers in a blink, so showing them one by one would only flicker. */
const FEW_EDGES = 60;

const graphOf = async (subject: Subject): Promise<Graph> =>
  (isHeld(subject) ? subject : await readInput(subject.file, subject.options)).graph;

/** Every row of the table of algorithms: a rough estimate at once, then a better one, then the exact value. */
async function analyze(
  { subject, arrivals, trials, seed }: Pick<Workspace, 'subject' | 'arrivals' | 'trials' | 'seed'>,
  report: Report<AnalysisProgress>,
): Promise<Analysis> {
  const graph = await graphOf(subject);
  const edges = edgeCount(graph);
  let progress: AnalysisProgress = {};
  let key: SizeKey;

  function onFindings(findings: Findings): void {
    const whole = sizeRows(findings).every(({ size }) => size);
    if (!whole && edges <= FEW_EDGES) return;
    const profile = progress.profile ?? profileOf(graph);
    report.now((progress = { ...progress, profile, findings: whole ? conclude(findings) : findings }));
  }
  const tell = (doing: Activity['doing'], fraction: number): void =>
    report.often(() => (progress = { ...progress, activity: { key, doing, fraction } }));

  const steps = analysisSteps(graph, {
    arrivals,
    seed,
    trials: trialsFor(edges, trials),
    onFindings,
    onStage: (next) => (key = next),
    onEffort: (share) => tell('exact', share),
  });
  return finishWith(onWorkers, steps, (done, all) => tell('sampling', done / all));
}

type OwnRequest = Pick<Workspace, 'subject' | 'arrivals' | 'trials' | 'seed'> & { readonly source: string };

/** Apart from the other rows, which a faulty algorithm must not take down with it. */
async function scoreOwn(
  { subject, arrivals, trials, seed, source }: OwnRequest,
  report: Report<OwnProgress>,
): Promise<Size | SampledSize> {
  let progress: OwnProgress = {};
  const graph = await graphOf(subject);
  const scorer = await ownAlgorithm(source, () => report.often(() => progress));
  function tell(doing: Activity['doing'], fraction: number): void {
    progress = { ...progress, activity: { key: 'algorithm', doing, fraction } };
    report.often(() => progress);
  }
  const steps = sizeSteps(
    { scorer, graph, arrivals },
    {
      seed,
      trials: trialsFor(edgeCount(graph), trials),
      onEstimate: (estimate) => report.now((progress = { ...progress, estimate })),
      onEffort: (share) => tell('exact', share),
    },
  );
  return finishWith(onWorkers, steps, (done, all) => tell('sampling', done / all));
}

async function runOwn({
  graph,
  seed,
  source,
}: {
  graph: Graph;
  seed: number;
  source: string;
}): Promise<Moves> {
  const own = await ownAlgorithm(source);
  return own.form(graph) === 'pour'
    ? { amounts: own.amounts(graph, seed) }
    : { matching: own.run(graph, seed) };
}

export interface CompareRequest extends Pick<CompareOptions, 'arrivals' | 'trials' | 'seed'> {
  readonly subject: Subject;
  /** Without a source, one of the site's. */
  readonly algorithms: readonly { readonly name: string; readonly source: string | null }[];
}

/** Reports the share of the trials that is done. */
async function compare(
  { subject, algorithms, ...options }: CompareRequest,
  report: Report<number>,
): Promise<Comparison> {
  let share = 0;
  const tell = (): void => report.often(() => share);
  const graph = await graphOf(subject);
  const entrants = algorithms.map(async ({ name, source }) =>
    source === null
      ? builtInEntrant(name)!
      : { algorithm: name, name, scorer: await ownAlgorithm(source, tell) },
  );
  const steps = comparisonSteps(graph, await Promise.all(entrants), { ...options, onEffort: tell });
  return finishWith(onWorkers, steps, (done, all) => {
    share = done / all;
    tell();
  });
}

interface GoOnRequest extends Pick<Workspace, 'subject' | 'arrivals'> {
  readonly key: SizeKey;
  /** Times the usual budget of work. */
  readonly effort: number;
  readonly source: string | null;
}

/** One exact value on a larger budget, or null if that is not enough either. Reports the share spent. */
async function goOn(
  { subject, arrivals, key, effort, source }: GoOnRequest,
  report: Report<number>,
): Promise<Size | null> {
  let spent = 0;
  const tell = (): void => report.often(() => spent);
  const graph = await graphOf(subject);
  const scorer =
    key === 'algorithm' ? await ownAlgorithm(source!, tell) : key === 'balance' ? BALANCE : builtIn(key);
  return unsampledSize({ scorer, graph, arrivals }, effort * DEFAULT_EXACT_BUDGET, {
    onEffort(share) {
      spent = share;
      tell();
    },
  });
}

/** What the playground's workers do. None keeps anything from one job to the next. */
export const JOBS = { openFile, analyze, scoreOwn, runOwn, compare, goOn };
