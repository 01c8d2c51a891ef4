import type { Graph } from '../graph/graph.ts';
import { Rational } from '../numbers/rational.ts';
import { pour } from './pour.ts';

export interface BalanceStep {
  readonly vertex: number;
  /** The level to which the arrival raises its neighbours. */
  readonly level: Rational;
  /** The total weight it places on its edges: 1, unless all its neighbours fill up. */
  readonly poured: Rational;
  /** The load of every offline vertex after this arrival. */
  readonly loads: readonly Rational[];
}

const emptyLoads = (graph: Graph): Rational[] => new Array<Rational>(graph.offline).fill(Rational.ZERO);

export function balanceTrace(graph: Graph): BalanceStep[] {
  const loads = emptyLoads(graph);
  return graph.neighbours.map((row, vertex) => ({ vertex, ...pour(loads, row), loads: [...loads] }));
}

/** The size of Balance's fractional matching. */
export function balance(graph: Graph): Rational {
  const loads = emptyLoads(graph);
  return Rational.sum(graph.neighbours.map((row) => pour(loads, row).poured));
}

/** The weight that Balance puts on the edge from u to v. */
export const edgeWeight = (steps: readonly BalanceStep[], u: number, v: number): Rational =>
  u === 0 ? steps[0].loads[v] : steps[u].loads[v].subtract(steps[u - 1].loads[v]);
