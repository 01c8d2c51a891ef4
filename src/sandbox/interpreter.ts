import variant from '@jitl/quickjs-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSSyncVariant,
  type QuickJSWASMModule,
} from 'quickjs-emscripten-core';
import { createDice } from '../algorithms/replay/dice.ts';
import { createHarness } from '../algorithms/replay/harness.ts';
import { TOLERANCE } from '../algorithms/replay/protocol.ts';
import { installConsole, lockDown, type Orders, requireWhole, serveHost } from './guest.ts';
import { MAX_LOG_LINE_LENGTH, MAX_LOG_LINES, MAX_MEGABYTES, MAX_STACK_BYTES } from './limits.ts';

const PAGES_A_MEGABYTE = 16;
/** QuickJS asks whether to stop once in this many steps. */
const STEPS_A_TICK = 10_000;
const FILE = 'algorithm';

/** The name under which code with line marks finds the function that they call. */
export const PASSED = '__passed';

/** QuickJS in WebAssembly, with a memory of its own. Dropping it frees everything. */
export function loadEngine(): Promise<QuickJSWASMModule> {
  const wasmMemory = new WebAssembly.Memory({
    initial: 16 * PAGES_A_MEGABYTE,
    maximum: MAX_MEGABYTES * PAGES_A_MEGABYTE,
  });
  return newQuickJSWASMModuleFromVariant(
    newVariant(variant as unknown as QuickJSSyncVariant, { wasmMemory }),
  );
}

/** The innermost line of the reader's code in a stack trace. */
export function lineIn(stack: string | undefined): number | undefined {
  const line = new RegExp(`\\b${FILE}:(\\d+)`).exec(stack ?? '')?.[1];
  return line === undefined ? undefined : Number(line);
}

/** An error that nothing inside the sandbox caught. Out of memory, there may be no room for its fields. */
export class GuestError extends Error {
  readonly line: number | undefined;
  readonly interrupted: boolean;

  constructor(thrown: Partial<Error> | null, interrupted: boolean) {
    super(thrown?.message ? `${thrown.name}: ${thrown.message}` : 'InternalError: out of memory');
    this.line = lineIn(thrown?.stack);
    this.interrupted = interrupted;
  }
}

/** One module in a realm of its own. It is given no function of the host's, so it can reach nothing outside. */
export class Interpreter {
  /** How many the last call took. */
  steps = 0;
  private mostSteps = Infinity;
  private readonly context: QuickJSContext;
  private readonly serve: QuickJSHandle;

  /** Compiles the module, and runs none of it. */
  constructor(engine: QuickJSWASMModule, body: string) {
    const runtime = engine.newRuntime();
    runtime.setMaxStackSize(MAX_STACK_BYTES);
    runtime.setInterruptHandler(() => (this.steps += STEPS_A_TICK) > this.mostSteps);
    const context = (this.context = runtime.newContext());
    // The inner function lets the code use the outer one's names for its own variables.
    const wrapped = `(exports, module, require, ${PASSED}) => { (function () {${body}\n})(); }`;
    const start = this.compile(
      `const takeLog = (${installConsole})(${MAX_LOG_LINES}, ${MAX_LOG_LINE_LENGTH});
      (${lockDown})();
      return (body) => {
        (${requireWhole})(body, ${wrapped.length});
        return (${serveHost})(body, ${createHarness}, (${createDice})(), takeLog, ${TOLERANCE});
      };`,
    );
    const module = this.unwrap(context.evalCode(`(${wrapped})`, FILE, { type: 'global', strict: true }));
    this.serve = this.unwrap(context.callFunction(start, context.undefined, module));
  }

  ask<Answer>(orders: Orders, mostSteps: number = Infinity): Answer {
    const { context } = this;
    [this.steps, this.mostSteps] = [0, mostSteps];
    const result = context
      .newString(JSON.stringify(orders))
      .consume((text) => context.callFunction(this.serve, context.undefined, text));
    return JSON.parse(this.unwrap(result).consume((answer) => context.getString(answer)));
  }

  private compile(statements: string): QuickJSHandle {
    return this.unwrap(
      this.context.evalCode(`(() => {${statements}})()`, 'harness', { type: 'global', strict: true }),
    );
  }

  private unwrap(result: ReturnType<QuickJSContext['evalCode']>): QuickJSHandle {
    if (!result.error) return result.value;
    const interrupted = this.steps > this.mostSteps;
    throw new GuestError(
      result.error.consume((error) => this.context.dump(error)),
      interrupted,
    );
  }
}
