import { onSandboxLoaded } from '../../src/sandbox/loaded.ts';
import { failureOf } from './failure.ts';
import type { Jobs, Order, Reply, Report } from './protocol.ts';

const REPORT_INTERVAL_MS = 100;

export async function answer(
  jobs: Jobs,
  { name, request }: Order,
  send: (reply: Reply) => void,
): Promise<void> {
  let reported = Date.now();
  const report: Report<unknown> = {
    now(progress) {
      send({ progress });
      reported = Date.now();
    },
    often(describe) {
      if (Date.now() - reported >= REPORT_INTERVAL_MS) report.now(describe());
    },
  };
  const tellLoaded = (): void => send({ sandboxLoaded: true });
  onSandboxLoaded.add(tellLoaded);
  try {
    send({ result: await jobs[name](request as never, report) });
  } catch (error) {
    send(failureOf(error));
  } finally {
    onSandboxLoaded.delete(tellLoaded);
  }
}

/** The last line of a worker's entry file. */
export function serveJobs(jobs: Jobs): void {
  addEventListener('message', ({ data }: MessageEvent<Order>) =>
    answer(jobs, data, (reply) => postMessage(reply)),
  );
}
