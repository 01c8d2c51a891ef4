import type { Graph, Matching } from '../graph/graph.ts';

/** What an online algorithm knows when a vertex arrives. */
export interface Arrival {
  readonly vertex: number;
  /** Its exposed neighbours, in increasing order. */
  readonly exposed: readonly number[];
  /** For each offline vertex, how many earlier arrivals were its neighbours. */
  readonly timesSeen: readonly number[];
}

/** Picks one of `arrival.exposed`, which is never empty. */
export type GreedyRule = (arrival: Arrival) => number;

export interface MatchingStep {
  readonly vertex: number;
  readonly exposed: readonly number[];
  readonly partner: number | null;
}

/** The first of the items with the least key. */
export const leastBy = (items: readonly number[], key: (item: number) => number): number =>
  items.reduce((best, item) => (key(item) < key(best) ? item : best));

export const greedyRules = {
  first: ({ exposed }) => exposed[0],
  last: ({ exposed }) => exposed[exposed.length - 1],
  rotating: ({ exposed, vertex }) => exposed[vertex % exposed.length],
  'least seen': ({ exposed, timesSeen }) => leastBy(exposed, (v) => timesSeen[v]),
  'most seen': ({ exposed, timesSeen }) => leastBy(exposed, (v) => -timesSeen[v]),
} satisfies Record<string, GreedyRule>;

export type GreedyRuleName = keyof typeof greedyRules;

export function greedyTrace(graph: Graph, rule: GreedyRule = greedyRules.first): MatchingStep[] {
  const taken = new Array<boolean>(graph.offline).fill(false);
  const timesSeen = new Array<number>(graph.offline).fill(0);
  return graph.neighbours.map((row, vertex) => {
    const exposed = row.filter((v) => !taken[v]);
    const partner = exposed.length > 0 ? rule({ vertex, exposed, timesSeen }) : null;
    if (partner !== null) taken[partner] = true;
    for (const v of row) timesSeen[v]++;
    return { vertex, exposed, partner };
  });
}

export const greedy = (graph: Graph, rule?: GreedyRule): Matching =>
  greedyTrace(graph, rule).map((step) => step.partner);
