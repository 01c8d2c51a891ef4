import { type Remote, wrap } from 'comlink';
import type { tasks } from './tasks.ts';

type Tasks = Remote<typeof tasks>;

interface Hand {
  readonly worker: Worker;
  readonly tasks: Tasks;
}

const MOST_IDLE = 2;
const idle: Hand[] = [];

function hire(): Hand {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { worker, tasks: wrap(worker) };
}

/** Lends `job` a worker. A task does not yield, so `signal` stops it by ending the worker. */
export async function inWorker<T>(signal: AbortSignal, job: (tasks: Tasks) => Promise<T>): Promise<T> {
  signal.throwIfAborted();
  const hand = idle.pop() ?? hire();
  try {
    const result = await new Promise<T>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      hand.worker.onerror = ({ message }) => reject(new Error(message || 'the worker did not load'));
      job(hand.tasks).then(resolve, reject);
    });
    if (idle.length < MOST_IDLE) idle.push(hand);
    else hand.worker.terminate();
    return result;
  } catch (error) {
    hand.worker.terminate();
    throw error;
  }
}
