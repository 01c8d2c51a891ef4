import { blockState, shuffle } from '../../src/analysis/expectation/sampling/shuffle.ts';
import { packGraph } from '../../src/analysis/expectation/sampling/packed-graph.ts';
import { MAX_TRIALS } from '../../src/analysis/expectation/limits.ts';
import { Sampler } from '../../src/analysis/expectation/sampling/sampler.ts';
import { randomGraph } from '../../src/graph/families.ts';
import { createGraph, type Graph } from '../../src/graph/graph.ts';
import { range } from '../../src/numbers/counting.ts';
import { seededRandom } from '../../src/numbers/random.ts';
import { cpuSeconds, duration, repeated, rounded, type Row } from './measure.ts';
import { textbookMatcher } from './textbook.ts';

const SIDE = 700;
const EDGES = 17_000;
const BLOCKS = 100;

/** Like a social network: an edge's chance is the product of two weights, each exponentially distributed. */
export function unevenGraph(): Graph {
  const random = seededRandom(1);
  const weights = (): number[] => repeated(SIDE, () => -Math.log(1 - random.unit()));
  const [online, offline] = [weights(), weights()];
  const isEdge = (u: number, v: number): boolean =>
    random.unit() < (online[u] * offline[v] * EDGES) / SIDE ** 2;
  return createGraph(
    online.map((_, u) => range(0, SIDE - 1).filter((v) => isEdge(u, v))),
    SIDE,
  );
}

/** The two methods take turns, and shuffle alike. */
function compare(graph: Graph): string {
  const [match, rank, state] = [textbookMatcher(graph), new Int32Array(SIDE), blockState(1, 0)];
  const textbookTrial = (): number => {
    shuffle(rank, state);
    return match(rank);
  };
  const sampler = new Sampler(packGraph(graph), MAX_TRIALS, 1);
  const { trials } = sampler.runBlock(0);
  const rounds = range(1, BLOCKS).map((block) => ({
    slow: cpuSeconds(() => repeated(trials, textbookTrial)),
    fast: cpuSeconds(() => sampler.runBlock(block)),
  }));
  const total = (times: number[]): number => times.reduce((a, b) => a + b);
  const [slow, fast] = [total(rounds.map(({ slow }) => slow)), total(rounds.map(({ fast }) => fast))];
  return `${duration(fast / (BLOCKS * trials))} a trial; ${rounded(slow / fast)} times as fast as the textbook loop`;
}

export const evenSampling = (): Row[] => [
  [
    'Sampling, 700 × 700, about 17,000 edges, even degrees',
    compare(randomGraph(SIDE, SIDE, EDGES / SIDE ** 2, seededRandom(1))),
  ],
];

export const unevenSampling = (): Row[] => [
  ['Sampling, the same size, uneven degrees', compare(unevenGraph())],
];
