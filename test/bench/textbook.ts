import type { Graph } from '../../src/graph/graph.ts';

/**
 * Ranking as the textbook has it: each arrival looks at all its neighbours for the exposed one of least rank.
 * It gets flat typed arrays and allocates nothing, so that the comparison is with the method, not with slack code.
 */
export function textbookMatcher({ neighbours, offline }: Graph): (rank: Int32Array) => number {
  const edges = Int32Array.from(neighbours.flat());
  const starts = new Int32Array(neighbours.length + 1);
  neighbours.forEach((row, u) => (starts[u + 1] = starts[u] + row.length));
  const taken = new Uint8Array(offline);
  return (rank) => {
    taken.fill(0);
    let size = 0;
    for (let u = 0; u < neighbours.length; u++) {
      let best = -1;
      let bestRank = offline;
      for (let edge = starts[u], end = starts[u + 1]; edge < end; edge++) {
        const v = edges[edge];
        if (taken[v] === 0 && rank[v] < bestRank) {
          best = v;
          bestRank = rank[v];
        }
      }
      if (best < 0) continue;
      taken[best] = 1;
      size++;
    }
    return size;
  };
}
