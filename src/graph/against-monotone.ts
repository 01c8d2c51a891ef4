import { type Graph, hasEdge } from './graph.ts';

/** The edges that a square graph lacks or adds, against MonotoneG. Those it adds are backward. */
export const changesFromMonotone = (graph: Graph): [u: number, v: number][] =>
  graph.neighbours.flatMap((_, u) =>
    graph.neighbours.flatMap((_, v): [number, number][] => (hasEdge(graph, u, v) === v >= u ? [] : [[u, v]])),
  );

export const isMonotone = (graph: Graph): boolean => changesFromMonotone(graph).length === 0;
