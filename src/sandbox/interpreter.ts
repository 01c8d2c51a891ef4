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
import { createUnpacker, RowPacker } from './row-packer.ts';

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
  ).catch((cause: unknown) => {
    const remedy =
      'location' in globalThis ? 'check your connection and reload the page' : 'install the package again';
    throw new Error(`the sandbox did not load; ${remedy}`, { cause });
  });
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
  private readonly rows = new RowPacker();
  private readonly context: QuickJSContext;
  private readonly serve: QuickJSHandle;

  /** Compiles the module, and runs none of it. */
  constructor(engine: QuickJSWASMModule, body: string, stackBytes: number = MAX_STACK_BYTES) {
    const runtime = engine.newRuntime();
    runtime.setMaxStackSize(stackBytes);
    runtime.setInterruptHandler(() => (this.steps += STEPS_A_TICK) > this.mostSteps);
    const context = (this.context = runtime.newContext());
    // The inner function lets the code use the outer one's names for its own variables.
    const wrapped = `(exports, module, require, ${PASSED}) => { (function () {${body}\n})(); }`;
    const start = this.compile(
      `const takeLog = (${installConsole})(${MAX_LOG_LINES}, ${MAX_LOG_LINE_LENGTH});
      (${lockDown})(new Set(${JSON.stringify([...new Set(body.match(/\w+/g))])}));
      const makeHarness = (load, position) => (${createHarness})(load, (${createDice})(), position, ${TOLERANCE});
      return (body) => {
        (${requireWhole})(body, ${wrapped.length});
        return (${serveHost})(body, makeHarness, (${createUnpacker})(), takeLog);
      };`,
    );
    try {
      const module = this.unwrap(context.evalCode(`(${wrapped})`, FILE, { type: 'global', strict: true }));
      this.serve = module.consume((code) =>
        this.unwrap(context.callFunction(start, context.undefined, code)),
      );
    } finally {
      start.dispose();
    }
  }

  ask<Answer>(orders: Orders, mostSteps: number = Infinity): Answer {
    const { context } = this;
    [this.steps, this.mostSteps] = [0, mostSteps];
    const result = context
      .newString(JSON.stringify(typeof orders === 'string' ? orders : { play: this.rows.pack(orders.play) }))
      .consume((text) => context.callFunction(this.serve, context.undefined, text));
    // It may have been stopped before it had read them all.
    if (result.error) this.rows.forget();
    return JSON.parse(this.unwrap(result).consume((answer) => context.getString(answer)));
  }

  /** Gives its memory back to the engine. */
  dispose(): void {
    this.serve.dispose();
    this.context.dispose();
    this.context.runtime.dispose();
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
