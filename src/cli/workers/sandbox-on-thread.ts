import { once } from 'node:events';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { AlgorithmError } from '../../algorithms/replay/algorithm-error.ts';
import { failed, type Harness } from '../../algorithms/replay/protocol.ts';
import type { Log } from '../../sandbox/guest.ts';
import { OUT_OF_PATIENCE, PATIENCE_SECONDS } from '../../sandbox/limits.ts';
import { RowPacker } from '../../sandbox/row-packer.ts';
import { threadUrl } from './pool.ts';
import type { Answer, Connection, Opening } from './sandbox-thread.ts';

/** The sandbox on a thread of its own, which can be ended whatever it is doing. Each call waits for its answer. */
export async function sandboxOnThread(source: string, onLog: (log: Log) => void): Promise<Harness> {
  const { port1: here, port2: port } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Connection = { source, port, answered };
  const thread = new Worker(threadUrl('sandbox-thread'), { workerData, transferList: [port] });
  const crash = once(thread, 'error').then(([error]) => Promise.reject(error));
  const [{ fault }] = (await Promise.race([once(here, 'message'), crash])) as [Opening];
  thread.unref();
  if (fault) throw new AlgorithmError(fault);

  const rows = new RowPacker();
  return (request) => {
    Atomics.store(answered, 0, 0);
    here.postMessage(rows.pack(request));
    const deadline = performance.now() + 1000 * PATIENCE_SECONDS;
    // A wait may be woken by the notice that belongs to the answer before.
    while (Atomics.load(answered, 0) === 0) {
      if (Atomics.wait(answered, 0, 0, deadline - performance.now()) !== 'timed-out') continue;
      void thread.terminate();
      return failed({ kind: 'limit', message: OUT_OF_PATIENCE, arrival: null });
    }
    const { reply, log } = receiveMessageOnPort(here)!.message as Answer;
    onLog(log);
    return reply;
  };
}
