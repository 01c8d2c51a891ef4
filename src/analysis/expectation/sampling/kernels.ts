// The site's rules over flat typed arrays. Each makes the draws and the choices of its plain file.
// The loops take their arrays as arguments: read from a closure, they cost twice as much.

import type { Graph } from '../../../graph/graph.ts';
import type { AlgorithmId } from '../../algorithm-rows.ts';
import type { Kernel } from '../question.ts';
import { below } from './shuffle.ts';

/** The neighbours of online vertex u lie from `edges[starts[u]]` up to `edges[starts[u + 1]]`. */
type FlatGraph = Readonly<Record<'starts' | 'edges', Int32Array>>;

function flatten({ neighbours }: Graph): FlatGraph {
  const starts = new Int32Array(neighbours.length + 1);
  neighbours.forEach((row, u) => (starts[u + 1] = starts[u] + row.length));
  const edges = new Int32Array(starts[neighbours.length]);
  neighbours.forEach((row, u) => edges.set(row, starts[u]));
  return { starts, edges };
}

/** As `random.permutation` draws it, with its inverse. */
function drawRanks(rank: Int32Array, holder: Int32Array, state: Int32Array): void {
  for (let placed = 0; placed < rank.length; placed++) {
    const place = placed - below(placed + 1, state);
    rank[placed] = rank[place];
    rank[place] = placed;
  }
  for (let v = 0; v < rank.length; v++) holder[rank[v]] = v;
}

/** With no branch, since the processor could not predict it. */
function lesser(a: number, b: number): number {
  const gain = (b - a) | 0;
  return (a + (gain & (gain >> 31))) | 0;
}

/** A vertex that is taken gets the worst rank, so an arrival needs only a minimum. */
function runRanking(
  { starts, edges }: FlatGraph,
  order: Int32Array,
  rank: Int32Array,
  holder: Int32Array,
): number {
  const worst = rank.length | 0;
  let size = 0;
  for (let step = 0; step < order.length; step++) {
    let best = worst;
    // From both ends at once, which halves the chain of steps that wait for each other.
    for (let low = starts[order[step]], high = starts[order[step] + 1] - 1; low <= high; low++, high--)
      best = lesser(best, lesser(rank[edges[low]], rank[edges[high]]));
    if (best === worst) continue;
    rank[holder[best]] = worst;
    size++;
  }
  return size;
}

const rankingKernel: Kernel = (graph) => {
  const flat = flatten(graph);
  const [rank, holder] = [new Int32Array(graph.offline), new Int32Array(graph.offline)];
  return (order, state) => {
    drawRanks(rank, holder, state);
    return runRanking(flat, order, rank, holder);
  };
};

interface Run {
  readonly isExposed: Int32Array;
  /** The exposed neighbours of the present arrival come first. */
  readonly exposed: Int32Array;
  readonly timesSeen: Int32Array;
  readonly state: Int32Array;
}

/** One of the first `count` places of `exposed`. */
type Pick = (count: number, run: Run, vertex: number) => number;

function runGreedy({ starts, edges }: FlatGraph, order: Int32Array, run: Run, pick: Pick): number {
  const { isExposed, exposed } = run;
  let size = 0;
  for (let step = 0; step < order.length; step++) {
    let count = 0;
    let at = starts[order[step]];
    const end = starts[order[step] + 1];
    // Two edges a turn, since a turn costs as much as an edge.
    if ((end - at) & 1) count = isExposed[(exposed[0] = edges[at++])];
    for (; at < end; at = (at + 2) | 0) {
      count = (count + isExposed[(exposed[count] = edges[at])]) | 0;
      count = (count + isExposed[(exposed[count] = edges[(at + 1) | 0])]) | 0;
    }
    if (count === 0) continue;
    isExposed[exposed[pick(count, run, step)]] = 0;
    size++;
  }
  return size;
}

const greedyKernel =
  (pick: Pick): Kernel =>
  (graph) => {
    const flat = flatten(graph);
    const [isExposed, exposed, timesSeen] = [0, 1, 2].map(() => new Int32Array(graph.offline));
    return (order, state) =>
      runGreedy(
        flat,
        order,
        { isExposed: isExposed.fill(1), exposed, timesSeen: timesSeen.fill(0), state },
        pick,
      );
  };

/** The first place at which `sign` times the sightings is least. Those of a taken vertex no longer matter. */
function leastSeen(count: number, { exposed, timesSeen }: Run, sign: number): number {
  let best = 0;
  for (let at = 0, least = 2 ** 30; at < count; at++) {
    const gain = (Math.imul(sign, timesSeen[exposed[at]]++) - least) | 0;
    const ifLess = gain >> 31;
    best ^= (best ^ at) & ifLess;
    least = (least + (gain & ifLess)) | 0;
  }
  return best;
}

/** Follows the rank 0 through `random.permutation`. */
function placeOfFirstRank(count: number, { state }: Run): number {
  let first = 0;
  for (let placed = 1; placed < count; placed++)
    if (placed - below(placed + 1, state) === first) first = placed;
  return first;
}

export const KERNELS: Readonly<Partial<Record<AlgorithmId, Kernel>>> = {
  ranking: rankingKernel,
  first: greedyKernel(() => 0),
  last: greedyKernel((count) => count - 1),
  random: greedyKernel((count, { state }) => below(count, state)),
  rotating: greedyKernel((count, _, vertex) => vertex % count),
  'least-seen': greedyKernel((count, run) => leastSeen(count, run, 1)),
  'most-seen': greedyKernel((count, run) => leastSeen(count, run, -1)),
  'ranking-afresh': greedyKernel(placeOfFirstRank),
};
