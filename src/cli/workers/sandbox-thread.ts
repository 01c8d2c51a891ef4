import { type MessagePort, workerData } from 'node:worker_threads';
import { AlgorithmError } from '../../algorithms/replay/algorithm-error.ts';
import type { Fault, Reply } from '../../algorithms/replay/protocol.ts';
import type { Log } from '../../sandbox/guest.ts';
import { createUnpacker } from '../../sandbox/row-packer.ts';
import { openSandbox } from '../../sandbox/sandbox.ts';

export interface Connection {
  readonly source: string;
  readonly port: MessagePort;
  /** Set to 1 when an answer is in the port. */
  readonly answered: Int32Array;
}

export type Opening = { readonly fault?: Fault };
export type Answer = { readonly reply: Reply; readonly log: Log };

const { source, port, answered } = workerData as Connection;

try {
  const sandbox = await openSandbox(source);
  const unpack = createUnpacker();
  port.on('message', (packed: object) => {
    port.postMessage({ reply: sandbox.harness(unpack(packed)), log: sandbox.takeLog() } satisfies Answer);
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  });
  port.postMessage({} satisfies Opening);
} catch (error) {
  if (!(error instanceof AlgorithmError)) throw error;
  port.postMessage({ fault: error.fault } satisfies Opening);
}
