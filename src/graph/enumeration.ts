import { range } from '../numbers/counting.ts';
import type { Graph } from './graph.ts';

type Slot = 'always' | 'never' | 'free';

/** Every way to fill the free slots, fewest edges first, so that the first counterexample is a smallest one. */
function* fillings(online: number, offline: number, slot: (u: number, v: number) => Slot): Generator<Graph> {
  const columns = range(0, offline - 1);
  const present = range(0, online - 1).map((u) => columns.map((v) => slot(u, v) === 'always'));
  const free = present.flatMap((_, u) => columns.filter((v) => slot(u, v) === 'free').map((v) => [u, v]));

  function* choose(count: number, from: number): Generator<Graph> {
    if (count === 0) {
      yield { offline, neighbours: present.map((row) => columns.filter((v) => row[v])) };
      return;
    }
    for (let index = from; index + count <= free.length; index++) {
      const [u, v] = free[index];
      present[u][v] = true;
      yield* choose(count - 1, index + 1);
      present[u][v] = false;
    }
  }
  for (let count = 0; count <= free.length; count++) yield* choose(count, 0);
}

/** All of G_n up to renaming the offline side: the 2^(n(n−1)) graphs that contain the diagonal. */
export const allGraphs = (n: number): Generator<Graph> =>
  fillings(n, n, (u, v) => (u === v ? 'always' : 'free'));

/** The 2^(n(n−1)/2) graphs that contain the diagonal and no backward edge. */
export const triangularGraphs = (n: number): Generator<Graph> =>
  fillings(n, n, (u, v) => (u === v ? 'always' : v > u ? 'free' : 'never'));

export const rectangularGraphs = (online: number, offline: number): Generator<Graph> =>
  fillings(online, offline, () => 'free');
