import { type JobName, JOBS, type Request } from './jobs.ts';

export interface Reply<Outcome> {
  /** 1 in the last reply, and only there. */
  readonly fraction: number;
  readonly outcome?: Outcome;
}

const REPORT_INTERVAL_MS = 100;

addEventListener('message', ({ data }: MessageEvent<{ name: JobName; request: Request<'local'> }>) => {
  let reported = Date.now();
  const outcome = JOBS[data.name](data.request, (fraction: number, soFar?: () => unknown) => {
    if (Date.now() - reported < REPORT_INTERVAL_MS) return;
    reported = Date.now();
    postMessage({ fraction, outcome: soFar?.() });
  });
  postMessage({ fraction: 1, outcome });
});
