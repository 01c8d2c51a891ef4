import { LimitError } from '../../basics/errors.ts';
import { edgeCount, type Graph } from '../../graph/graph.ts';
import { isHopeless, type Work } from '../../numbers/work.ts';
import type { OnlineAlgorithm } from '../interface.ts';
import { AlgorithmError, UNREPEATABLE } from './algorithm-error.ts';
import { createDice } from './dice.ts';
import { createHarness } from './harness.ts';
import {
  type Fault,
  type Form,
  type Harness,
  type Reply,
  type Request,
  type Tape,
  TOLERANCE,
  type Trial,
} from './protocol.ts';
import { type Choices, isFractionalRun, isIntegralRun, passes } from './runs.ts';
import { warningsIn } from './warnings.ts';

/** Whose code a harness runs: the site's, a reader's in the sandbox, or a function handed to the library. */
export type Origin = 'built-in' | 'sandbox' | 'function';

export type RunVisitor = (choices: Choices, numerator: bigint, denominator: bigint) => void;

/** In units of work, for each step of a run. A function is run twice. */
const STEP_COST: Record<Origin, number> = { 'built-in': 1.5, function: 3, sandbox: 22 };
const STEPS_A_REQUEST = 50_000;
/** A function with few runs is replayed further, until it has made about this many. */
const FEWEST_FUNCTION_RUNS = 32;

const IMPOSSIBLE: Fault = {
  kind: 'replay',
  arrival: null,
  message: 'What came back is not a run of an online algorithm on this graph.',
};

const stepsOf = (graph: Graph): number =>
  30 + edgeCount(graph) + 6 * graph.neighbours.length + 4 * graph.offline;

export const harnessHere = (algorithm: OnlineAlgorithm): Harness =>
  createHarness(() => algorithm, createDice(), { runs: 0, arrival: null }, TOLERANCE);

/** How much of the tree of outcomes lies before the tape, if the tree were evenly branched. */
const shareBefore = ({ outcomes, counts }: Tape): number =>
  outcomes.reduceRight((share, outcome, at) => (outcome + share) / counts[at], 0);

/** Asks a harness for runs, and takes nothing that comes back on trust. */
export class Referee {
  private readonly harness: Harness;
  private readonly origin: Origin;
  private readonly onWarning?: (warning: string) => void;
  private loaded: Graph | null = null;
  /** All the work that its runs have cost so far. */
  spent = 0;
  /** Null until the first run. */
  form: Form | null = null;
  /** Whether an arrival has been left unmatched beside an exposed neighbour, in any run so far. */
  hasPassed = false;
  readonly warnings = new Set<string>();

  constructor(harness: Harness, origin: Origin, onWarning?: (warning: string) => void) {
    this.onWarning = onWarning;
    this.harness = harness;
    this.origin = origin;
  }

  /** The work of one run. Sandboxed code can be measured, so it is run once to see. */
  runCost(graph: Graph): number {
    if (this.origin !== 'sandbox') return this.leastRunCost(graph);
    const before = this.spent;
    this.sample([{ graph, seed: [1, 2, 3, 4] }]);
    return this.spent - before;
  }

  private leastRunCost(graph: Graph): number {
    return STEP_COST[this.origin] * stepsOf(graph);
  }

  /** Visits the run under every sequence of outcomes. Throws a LimitError if they are too many, or endless. */
  replayAll(graph: Graph, work: Work, visit: RunVisitor): void {
    const cost = this.leastRunCost(graph);
    const [spentBefore, budget] = [work.spent, work.limit - work.spent];
    const count = Math.ceil(Math.min(STEPS_A_REQUEST / stepsOf(graph), Math.max(1, budget / cost)));
    const [numerators, denominators] = [[1n], [1n]];
    for (let tape: Tape = { outcomes: [], counts: [] }; ;) {
      const reply = this.ask({ tape, count, graph: this.unlessLoaded(graph) }, () => graph);
      if (reply.unbounded) throw new LimitError('the algorithm’s draws have no finite list of outcomes');
      const runs = this.runsIn(reply, () => graph);
      for (let run = 0, at = 0; run < reply.runs; run++) {
        let depth = Number(reply.odds[at++]);
        for (let fresh = Number(reply.odds[at++]); fresh > 0; fresh--, depth++) {
          numerators[depth + 1] = numerators[depth] * BigInt(reply.odds[at++]);
          denominators[depth + 1] = denominators[depth] * BigInt(reply.odds[at++]);
        }
        visit(runs[run], numerators[depth], denominators[depth]);
      }
      work.spent += reply.runs * cost + (reply.extraWork ?? 0);
      // An answer that is complete is kept, whatever it cost.
      if (!reply.next) return;
      tape = reply.next;
      work.spend(0);
      if (isHopeless(work.spent - spentBefore, shareBefore(tape), budget)) {
        throw new LimitError('the algorithm’s draws have too many outcomes to replay');
      }
    }
  }

  /** One run for each trial. The graphs are all of one size. */
  sample(trials: readonly Required<Trial>[]): Choices[] {
    const runs: Choices[] = [];
    while (runs.length < trials.length) {
      const count = Math.ceil(STEPS_A_REQUEST / stepsOf(trials[0].graph));
      const batch = trials.slice(runs.length, runs.length + count);
      const sent = batch.map(({ seed, graph }) => ({ seed, graph: this.unlessLoaded(graph) }));
      const reply = this.ask({ trials: sent, count: batch.length }, (run) => batch[run].graph);
      if (reply.runs < batch.length) this.loaded = null;
      runs.push(...this.runsIn(reply, (run) => batch[run].graph));
    }
    return runs;
  }

  private unlessLoaded(graph: Graph): Graph | undefined {
    return graph === this.loaded ? undefined : (this.loaded = graph);
  }

  private ask(request: Request, graphOf: (run: number) => Graph): Reply {
    const reply = this.harness(request);
    const { fault, runs, choices } = reply;
    this.spent += runs * this.leastRunCost(graphOf(0)) + (reply.extraWork ?? 0);
    this.form ??= reply.form;
    if (fault) {
      this.loaded = null;
      const graph = graphOf(runs);
      // A missing name is the likeliest cause of whatever went wrong.
      const message = [fault.message, ...(reply.unknownNames ?? [])].join(' ');
      throw new AlgorithmError(
        fault.kind === 'replay' ? UNREPEATABLE : { ...fault, message },
        graph,
        this.form === 'pour' ? [] : choices.slice(runs * graph.neighbours.length),
      );
    }
    for (const warning of this.origin === 'built-in' ? [] : warningsIn(reply)) {
      if (!this.warnings.has(warning)) this.onWarning?.(warning);
      this.warnings.add(warning);
    }
    if (reply.unbounded) return reply;
    if (!(runs >= 1 && runs <= request.count)) throw new AlgorithmError(IMPOSSIBLE, graphOf(0));
    if (this.origin === 'function' && 'tape' in request) this.requireRepeatable(request, reply, graphOf(0));
    return reply;
  }

  /** The sandbox leaves code nowhere to keep a memory, but nothing can stop a plain function from having one. */
  private requireRepeatable(request: Request, reply: Reply, graph: Graph): void {
    const first = JSON.stringify(reply);
    let runs = 0;
    do {
      if (JSON.stringify(this.harness(request)) !== first) throw new AlgorithmError(UNREPEATABLE, graph);
      runs += reply.runs;
    } while (runs < FEWEST_FUNCTION_RUNS && runs * stepsOf(graph) < STEPS_A_REQUEST);
  }

  private runsIn({ runs, choices }: Reply, graphOf: (run: number) => Graph): Choices[] {
    const found: Choices[] = [];
    for (let start = 0; found.length < runs;) {
      const graph = graphOf(found.length);
      const length = this.form === 'pour' ? edgeCount(graph) : graph.neighbours.length;
      const run = choices.slice(start, (start += length));
      if (this.origin !== 'built-in' && !this.accepts(graph, run))
        throw new AlgorithmError(IMPOSSIBLE, graph);
      found.push(run);
    }
    return found;
  }

  private accepts(graph: Graph, run: Choices): boolean {
    if (this.form === 'pour') return isFractionalRun(graph, run);
    if (!isIntegralRun(graph, run)) return false;
    this.hasPassed ||= passes(graph, run);
    return this.form === 'choose' || !this.hasPassed;
  }
}
