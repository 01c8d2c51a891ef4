import type { QuickJSWASMModule } from 'quickjs-emscripten-core';
import { AlgorithmError } from '../algorithms/replay/algorithm-error.ts';
import { failed, type Fault, type Harness, type Reply, type Request } from '../algorithms/replay/protocol.ts';
import { grouped } from '../basics/wording.ts';
import { edgeCount, type Graph } from '../graph/graph.ts';
import type { Log, Progress } from './guest.ts';
import { GuestError, Interpreter, lineIn, loadEngine, PASSED } from './interpreter.ts';
import {
  DEEPEST_CALLS,
  MAX_GRAPH_SIZE,
  MAX_MEGABYTES,
  MAX_STACK_BYTES,
  STEPS_A_RUN,
  STEPS_AN_EDGE,
} from './limits.ts';
import { onSandboxLoaded } from './loaded.ts';
import { toFunctionBody, withLineMarks } from './prepare-source.ts';

/** In units of work. */
const STEP_COST = 2.5;
/** Enough to get back into an endless loop, and see which it is. */
const STEPS_TO_LOCATE = 1_000_000;

export interface Sandbox {
  readonly harness: Harness;
  /** What the code has written to `console` since the last call. */
  takeLog(): Log;
}

const OUT_OF_MEMORY = `The code needed more than ${MAX_MEGABYTES} MB of memory. Look for something that grows without end.`;
const TOO_DEEP = `The calls are nested too deeply: the sandbox has room for about ${DEEPEST_CALLS}. Look for a recursion that never ends, or write a deep one as a loop.`;

const sizeOf = (graph: Graph): number => graph.offline + graph.neighbours.length + edgeCount(graph);

const graphIn = (request: Request, run: number): Graph | undefined =>
  'tape' in request ? request.graph : request.trials.slice(0, run + 1).findLast(({ graph }) => graph)?.graph;

const isWreck = (error: unknown): boolean =>
  error instanceof RangeError || error instanceof WebAssembly.RuntimeError || error instanceof GuestError;

/** In the reader's terms, and with the reader's line. */
function explained({ stack, ...fault }: Fault, isMemoryFull: boolean): Fault {
  const line = fault.line ?? lineIn(stack);
  // With no room left even for an error, QuickJS throws null.
  if (
    /out of memory|string too long/.test(fault.message) ||
    (isMemoryFull && /threw null/.test(fault.message))
  )
    return { ...fault, line, kind: 'limit', message: OUT_OF_MEMORY };
  if (/stack overflow/.test(fault.message)) return { ...fault, line, kind: 'limit', message: TOO_DEEP };
  const isFrozen = /is read-only|not extensible/.test(fault.message);
  const hint = isFrozen
    ? '. Globals are frozen, since no state may survive a run: declare a variable in the outer function.'
    : '';
  return { ...fault, line, message: fault.message + hint };
}

class QuickSandbox implements Sandbox {
  private readonly engine: QuickJSWASMModule;
  private readonly body: string;
  private readonly interpreter: Interpreter;
  private graph: Graph = { offline: 0, neighbours: [] };
  private size = 0;
  /** Set once the engine itself has been thrown out of a call, and can no longer be trusted. */
  private wreck: Fault | null = null;

  constructor(engine: QuickJSWASMModule, body: string) {
    this.engine = engine;
    this.body = body;
    this.interpreter = new Interpreter(engine, body);
  }

  readonly harness: Harness = (request) => {
    if (this.wreck) return failed(this.wreck);
    const given = graphIn(request, 0);
    if (given) [this.graph, this.size] = [given, sizeOf(given)];
    if (this.size > MAX_GRAPH_SIZE) {
      const message = `Your own code runs on graphs of up to ${grouped(MAX_GRAPH_SIZE)} vertices and edges. Use a smaller graph, or the library.`;
      return failed({ kind: 'limit', message, arrival: null });
    }
    try {
      const reply = this.play(request);
      this.graph = graphIn(request, request.count - 1) ?? this.graph;
      return reply;
    } catch (error) {
      if (!isWreck(error)) throw error;
      const isTooDeep = error instanceof RangeError;
      this.wreck = { kind: 'limit', message: isTooDeep ? TOO_DEEP : OUT_OF_MEMORY, arrival: null };
      return (isTooDeep && this.withShortStack(request)) || failed(this.wreck);
    }
  };

  takeLog(): Log {
    return this.wreck ? { lines: [], dropped: 0 } : this.interpreter.ask('log');
  }

  private play(request: Request): Reply {
    const mostSteps = STEPS_A_RUN + STEPS_AN_EDGE * this.size;
    try {
      const reply = this.interpreter.ask<Reply>({ play: request }, mostSteps);
      const extraWork = STEP_COST * this.interpreter.steps;
      return reply.fault
        ? { ...reply, fault: this.located(this.explained(reply.fault), request, reply.runs) }
        : { ...reply, extraWork };
    } catch (error) {
      if (!(error instanceof GuestError)) throw error;
      const { runs, arrival } = this.interpreter.ask<Progress>('progress');
      // The limit is on one run. Those before it are asked for again, and it will be the first of the next request.
      if (runs > 0) return this.play(this.withGraph({ ...request, count: Math.ceil(runs / 2) }));
      const endless = `One run took more than ${grouped(mostSteps)} steps, and was stopped. Look for a loop that never ends.`;
      const fault: Fault = {
        kind: 'limit',
        message: error.interrupted ? endless : error.message,
        arrival,
        line: error.line,
      };
      return failed(
        error.interrupted
          ? this.located(fault, request, 0, true)
          : this.located(this.explained(fault), request, 0),
      );
    }
  }

  /**
   * Once a browser has optimised the engine, its own stack can run out first, which leaves no line or arrival.
   * With half the room, the engine is the one to notice.
   */
  private withShortStack(request: Request): Reply | null {
    try {
      const short = new Interpreter(this.engine, this.body, MAX_STACK_BYTES / 2);
      const reply = short.ask<Reply>({ play: this.withGraph(request) }, STEPS_A_RUN);
      const fault = reply.fault && this.explained(reply.fault);
      return fault?.message === TOO_DEEP ? { ...reply, fault } : null;
    } catch (error) {
      if (isWreck(error)) return null;
      throw error;
    }
  }

  private explained(fault: Fault): Fault {
    return explained(fault, this.engine.getWasmMemory().buffer.byteLength > MAX_MEGABYTES * 1e6 * 0.8);
  }

  /** The request, no longer relying on the graph of the one before. */
  private withGraph(request: Request): Request {
    const { graph } = this;
    if ('tape' in request) return { ...request, graph };
    return { ...request, trials: request.trials.with(0, { ...request.trials[0], graph }) };
  }

  /** Neither a bad choice nor an endless loop leaves its line in a stack trace, so the run is repeated with marks. */
  private located(fault: Fault, request: Request, run: number, interrupted: boolean = false): Fault {
    const isEndless = interrupted || (fault.kind === 'limit' && fault.line === undefined);
    if (fault.kind !== 'choice' && !isEndless) return fault;
    let marked: Interpreter | undefined;
    try {
      marked = new Interpreter(this.engine, withLineMarks(this.body, PASSED));
      const steps = isEndless ? STEPS_TO_LOCATE : STEPS_A_RUN;
      ignoringGuestErrors(() => marked!.ask({ play: this.withGraph({ ...request, count: run + 1 }) }, steps));
      const { line, returned } = marked.ask<Progress>('progress');
      // A rule that returned without passing a mark leaves an earlier one, and is shown at its first line.
      const isInRule = line !== undefined && returned !== 'function' && !fault.message.includes('undefined');
      return { ...fault, line: (isEndless || isInRule ? line : undefined) ?? fault.line };
    } catch (error) {
      if (error instanceof GuestError) return fault;
      throw error;
    } finally {
      marked?.dispose();
    }
  }
}

function ignoringGuestErrors(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof GuestError)) throw error;
  }
}

/** Compiles a reader's module. Throws an AlgorithmError for a syntax error. */
export async function openSandbox(source: string): Promise<Sandbox> {
  const engine = await loadEngine();
  onSandboxLoaded.forEach((listener) => listener());
  const body = toFunctionBody(source);
  try {
    return new QuickSandbox(engine, body);
  } catch (error) {
    if (!(error instanceof GuestError || error instanceof RangeError)) throw error;
    const line = error instanceof GuestError ? error.line : undefined;
    throw new AlgorithmError({ kind: 'syntax', message: `${error.message}.`, line, arrival: null });
  }
}
