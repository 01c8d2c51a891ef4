import { TOLERANCE } from '../algorithms/replay/protocol.ts';
import { type ExactScorer, unsampledSize } from '../analysis/expectation/exact-size.ts';
import { DEFAULT_EXACT_BUDGET } from '../analysis/expectation/limits.ts';
import { isSampled, type SampledSize, type Size } from '../analysis/expectation/size.ts';
import { LimitError } from '../basics/errors.ts';
import { monotoneGraph } from '../graph/families.ts';
import type { Graph } from '../graph/graph.ts';
import { Enclosure } from '../numbers/enclosure.ts';
import { Rational } from '../numbers/rational.ts';
import type { Real } from '../numbers/real.ts';
import { perGraph, perKey } from './memo.ts';
import {
  type Arguments,
  type Context,
  type FurtherMethod,
  ofSize,
  size,
  type SymbolEntry,
  type Tools,
} from './symbols/entry.ts';

/** As much of a contender as its symbols need. */
type Scored = ExactScorer & { readonly name: string; spent(): number };

const SAMPLING: FurtherMethod = {
  name: 'sampling',
  computation: 'Past a budget of work, seeded runs give an interval.',
  source: 'analysis/expectation/expected-size.ts',
};

const REPLAY = {
  computation: 'Its code is run under every outcome of its draws, in exact fractions.',
  source: 'algorithms/replay/referee.ts',
  furtherMethods: [SAMPLING],
};

const TRIALS = 10_000;
/** A check meets small graphs by the hundred, so each gets fewer trials. */
const SMALL_GRAPH = { offline: 10, trials: 1000 };
const LARGEST_ON_DN = 8;
/** Enough to replay Ranking on all of D₆ in the sandbox. */
const EFFORT_ON_DN = 5;
/** Running an algorithm's code is counted in finer units than a formula's arithmetic. */
const FINE_UNITS = 1000;

export function toReal(found: Size | SampledSize, { work, use }: Context): Real {
  if (found.exact !== null) return Rational.parse(found.exact);
  if (!isSampled(found)) {
    work.relyOn('numeric', `floating point, tolerance ${TOLERANCE}`);
    return Enclosure.between(found.value - TOLERANCE, found.value + TOLERANCE, true);
  }
  use(SAMPLING);
  work.relyOn('sampled', `${found.trials} trials, seed ${found.seed}, ${100 * found.confidence}% confidence`);
  return Enclosure.between(found.interval[0], found.interval[1], false);
}

interface Finding {
  readonly found: Size | SampledSize;
  /** Charged whenever it is used, so that a limit does not depend on what is remembered. */
  readonly cost: number;
}

function find(scorer: Scored, graph: Graph, renamed: boolean, { sample }: Tools): Finding {
  const before = scorer.spent();
  const question = { scorer, graph, renamed };
  const found =
    unsampledSize(question, (renamed ? EFFORT_ON_DN : 1) * DEFAULT_EXACT_BUDGET) ??
    sample?.(question, !renamed && graph.offline <= SMALL_GRAPH.offline ? SMALL_GRAPH.trials : TRIALS);
  if (!found) throw new LimitError('an expected size is out of exact reach');
  return { found, cost: (scorer.spent() - before) / FINE_UNITS };
}

interface Memory {
  onGraph(graph: Graph, tools: Tools): Finding;
  onDn(n: number, tools: Tools): Finding;
}

const memories = new WeakMap<Scored, Memory>();

function memoryOf(scorer: Scored): Memory {
  if (!memories.has(scorer)) {
    memories.set(scorer, {
      onGraph: perGraph((graph, tools: Tools) => find(scorer, graph, false, tools)),
      onDn: perKey((n: number, tools: Tools) => find(scorer, monotoneGraph(n), true, tools)),
    });
  }
  return memories.get(scorer)!;
}

/** The two symbols of an algorithm: its expected size on G, and on Dₙ. */
export function symbolsOf(
  id: string,
  tex: string,
  name: string,
  scorerIn: (given: Arguments) => Scored,
): [onGraph: SymbolEntry, onDn: SymbolEntry] {
  const shared = { reads: tex === 'A' ? (['A'] as const) : [], page: '/model/', ...REPLAY };
  return [
    {
      ...shared,
      id: `${id}-on-graph`,
      notation: `\\rho_n(${tex}, G)`,
      parameters: ['n', 'G'],
      meaning: `The expected size of the matching that ${name} makes on the graph G, whose maximum matching has size n.`,
      compute(given, context) {
        const { found, cost } = memoryOf(scorerIn(given)).onGraph(ofSize(given), context);
        context.work.spend(cost);
        return toReal(found, context);
      },
    },
    {
      ...shared,
      id: `${id}-on-dn`,
      notation: `\\rho_n(${tex}, D_n)`,
      parameters: ['n'],
      meaning: `The expected size of the matching that ${name} makes on a graph drawn from Dₙ.`,
      computation: `On the graph of every permutation τ: ${REPLAY.computation.replace('Its', 'its')}`,
      largestN: LARGEST_ON_DN,
      compute(given, context) {
        const { found, cost } = memoryOf(scorerIn(given)).onDn(size(given.n, LARGEST_ON_DN), context);
        context.pay(`${id} ${scorerIn(given).name} ${given.n}`, cost);
        return toReal(found, context);
      },
    },
  ];
}
