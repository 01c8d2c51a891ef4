import { range } from '../numbers/counting.ts';
import { type Random, randomPermutation } from '../numbers/random.ts';
import { createGraph, type Graph } from './graph.ts';

/** MonotoneG: arrival i sees the offline vertices i, i + 1, …, n − 1. */
export const monotoneGraph = (n: number): Graph => ({
  offline: n,
  neighbours: range(0, n - 1).map((u) => range(u, n - 1)),
});

/** The graph of D_n for the permutation τ: arrival i sees τ(i), τ(i + 1), …. */
export const permutedMonotoneGraph = (tau: readonly number[]): Graph =>
  createGraph(
    tau.map((_, u) => tau.slice(u)),
    tau.length,
  );

export const drawFromDn = (n: number, random: Random): Graph =>
  permutedMonotoneGraph(randomPermutation(n, random));

/** The graph on which taking the first exposed neighbour matches only ⌈n/2⌉ vertices. */
export function greedyTrap(n: number): Graph {
  const half = Math.ceil(n / 2);
  return { offline: n, neighbours: range(0, n - 1).map((u) => range(0, (u < half ? n : half) - 1)) };
}

/** Each edge is present with probability `density`, independently. */
export const randomGraph = (online: number, offline: number, density: number, random: Random): Graph => ({
  offline,
  neighbours: range(0, online - 1).map(() => range(0, offline - 1).filter(() => random.unit() < density)),
});

/** A random graph with the diagonal added, so a member of G_n. */
export const randomPerfectGraph = (n: number, density: number, random: Random): Graph =>
  createGraph(
    randomGraph(n, n, density, random).neighbours.map((row, u) => [...row, u]),
    n,
  );
