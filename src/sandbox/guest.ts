// These functions run inside the sandbox, from their own text. Each must refer to nothing outside itself.

import type { OnlineAlgorithm } from '../algorithms/interface.ts';
import type { Harness, Position, Request } from '../algorithms/replay/protocol.ts';

/** Removes chance and the clock, and freezes all that is left, so that a run can leave nothing behind. */
export function lockDown(words: ReadonlySet<string>): void {
  const globals = globalThis as Record<string, unknown>;
  const refuse = (message: string) => (): never => {
    throw new ReferenceError(message);
  };
  Math.random = refuse(
    'Math.random is not available, since its outcomes cannot be replayed. Use random.below, pick, permutation, weighted or real.',
  );
  for (const name of ['Date', 'performance', 'setTimeout', 'fetch', 'WeakRef', 'FinalizationRegistry']) {
    const get = refuse(`${name} is not available. An algorithm has no clock, file or network.`);
    Object.defineProperty(globals, name, { get, configurable: false });
  }

  /**
   * A frozen property also forbids giving its name to anything that inherits it, as `this.name = …` does in a
   * subclass of Error. An accessor can allow that, and still refuse a change to the prototype itself.
   * It is slower to read, so only the names in the code get one.
   */
  function letHeirsOverride(prototype: object): void {
    for (const key of Reflect.ownKeys(prototype)) {
      const { value, writable, configurable } = Object.getOwnPropertyDescriptor(prototype, key)!;
      if (!writable || !configurable || (typeof key === 'string' && !words.has(key))) continue;
      found.add(value);
      Object.defineProperty(prototype, key, {
        get: () => value,
        set(own: unknown) {
          if (this === prototype) throw new TypeError(`'${String(key)}' is read-only`);
          Object.defineProperty(this, key, {
            value: own,
            writable: true,
            enumerable: true,
            configurable: true,
          });
        },
      });
    }
  }

  // No global leads to the prototypes of these.
  const found = new Set<unknown>([
    globals,
    function* () {},
    async function () {},
    async function* () {},
    [].values(),
    new Map().values(),
    new Set().values(),
    ''[Symbol.iterator](),
    ''.matchAll(/./g),
    ([].values() as unknown as unknown[]).map(String),
    (globals.Iterator as { from(source: object): unknown }).from({ next: String }),
    (globals.Iterator as { concat?(): unknown }).concat?.(),
  ]);
  for (const thing of found) {
    if (Object(thing) !== thing) continue;
    found.add(Object.getPrototypeOf(thing));
    if (Object.hasOwn(thing as object, 'constructor')) letHeirsOverride(thing as object);
    for (const key of Reflect.ownKeys(thing as object)) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(thing, key)!;
      found.add(value).add(get).add(set);
    }
    Object.freeze(thing);
  }
}

export interface Log {
  readonly lines: readonly string[];
  /** How many more were written. */
  readonly dropped: number;
}

/** Installs `console`. The function returned hands over what was written, and forgets it. */
export function installConsole(mostLines: number, longestLine: number): () => Log {
  let log = { lines: [] as string[], dropped: 0 };
  const readable = (_: string, value: unknown): unknown =>
    typeof value === 'bigint'
      ? `${value}n`
      : value instanceof Map || value instanceof Set || ArrayBuffer.isView(value)
        ? [...(value as Set<unknown>)]
        : value;
  function format(value: unknown): string {
    if (typeof value !== 'object' || value instanceof Error) return String(value);
    try {
      return JSON.stringify(value, readable);
    } catch {
      return '[an object that contains itself]';
    }
  }
  const write = (...values: unknown[]): void => {
    // Formatted even when it is dropped: code could otherwise tell from its toJSON that earlier runs had filled the log.
    const line = values.map(format).join(' ');
    if (log.lines.length === mostLines) log.dropped++;
    else log.lines.push(line.length > longestLine ? `${line.slice(0, longestLine)}…` : line);
  };
  (globalThis as Record<string, unknown>).console = {
    log: write,
    info: write,
    debug: write,
    warn: write,
    error: write,
  };
  return () => {
    const taken = log;
    log = { lines: [], dropped: 0 };
    return taken;
  };
}

/** The reader's module, as a function. */
type ModuleBody = (
  exports: object,
  module: object,
  require: (name: string) => never,
  passed: (line: number) => object,
) => void;

/** Code that closed the function early could keep variables outside it, from one run to the next. */
export function requireWhole(body: ModuleBody, length: number): void {
  if (typeof body !== 'function' || Function.prototype.toString.call(body).length !== length) {
    throw new SyntaxError('the brackets do not match');
  }
}

export interface Progress extends Position {
  /** In code with line marks: the last that was passed, and the last value returned. */
  readonly line?: number;
  readonly returned?: string;
}

/** What the host can ask. Everything crosses as JSON. */
export type Orders = { readonly play: Request } | 'progress' | 'log';

export function serveHost(
  body: ModuleBody,
  makeHarness: (load: () => OnlineAlgorithm, position: Position) => Harness,
  unpack: (packed: object) => Request,
  takeLog: () => Log,
): (orders: string) => string {
  const progress: { -readonly [Key in keyof Progress]: Progress[Key] } = { runs: 0, arrival: null };
  const require = Object.freeze((name: string): never => {
    throw new ReferenceError(
      `"${name}" cannot be imported. An algorithm is one file; only “import type” is allowed.`,
    );
  });
  const passed = (line: number): object => {
    progress.line = line;
    return {
      set value(returned: unknown) {
        progress.line = line;
        progress.returned = typeof returned;
      },
    };
  };
  /** The module is evaluated anew for each run, so its top-level variables do not survive one. */
  function load(): OnlineAlgorithm {
    const module: { exports: { default?: OnlineAlgorithm } } = { exports: {} };
    body(module.exports, module, require, passed);
    return module.exports.default ?? (module.exports as OnlineAlgorithm);
  }
  const harness = makeHarness(load, progress);
  Object.freeze(passed);

  // QuickJS is slow to start collecting cycles. Once it has, it does so often.
  for (let count = 0; count < 12_000; count++) {
    const cycle: unknown[] = [];
    cycle.push(cycle);
  }
  return (text) => {
    const orders: Orders = JSON.parse(text);
    if (orders === 'progress') return JSON.stringify(progress);
    return JSON.stringify(orders === 'log' ? takeLog() : harness(unpack(orders.play)));
  };
}
