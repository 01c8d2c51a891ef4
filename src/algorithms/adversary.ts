import type { Graph, Matching } from '../graph/graph.ts';
import { range } from '../numbers/counting.ts';
import type { Beginning } from './replay/protocol.ts';

/**
 * The neighbours that the adaptive adversary gives the next arrival, having seen the moves so far.
 * The first ⌈n/2⌉ arrivals see everything. The rest see just the vertices those took, topped up to
 * ⌈n/2⌉ if the player declined a match, so that the graph still has a perfect matching.
 */
export function adversaryMove(n: number, moves: Matching): number[] {
  const half = Math.ceil(n / 2);
  const everything = range(0, n - 1);
  if (moves.length < half) return everything;
  const taken = moves.slice(0, half).filter((v) => v !== null);
  const spare = everything.filter((v) => !taken.includes(v));
  return [...taken, ...spare].slice(0, half).sort((a, b) => a - b);
}

/** The graph that the adversary builds against a deterministic player, given as its moves on any graph. */
export function adversaryGraph(n: number, play: (graph: Beginning) => Matching): Graph {
  const neighbours: number[][] = [];
  while (neighbours.length < n)
    neighbours.push(adversaryMove(n, play({ offline: n, online: n, neighbours: [...neighbours] })));
  return { offline: n, neighbours };
}
