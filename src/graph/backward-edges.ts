import { filterEdges, type Graph } from './graph.ts';

/** The last arrival with an edge to an offline vertex of smaller index, or −1 if there is none. */
export const lastBackwardVertex = (graph: Graph): number =>
  graph.neighbours.findLastIndex((row, u) => row.length > 0 && row[0] < u);

export function withoutLastBackwardEdges(graph: Graph): Graph {
  const last = lastBackwardVertex(graph);
  return filterEdges(graph, (u, v) => u !== last || v >= u);
}

export const withoutBackwardEdges = (graph: Graph): Graph => filterEdges(graph, (u, v) => v >= u);
