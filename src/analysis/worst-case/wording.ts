import { counted } from '../../basics/wording.ts';
import { isSampled } from '../expectation/size.ts';
import type { WorstGraph } from './worst-graph.ts';

/** What the algorithm's guarantee does not exceed. A sample's mean may lie below it, so its interval is used. */
export const upperBoundOf = ({ size }: WorstGraph): number =>
  isSampled(size) ? size.interval[1] : size.value;

/** How far a worst graph can be trusted. */
export function searchWords(worst: WorstGraph, seed: number): string {
  const { exhaustive, graph, size } = worst;
  if (exhaustive) {
    const graphs = `graph with a perfect matching and ${counted(graph.offline, 'vertex', 'vertices')} a side`;
    return size.exact === null
      ? `No ${graphs} is worse, in floating point.`
      : `Every ${graphs} was scored exactly.`;
  }
  const search = `a local search (seed ${seed}) found it, and a worse graph may exist.`;
  if (!isSampled(size)) return `This is an upper bound on the guarantee: ${search}`;
  const most = Math.ceil(1000 * upperBoundOf(worst)) / 1000;
  return `This size is a sample, and may lie on either side of the true one. With ${100 * size.confidence}% confidence the guarantee is at most ${most}. As for the graph, ${search}`;
}
