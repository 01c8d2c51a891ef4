import { AlgorithmError, UNREPEATABLE } from '../../algorithms/replay/algorithm-error.ts';
import { LimitError } from '../../basics/errors.ts';
import type { Graph } from '../../graph/graph.ts';
import { MAX_SEED, seededRandom } from '../../numbers/random.ts';
import { Work } from '../../numbers/work.ts';
import type { Contender } from '../expectation/contender.ts';
import { exactExpectation } from '../expectation/exact-size.ts';
import { expectedSize } from '../expectation/expected-size.ts';
import { type Arrivals, DEFAULT_EXACT_BUDGET, DEFAULT_SEED } from '../expectation/limits.ts';
import { exactSize, type SampledSize, type Size } from '../expectation/size.ts';
import { type Candidate, descend } from './descent.ts';
import { worstOfAll } from './exhaustive.ts';
import { hardGraphs } from './hard-graphs.ts';
import { LARGEST_EXHAUSTIVE } from './limits.ts';

export interface WorstGraph {
  readonly graph: Graph;
  /** The algorithm's expected size on it. */
  readonly size: Size | SampledSize;
  /** Whether all of Gₙ was scored exactly. If not, `size` is only an upper bound on the algorithm's guarantee. */
  readonly exhaustive: boolean;
}

export interface WorstOptions {
  readonly arrivals?: Arrivals;
  readonly seed?: number;
  /** For the size on the graph found, where that is sampled. */
  readonly trials?: number;
  /** Multiplies every budget of work. */
  readonly effort?: number;
  /** Told what share of the search is done. */
  readonly onProgress?: (share: number) => void;
}

const EXHAUSTIVE_BUDGET = 4 * DEFAULT_EXACT_BUDGET;
const DESCENT_BUDGET = DEFAULT_EXACT_BUDGET / 3;
const DESCENTS = 2;
/** The work of making a graph and asking about it. */
const STEP_COST = 20_000;

/** How closely to look at a graph: at every step of a descent, and at the few that may be the worst. */
const QUICKLY = { effort: 0.004, trials: 200 };
const CLOSELY = { effort: 0.04, trials: 3000 };

/** Null if the algorithm has too many outcomes. */
export function searchAll(
  contender: Contender,
  n: number,
  { arrivals = 'given', effort = 1, onProgress }: WorstOptions,
): WorstGraph | null {
  try {
    const { graph, size } = worstOfAll(
      contender,
      n,
      arrivals,
      new Work(effort * EXHAUSTIVE_BUDGET),
      onProgress,
    );
    // Scored once more on its own, with its last arrival really run.
    const again = exactExpectation({ scorer: contender, graph, arrivals }, DEFAULT_EXACT_BUDGET);
    if (again && !again.equals(size)) throw new AlgorithmError(UNREPEATABLE, graph);
    const labelled = contender.form() === 'pour' ? { exact: null, value: size.toNumber() } : exactSize(size);
    return { graph, size: labelled, exhaustive: true };
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}

function searchLocally(contender: Contender, n: number, options: WorstOptions): WorstGraph {
  const { arrivals, effort = 1, seed = DEFAULT_SEED, trials, onProgress } = options;
  const random = seededRandom(seed);
  const budget = effort * DESCENT_BUDGET;
  const starts = hardGraphs(contender, n, random);
  const runCost = contender.runCost(starts[0]);
  let spent = 0;

  /** All graphs get the same trials, so that luck cancels when two are compared. */
  function scorer(look: typeof QUICKLY): (graph: Graph) => number {
    const affordable = Math.ceil((look.effort * DEFAULT_EXACT_BUDGET) / runCost);
    const sampling = {
      effort: look.effort,
      trials: Math.min(look.trials, affordable),
      seed: random.below(MAX_SEED),
      maximum: n,
    };
    function measure(graph: Graph): { value: number; cost: number } {
      const before = contender.spent();
      let exactWork = 0;
      const { value } = expectedSize(
        { scorer: contender, graph, arrivals },
        { ...sampling, onWork: (work) => (exactWork = work) },
      );
      return { value, cost: STEP_COST + Math.max(exactWork, contender.spent() - before) };
    }
    // A walk among small graphs meets few. Each visit is charged alike, so this saves time and changes no step.
    const known = new Map<string, ReturnType<typeof measure>>();
    return (graph) => {
      const key = graph.neighbours.join(';');
      const { value, cost } = known.get(key) ?? known.set(key, measure(graph)).get(key)!;
      spent += cost;
      onProgress?.(Math.min(1, spent / budget));
      return value;
    };
  }
  const ranked = (graphs: readonly Graph[], score: (graph: Graph) => number): Candidate[] =>
    graphs.map((graph) => ({ graph, value: score(graph) })).sort((a, b) => a.value - b.value);

  const quickly = scorer(QUICKLY);
  const best = ranked(starts, quickly).slice(0, DESCENTS);
  const ends = best.map((start, done) =>
    descend(start, quickly, random, () => spent < ((done + 1) / DESCENTS) * budget),
  );
  const finalists = new Set([starts[0], ...[...best, ...ends].map(({ graph }) => graph)]);
  const [{ graph }] = ranked([...finalists], scorer(CLOSELY));
  // The trials that chose the graph were lucky for it, so its interval needs fresh ones.
  return {
    graph,
    size: expectedSize({ scorer: contender, graph, arrivals }, { effort, trials, seed }),
    exhaustive: false,
  };
}

/** The graph of Gₙ on which an algorithm does worst, or past the reach of exact search the worst that a seeded search finds. */
export const worstGraph = (contender: Contender, n: number, options: WorstOptions = {}): WorstGraph =>
  (n <= LARGEST_EXHAUSTIVE && searchAll(contender, n, options)) || searchLocally(contender, n, options);
