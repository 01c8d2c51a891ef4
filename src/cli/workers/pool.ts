import { extname } from 'node:path';
import { parentPort, Worker, workerData } from 'node:worker_threads';

/** Each thread holds a second task, so that it does not idle while its answer travels. */
const TASKS_IN_HAND = 2;

export interface PoolJob<Result> {
  /** A module in this folder that calls `serveTasks`. */
  readonly module: string;
  readonly data: unknown;
  readonly threads: number;
  readonly tasks: number;
  /** Called in the order of the tasks, whatever order they finish in. */
  readonly onResult: (result: Result, task: number) => void;
}

/** A module in this folder. The extension is .ts in the sources and .js once built. */
export const threadUrl = (module: string): URL => new URL(module + extname(import.meta.url), import.meta.url);

/** Runs the tasks 0, 1, … on worker threads. If one fails, all stop. */
export async function runPool<Result>({
  module,
  data,
  threads,
  tasks,
  onResult,
}: PoolJob<Result>): Promise<void> {
  const url = threadUrl(module);
  const workers = Array.from(
    { length: Math.min(threads, tasks) },
    () => new Worker(url, { workerData: data }),
  );
  const early = new Map<number, Result>();
  let started = 0;
  let reported = 0;

  const feed = (worker: Worker): void => {
    if (started < tasks) worker.postMessage(started++);
  };

  try {
    await new Promise<void>((resolve, reject) => {
      if (tasks === 0) resolve();
      for (const worker of workers) {
        worker.on('error', reject);
        worker.on('exit', (code) => reject(new Error(`A worker thread stopped with status ${code}.`)));
        worker.on('message', ([task, result]: [number, Result]) => {
          feed(worker);
          early.set(task, result);
          try {
            for (; early.has(reported); early.delete(reported++)) onResult(early.get(reported)!, reported);
          } catch (error) {
            reject(error);
          }
          if (reported === tasks) resolve();
        });
      }
      for (let round = 0; round < TASKS_IN_HAND; round++) workers.forEach(feed);
    });
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

type RunTask = (task: number) => unknown;

/** The thread's side: `prepare` gets the job's data once, and returns the function that does one task. */
export async function serveTasks<Data>(prepare: (data: Data) => RunTask | Promise<RunTask>): Promise<void> {
  const run = await prepare(workerData as Data);
  parentPort?.on('message', (task: number) => parentPort?.postMessage([task, run(task)]));
}
