import type { CheckResult, Progress } from '../../src/checks/result.ts';
import type { Reply, Request } from './worker.ts';

export type { Request };

/** How a run ended. `refusal` blames the input, and `crash` the worker. */
export type Outcome = { result: CheckResult } | { refusal: string } | { crash: string } | { cancelled: true };

interface Job {
  readonly request: Request;
  readonly onProgress?: (progress: Progress) => void;
  readonly settle: (outcome: Outcome) => void;
}

/** Runs checks one after another in a worker, which it starts when first needed. */
export class Runner {
  private worker: Worker | null = null;
  private readonly queue: Job[] = [];

  run(request: Request, onProgress?: Job['onProgress']): Promise<Outcome> {
    return new Promise((settle) => {
      if (this.queue.push({ request, onProgress, settle }) === 1) this.startNext();
    });
  }

  /** A check does not yield, so the only way to stop one is to end its worker. */
  cancel(): void {
    if (this.queue.length > 0) this.dismiss();
    for (const job of this.queue.splice(0)) job.settle({ cancelled: true });
  }

  dispose(): void {
    this.cancel();
    this.dismiss();
  }

  private startNext(): void {
    if (this.queue.length === 0) return;
    try {
      (this.worker ??= this.spawn()).postMessage(this.queue[0].request);
    } catch (error) {
      this.receive({ crash: String(error) });
    }
  }

  private spawn(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const forward = (reply: Reply): void => {
      if (worker === this.worker) this.receive(reply);
    };
    worker.onmessage = ({ data }) => forward(data);
    worker.onerror = ({ message }) => forward({ crash: message || 'the worker did not load' });
    return worker;
  }

  private receive(reply: Reply): void {
    if ('progress' in reply) return this.queue[0].onProgress?.(reply.progress);
    if ('crash' in reply) this.dismiss();
    this.queue.shift()?.settle(reply);
    this.startNext();
  }

  private dismiss(): void {
    this.worker?.terminate();
    this.worker = null;
  }
}
