import { GROUP, type PackedGraph } from './packed-graph.ts';

const oneIfZero = (word: number): number => Math.clz32(word) >> 5;

/**
 * The size of Ranking's matching under a rank order of the packed graph's offline vertices, found in the dual
 * order: each stops at its first exposed neighbour. `exposed` is room for a bit for each online vertex.
 */
export function matchInOrder({ starts, pairs }: PackedGraph, order: Int32Array, exposed: Int32Array): number {
  exposed.fill(-1);
  let size = 0;
  for (let rank = 0; rank < order.length; rank++) {
    const v = order[rank];
    // Mispredicted branches are the main cost, so there is one branch for four words.
    for (let at = starts[v], end = starts[v + 1]; at < end; at += GROUP) {
      const one = pairs[at + 1] & exposed[pairs[at]];
      const two = one | (pairs[at + 3] & exposed[pairs[at + 2]]);
      const three = two | (pairs[at + 5] & exposed[pairs[at + 4]]);
      if ((three | (pairs[at + 7] & exposed[pairs[at + 6]])) === 0) continue;
      const first = at + 2 * (oneIfZero(one) + oneIfZero(two) + oneIfZero(three));
      const choices = pairs[first + 1] & exposed[pairs[first]];
      exposed[pairs[first]] ^= choices & -choices;
      size++;
      break;
    }
  }
  return size;
}
