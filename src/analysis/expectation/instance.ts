import type { Graph } from '../../graph/graph.ts';
import { permutations, range } from '../../numbers/counting.ts';
import type { ArrivalModel } from './limits.ts';

/** A graph, and the chance that is applied to it. */
export interface Instance {
  readonly graph: Graph;
  readonly arrivals?: ArrivalModel;
  /** Whether the offline vertices get their names at random, which turns MonotoneG into Dₙ. */
  readonly renamed?: boolean;
}

export const isAboutOneGraph = ({ arrivals = 'given', renamed }: Instance): boolean =>
  arrivals === 'given' && !renamed;

export function variant(
  { offline, neighbours }: Graph,
  order: ArrayLike<number> | null,
  names: ArrayLike<number> | null,
): Graph {
  const rows = order ? Array.from(order, (u) => neighbours[u]) : neighbours;
  return {
    offline,
    neighbours: names ? rows.map((row) => row.map((v) => names[v]).sort((a, b) => a - b)) : rows,
  };
}

function* ordersOf(online: number, arrivals: ArrivalModel | undefined): Generator<number[] | null> {
  if (arrivals !== 'iid') return yield* arrivals === 'random' ? permutations(online) : [null];
  for (let code = 0; code < online ** online; code++)
    yield range(0, online - 1).map((digit) => Math.floor(code / online ** digit) % online);
}

/** The equally likely graphs that a question averages over. */
export function* variantsOf({ graph, arrivals, renamed }: Instance): Generator<Graph> {
  for (const order of ordersOf(graph.neighbours.length, arrivals)) {
    for (const names of renamed ? permutations(graph.offline) : [null]) yield variant(graph, order, names);
  }
}

/** Infinity where a double cannot hold it. */
export function variantCount({ graph, arrivals = 'given', renamed }: Instance): number {
  const orders = (items: number): number => range(1, Math.min(items, 171)).reduce((a, b) => a * b, 1);
  const online = graph.neighbours.length;
  return (
    { given: 1, random: orders(online), iid: online ** online }[arrivals] *
    (renamed ? orders(graph.offline) : 1)
  );
}
