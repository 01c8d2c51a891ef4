import { InputError } from '../../src/basics/errors.ts';
import { errorOf, NOT_LOADED } from './failure.ts';
import type { Failure, Jobs, Order, ProgressOf, Reply, RequestOf, ResultOf } from './protocol.ts';

/** How a caller cancels a job and follows it. */
export interface Control<Progress> {
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
}

interface RunOptions<Progress> extends Partial<Control<Progress>> {
  /** For a reader's code: once a worker has its sandbox, a silence this long ends it, and refuses the job in these words. */
  readonly patience?: { readonly ms: number; readonly refusal: string };
}

const MOST_IDLE = 2;

/** Rejects unless the worker has itself ended the job. */
function exchange(
  worker: Worker,
  order: Order,
  { signal, onProgress, patience }: RunOptions<never>,
): Promise<{ result: unknown } | Failure> {
  const listening = new AbortController();
  let silence: ReturnType<typeof setTimeout> | undefined;
  let isTimed = false;
  return new Promise<{ result: unknown } | Failure>((resolve, reject) => {
    function on(target: EventTarget | undefined, type: string, listener: (event: never) => void): void {
      target?.addEventListener(type, listener as EventListener, { signal: listening.signal });
    }
    function waitAfresh(): void {
      clearTimeout(silence);
      if (patience && isTimed)
        silence = setTimeout(() => reject(new InputError(patience.refusal)), patience.ms);
    }
    on(signal, 'abort', () => reject(signal!.reason));
    // A script that could not be fetched gives a bare event.
    on(worker, 'error', ({ message }: ErrorEvent) => reject(new Error(message || NOT_LOADED)));
    on(worker, 'messageerror', () => reject(new Error('the answer did not arrive whole')));
    on(worker, 'message', ({ data: reply }: MessageEvent<Reply>) => {
      isTimed ||= 'sandboxLoaded' in reply;
      waitAfresh();
      if ('progress' in reply) onProgress?.(reply.progress as never);
      else if (!('sandboxLoaded' in reply)) resolve(reply);
    });
    worker.postMessage(order);
  }).finally(() => {
    listening.abort();
    clearTimeout(silence);
  });
}

/** Runs the jobs that one entry file serves, each in a worker to itself. None starts until it is needed. */
export class WorkerPool<Served extends Jobs> {
  private readonly spawn: () => Worker;
  private readonly idle: Worker[] = [];

  /** `spawn` must spell out `new Worker(new URL(…, import.meta.url), { type: 'module' })`, for the bundler. */
  constructor(spawn: () => Worker) {
    this.spawn = spawn;
  }

  /**
   * Rejects with an `InputError` if the job refuses its request, with the signal's reason if it is cancelled,
   * and otherwise with an error whose message is a `crash`. A job does not yield, so cancelling ends its worker.
   */
  async run<Name extends keyof Served & string>(
    name: Name,
    request: RequestOf<Served[Name]>,
    options: RunOptions<ProgressOf<Served[Name]>> = {},
  ): Promise<ResultOf<Served[Name]>> {
    options.signal?.throwIfAborted();
    const worker = this.idle.pop() ?? this.spawn();
    const ending = await exchange(worker, { name, request }, options).catch((error: unknown) => {
      worker.terminate();
      throw error;
    });
    if ('crash' in ending || this.idle.length >= MOST_IDLE) worker.terminate();
    else this.idle.push(worker);
    if ('result' in ending) return ending.result as ResultOf<Served[Name]>;
    throw errorOf(ending);
  }
}
