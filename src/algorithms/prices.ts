import { filterEdges, type Graph, type Matching } from '../graph/graph.ts';
import { range } from '../numbers/counting.ts';
import { Rational } from '../numbers/rational.ts';
import { ranking, type RankOrder } from './ranking.ts';

export interface Market {
  /** The offline vertices from cheapest to dearest; a tie goes to the smaller index. */
  readonly order: RankOrder;
  readonly matching: Matching;
  /** For each offline vertex, its price if it sold, and otherwise 0. */
  readonly revenue: readonly Rational[];
  /** For each online vertex, 1 minus the price it paid, or 0 if it bought nothing. */
  readonly utility: readonly Rational[];
}

/** The price e^(w − 1) of a vertex that drew w, to nine decimals. For drawing; checks use exact prices. */
export const priceOfDraw = (w: number): Rational => Rational.of(Math.round(Math.exp(w - 1) * 1e9), 1e9);

/** Each arrival buys its cheapest unsold neighbour. */
export function market(graph: Graph, prices: readonly Rational[]): Market {
  const order = range(0, graph.offline - 1).sort((a, b) => prices[a].compare(prices[b]));
  const matching = ranking(graph, order);
  return {
    order,
    matching,
    revenue: prices.map((price, v) => (matching.includes(v) ? price : Rational.ZERO)),
    utility: matching.map((v) => (v === null ? Rational.ZERO : Rational.ONE.subtract(prices[v]))),
  };
}

/** What u pays when v is taken off the market, or 1 if it then buys nothing. */
export function criticalPrice(graph: Graph, prices: readonly Rational[], u: number, v: number): Rational {
  const withoutV = filterEdges(graph, (_, other) => other !== v);
  const bought = market(withoutV, prices).matching[u];
  return bought === null ? Rational.ONE : prices[bought];
}
