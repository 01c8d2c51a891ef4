import { balance } from '../../../src/algorithms/balance.ts';
import { contenderFor } from '../../../src/analysis/contender-for.ts';
import type { Contender } from '../../../src/analysis/expectation/contender.ts';
import type { Arrivals } from '../../../src/analysis/expectation/limits.ts';
import { monotoneRanking } from '../../../src/analysis/expectation/ranking/monotone-chain.ts';
import { LARGEST_EXHAUSTIVE } from '../../../src/analysis/worst-case/limits.ts';
import { type WorstGraph, worstGraph } from '../../../src/analysis/worst-case/worst-graph.ts';
import { monotoneGraph } from '../../../src/graph/families.ts';
import type { Graph } from '../../../src/graph/graph.ts';
import { range } from '../../../src/numbers/counting.ts';
import { randomPermutation, seededRandom } from '../../../src/numbers/random.ts';
import type { Report } from '../../jobs/protocol.ts';
import { withCode } from './contender.ts';

export interface WorstRequest {
  readonly source: string;
  readonly arrivals: Arrivals;
  readonly upTo: number;
}

export interface Run {
  /** The arrivals, in the order in which they came. */
  readonly order: readonly number[];
  /** For each of them, the amount on each of its edges. */
  readonly amounts: readonly (readonly number[])[];
}

export interface WorstCase extends WorstGraph {
  readonly pours: boolean;
  /** The guarantee of Ranking at this size, or of Balance if the code pours, where it is known. */
  readonly rival: number | null;
  /** From all the runs so far. */
  readonly warnings: readonly string[];
  /** Some that differ, to step through. */
  readonly runs: readonly Run[];
}

const RUNS_TRIED = 20;

function someRuns(contender: Contender, graph: Graph, arrivals: Arrivals): Run[] {
  const n = graph.offline;
  const runs = range(1, RUNS_TRIED).map((seed) => {
    const order = arrivals === 'random' ? randomPermutation(n, seededRandom(seed)) : range(0, n - 1);
    return {
      order,
      amounts: contender.amounts({ offline: n, neighbours: order.map((u) => graph.neighbours[u]) }, seed),
    };
  });
  return [...new Map(runs.map((run) => [JSON.stringify(run), run])).values()];
}

/** In the given order MonotoneG is worst: for Balance by Theorem 7, and for Ranking by the search of every size on this page. */
function rivalGuarantee(
  pours: boolean,
  n: number,
  arrivals: Arrivals,
  onProgress: () => void,
): number | null {
  if (arrivals === 'given') return (pours ? balance(monotoneGraph(n)) : monotoneRanking(n)).toNumber();
  if (n > LARGEST_EXHAUSTIVE) return null;
  return worstGraph(contenderFor(pours ? 'balance' : 'ranking'), n, { arrivals, onProgress }).size.value;
}

/** For n = 1, 2, …, each reported as it is found. */
export function worstCases(
  { source, arrivals, upTo }: WorstRequest,
  report: Report<WorstCase[]>,
): Promise<WorstCase[]> {
  const found: WorstCase[] = [];
  const onProgress = (): void => report.often(() => found);
  return withCode(source, onProgress, (contender) => {
    for (const n of range(1, upTo)) {
      const worst = worstGraph(contender, n, { arrivals });
      const pours = contender.form() === 'pour';
      found.push({
        ...worst,
        pours,
        rival: rivalGuarantee(pours, n, arrivals, onProgress),
        runs: someRuns(contender, worst.graph, arrivals),
        warnings: contender.warnings(),
      });
      report.now(found);
    }
    return found;
  });
}
