import { greedyTrap, monotoneGraph } from '../../graph/families.ts';
import { createGraph, type Graph } from '../../graph/graph.ts';
import { range } from '../../numbers/counting.ts';
import { MAX_SEED, type Random } from '../../numbers/random.ts';
import type { Contender } from '../expectation/contender.ts';

/** The work to spend on watching the algorithm, and the most runs to watch before each arrival. */
const WATCH_BUDGET = 20_000_000;
const MOST_WATCHED = 64;

const mirrored = ({ offline, neighbours }: Graph): Graph =>
  createGraph(
    neighbours.map((row) => row.map((v) => offline - 1 - v)),
    offline,
  );

/** Karp, Vazirani and Vazirani's trap for Random: the early arrivals also see all that the late ones need. */
function decoyGraph(n: number): Graph {
  const half = Math.floor(n / 2);
  return createGraph(
    range(0, n - 1).map((u) => (u < half ? [u, ...range(half, n - 1)] : [u])),
    n,
  );
}

/** A graph of Dₙ made to measure: each arrival withdraws the vertex that the algorithm is expected to have given least. */
function tailoredGraph(contender: Contender, n: number, random: Random): Graph {
  const runs = Math.min(MOST_WATCHED, Math.ceil(WATCH_BUDGET / n / contender.runCost(monotoneGraph(n))));
  const neighbours = [range(0, n - 1)];
  while (neighbours.length < n) {
    const soFar = { offline: n, online: n, neighbours: [...neighbours] };
    const given = new Array<number>(n).fill(0);
    for (let run = 0; run < runs; run++) {
      const amounts = contender.amounts(soFar, random.below(MAX_SEED));
      neighbours.forEach((row, u) => row.forEach((v, place) => (given[v] += amounts[u][place])));
    }
    const active = neighbours.at(-1)!;
    const withdrawn = active.reduce((least, v) => (given[v] < given[least] ? v : least));
    neighbours.push(active.filter((v) => v !== withdrawn));
  }
  return { offline: n, neighbours };
}

/** Graphs of Gₙ from which a local search starts. */
export function hardGraphs(contender: Contender, n: number, random: Random): Graph[] {
  const known = [monotoneGraph(n), greedyTrap(n), decoyGraph(n)];
  return [...known, ...known.map(mirrored), tailoredGraph(contender, n, random)];
}
