import type { Graph } from '../../graph/graph.ts';

/** The offline vertices that have an edge, each with its neighbours in order of arrival, in flat arrays. */
export interface PackedGraph {
  readonly online: number;
  /** The neighbours of offline vertex v are `neighbours[starts[v]]` up to `neighbours[starts[v + 1]]`. */
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
}

/** `allocate` lets a caller put the arrays in memory that threads share. */
export function packGraph(
  graph: Graph,
  allocate = (length: number): Int32Array => new Int32Array(length),
): PackedGraph {
  const rows = graph.neighbours.filter((row) => row.length > 0);
  const cursor = new Int32Array(graph.offline);
  for (const row of rows) for (const v of row) cursor[v]++;

  const starts = allocate(cursor.reduce((count, degree) => count + Math.sign(degree), 1));
  let count = 0;
  cursor.forEach((degree, v) => {
    if (degree === 0) return;
    cursor[v] = starts[count++];
    starts[count] = cursor[v] + degree;
  });

  const neighbours = allocate(starts[count]);
  rows.forEach((row, u) => {
    for (const v of row) neighbours[cursor[v]++] = u;
  });
  return { online: rows.length, starts, neighbours };
}
