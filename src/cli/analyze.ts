import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Analysis, exactRankingSize, measure, withRanking } from '../analysis/analyze.ts';
import { DEFAULT_SEED, defaultTrials } from '../analysis/analyze/trials.ts';
import { MAX_TRIALS } from '../analysis/sampling.ts';
import { grouped } from '../graph/formats/messages.ts';
import { FORMATS, type ReadOptions, SEPARATORS } from '../graph/formats/reading.ts';
import type { Graph } from '../graph/graph.ts';
import { MAX_SEED } from '../numbers/random.ts';
import { readBytes, readGraphWithFlags } from './analyze/input.ts';
import { formatAnalysis } from './analyze/report.ts';
import { wholeNumber } from './options.ts';
import { sampleRankingInParallel } from './parallel-sampling.ts';

interface Flags extends ReadOptions {
  readonly trials?: number;
  readonly seed: number;
  readonly json?: boolean;
}

/** A file of this size takes long enough for each stage to be worth announcing. */
const LARGE_FILE = 5_000_000;
const MILLISECONDS_BETWEEN_REPORTS = 2000;

function twoColumns(text: string): [number, number] {
  const [, online, offline] = /^(\d+),(\d+)$/.exec(text) ?? [];
  if (!online) throw new InvalidArgumentError('Give two column numbers, such as 2,1.');
  return [Number(online), Number(offline)];
}

function samplingProgress(): (done: number, trials: number) => void {
  let last = performance.now();
  return (done, trials) => {
    if (performance.now() - last < MILLISECONDS_BETWEEN_REPORTS) return;
    last = performance.now();
    console.error(`Sampling Ranking: ${grouped(done)} of ${grouped(trials)} trials`);
  };
}

async function analyzeOnAllCores(
  graph: Graph,
  flags: Flags,
  announce: (stage: string) => void,
): Promise<Analysis> {
  announce('Finding the maximum matching, and running greedy and Balance');
  const measures = measure(graph);
  announce('Running Ranking');
  const { trials = defaultTrials(measures.edges), seed } = flags;
  const ranking = exactRankingSize(graph) ?? {
    exact: null,
    ...(await sampleRankingInParallel(graph, { trials, seed, onProgress: samplingProgress() })),
  };
  return withRanking(measures, ranking);
}

async function run(path: string, flags: Flags): Promise<void> {
  const bytes = await readBytes(path);
  const announce = bytes.length < LARGE_FILE ? () => {} : console.error;
  announce(`Reading ${grouped(bytes.length)} bytes`);
  const { graph, reading } = readGraphWithFlags(bytes, flags);
  console.error([reading.summary, ...reading.notes].join('\n'));
  const analysis = await analyzeOnAllCores(graph, flags, announce);
  console.log(flags.json ? JSON.stringify(analysis, null, 2) : formatAnalysis(analysis));
}

export function registerAnalyze(program: Command): void {
  program
    .command('analyze')
    .description('run every algorithm on a graph, and compare with the bounds')
    .argument('<file>', 'an edge list, a matrix, Matrix Market or neighbour lists; - for standard input')
    .option(
      '--trials <T>',
      'rank orders to sample where Ranking cannot be exact (default: by size)',
      wholeNumber('--trials', 1, MAX_TRIALS),
    )
    .option('--seed <S>', 'seed of the sampling', wholeNumber('--seed', 0, MAX_SEED), DEFAULT_SEED)
    .option('--json', 'print JSON')
    .optionsGroup('How to read the file (worked out from its contents unless given):')
    .addOption(new Option('--format <name>', 'the kind of file').choices(Object.keys(FORMATS)))
    .addOption(new Option('--separator <name>', 'between the fields').choices(Object.keys(SEPARATORS)))
    .option('--encoding <name>', 'such as windows-1251 or shift_jis')
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'it does not')
    .option('--row-labels', 'a column of the matrix names its rows')
    .option('--no-row-labels', 'none does')
    .option('--comments', 'lines that start with #, % or // are comments')
    .option('--no-comments', 'they are rows')
    .option('--columns <online,offline>', 'the two ends in an edge list, such as 2,1', twoColumns)
    .option('--keep-zeros', 'a listed edge of weight 0 is an edge')
    .option('--transpose', 'exchange the online and offline sides')
    .action(run);
}
