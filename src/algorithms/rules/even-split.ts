import type { Pourer } from '../interface.ts';

// Each arrival offers all its neighbours equal shares of one
// unit. What does not fit is wasted.
export default function evenSplit(): Pourer {
  return {
    pour({ neighbours, loads }) {
      const share = 1 / neighbours.length;
      return neighbours.map((v) => Math.min(share, 1 - loads[v]));
    },
  };
}
