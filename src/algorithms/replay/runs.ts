import type { Graph } from '../../graph/graph.ts';
import { TOLERANCE } from './protocol.ts';

/** One run: each arrival's partner or −1, or if the algorithm pours, the amount on each edge in turn. */
export type Choices = readonly number[];

/** Whether each arrival took an exposed neighbour, or none. */
export function isIntegralRun({ neighbours, offline }: Graph, choices: Choices): boolean {
  const taken = new Array<boolean>(offline).fill(false);
  return neighbours.every((row, u) => {
    const v = choices[u];
    return v === -1 || (row.includes(v) && !taken[v] && (taken[v] = true));
  });
}

/** Whether an arrival of this integral run took nothing, though it had an exposed neighbour. */
export function passes({ neighbours, offline }: Graph, choices: Choices): boolean {
  const taken = new Array<boolean>(offline).fill(false);
  return neighbours.some((row, u) => {
    if (choices[u] === -1) return row.some((v) => !taken[v]);
    taken[choices[u]] = true;
    return false;
  });
}

/** Whether no amount is negative, and no vertex of either side has more than 1 on its edges. */
export function isFractionalRun({ neighbours, offline }: Graph, amounts: Choices): boolean {
  const loads = new Array<number>(offline).fill(0);
  let edge = 0;
  return neighbours.every((row) => {
    let poured = 0;
    return row.every((v) => {
      const amount = amounts[edge++];
      const fuller = Math.max((poured += amount), (loads[v] += amount));
      return typeof amount === 'number' && amount >= 0 && fuller <= 1 + TOLERANCE;
    });
  });
}
