import { useEffect, useRef, useState } from 'preact/hooks';
import type { JobName, Outcome, Request } from './jobs.ts';
import type { Reply } from './worker.ts';

export interface Progress {
  readonly status: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  readonly fraction: number;
}

export interface Job<Name extends JobName> extends Progress {
  /** The latest that this browser has computed, which may be from an earlier run. */
  readonly outcome?: Outcome<Name>;
  start(request: Request<Name>): void;
  cancel(): void;
}

/** Runs a job in a worker of its own, which loads only when the job starts. */
export function useJob<Name extends JobName>(name: Name): Job<Name> {
  const [state, setState] = useState<Progress & { outcome?: Outcome<Name> }>({ status: 'idle', fraction: 0 });
  const worker = useRef<Worker>();
  useEffect(() => () => worker.current?.terminate(), []);

  function end(status: Progress['status']): void {
    worker.current?.terminate();
    worker.current = undefined;
    setState((before) => ({ ...before, status }));
  }

  function start(request: Request<Name>): void {
    worker.current?.terminate();
    setState((before) => ({ ...before, status: 'running', fraction: 0 }));
    try {
      worker.current = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    } catch {
      return end('failed');
    }
    worker.current.onerror = () => end('failed');
    worker.current.onmessage = ({ data: { fraction, outcome } }: MessageEvent<Reply<Outcome<Name>>>) => {
      setState((before) => ({ ...before, fraction, outcome: outcome ?? before.outcome }));
      if (fraction === 1) end('done');
    };
    worker.current.postMessage({ name, request });
  }

  return { ...state, start, cancel: () => end('cancelled') };
}
