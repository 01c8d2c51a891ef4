import type { PackedGraph } from './packed-graph.ts';

/** The size of Ranking's matching under a rank order of the packed graph's offline vertices. */
export type Matcher = (order: Int32Array) => number;

/** In the dual order: each offline vertex stops at its first exposed neighbour. */
export function createMatcher({ online, starts, neighbours }: PackedGraph): Matcher {
  const matched = new Uint8Array(online);
  return (order) => {
    matched.fill(0);
    let size = 0;
    for (let rank = 0; rank < order.length; rank++) {
      const v = order[rank];
      for (let edge = starts[v], end = starts[v + 1]; edge < end; edge++) {
        if (matched[neighbours[edge]] === 1) continue;
        matched[neighbours[edge]] = 1;
        size++;
        break;
      }
    }
    return size;
  };
}
