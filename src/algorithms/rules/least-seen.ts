import type { GreedyRule } from '../interface.ts';

// Each arrival takes the exposed neighbour that the fewest
// earlier arrivals could have taken. A tie goes to the first.
// In the literature this is MinDegree.
export default function leastSeen(): GreedyRule {
  return ({ exposed, timesSeen }) =>
    exposed.reduce((best, v) =>
      timesSeen[v] < timesSeen[best] ? v : best,
    );
}
