import { type Graph, transpose } from './graph.ts';

/** The connected components that have an edge. Each is renumbered, and keeps its order of arrival. */
export function* components(graph: Graph): Generator<Graph> {
  const columns = transpose(graph).neighbours;
  const reached = graph.neighbours.map((row) => row.length === 0);
  const place = columns.map(() => -1);
  for (let start = 0; start < reached.length; start++) {
    if (reached[start]) continue;
    reached[start] = true;
    const online = [start];
    const offline: number[] = [];
    for (const u of online) {
      for (const v of graph.neighbours[u]) {
        if (place[v] >= 0) continue;
        place[v] = offline.push(v);
        for (const other of columns[v]) {
          if (!reached[other]) online.push(other);
          reached[other] = true;
        }
      }
    }
    offline.sort((a, b) => a - b).forEach((v, index) => (place[v] = index));
    yield {
      offline: offline.length,
      neighbours: online.sort((a, b) => a - b).map((u) => graph.neighbours[u].map((v) => place[v])),
    };
  }
}
