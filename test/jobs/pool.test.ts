import { describe, expect, test } from 'vitest';
import { loaded, NOT_LOADED } from '../../components/jobs/failure.ts';
import { outcomeOf } from '../../components/jobs/outcome.ts';
import { answer } from '../../components/jobs/serve.ts';
import { WorkerPool } from '../../components/jobs/pool.ts';
import { InputError } from '../../src/basics/errors.ts';
import { onSandboxLoaded } from '../../src/sandbox/loaded.ts';

const JOBS = {
  double(n, report) {
    report.now('begun');
    for (let i = 0; i < 1000; i++) report.often(() => 'busy');
    return 2 * n;
  },
  refuse: () => Promise.reject(Object.assign(new InputError('Give a number.'), { line: 3 })),
  crash: () => Promise.reject(new RangeError('out of memory')),
  lackChunk: () => loaded(Promise.reject(new TypeError('Failed to fetch /_astro/solver.js'))),
  endless: () => new Promise(() => {}),
  hangs: () => new Promise(() => onSandboxLoaded.forEach((listener) => listener())),
  loadsSlowly: () => new Promise((resolve) => setTimeout(resolve, 20, 'loaded')),
};

/** Answers in this thread, by the workers' own code. */
class LocalWorker extends EventTarget {
  ended = false;
  postMessage(order) {
    setTimeout(() =>
      answer(JOBS, order, (data) => this.dispatchEvent(new MessageEvent('message', { data }))),
    );
  }
  terminate() {
    this.ended = true;
  }
}

function setUp() {
  const spawned = [];
  const pool = new WorkerPool(() => spawned[spawned.push(new LocalWorker()) - 1]);
  return { pool, spawned, ended: () => spawned.map(({ ended }) => ended) };
}

describe('a pool of workers', () => {
  test('passes on progress, thinned, then the result, and uses the worker again', async () => {
    const { pool, ended } = setUp();
    const heard = [];
    expect(await pool.run('double', 21, { onProgress: (progress) => heard.push(progress) })).toBe(42);
    expect(heard[0]).toBe('begun');
    const { length } = heard;
    expect(length).toBeLessThan(500);
    expect(await pool.run('double', 1)).toBe(2);
    expect(heard).toHaveLength(length);
    expect(ended()).toEqual([false]);
  });

  test.each([
    ['refuse', { refusal: 'Give a number.', fields: { name: 'InputError', line: 3 } }, false],
    ['crash', { crash: 'out of memory' }, true],
    ['lackChunk', { crash: NOT_LOADED }, true],
  ])('tells how “%s” failed, and keeps the worker only after a refusal', async (name, outcome, isEnded) => {
    const { pool, ended } = setUp();
    expect(await outcomeOf(pool.run(name, null))).toEqual(outcome);
    expect(ended()).toEqual([isEnded]);
  });

  test('cancels one job and leaves another running', async () => {
    const { pool, ended } = setUp();
    const run = new AbortController();
    const endless = outcomeOf(pool.run('endless', null, run), run.signal);
    const other = pool.run('double', 2);
    run.abort();
    expect(await endless).toEqual({ cancelled: true });
    expect(await other).toBe(4);
    await expect(pool.run('double', 1, run)).rejects.toThrow();
    expect(ended()).toEqual([true, false]);
  });

  test('ends a worker that stays silent past the caller’s patience, once it has its sandbox', async () => {
    const { pool, ended } = setUp();
    const patience = { ms: 1, refusal: 'It hangs.' };
    expect(await pool.run('loadsSlowly', null, { patience })).toBe('loaded');
    const running = pool.run('hangs', null, { patience });
    expect(await outcomeOf(running)).toMatchObject({ refusal: 'It hangs.' });
    expect(ended()).toEqual([true]);
  });

  test('names the remedy when a worker’s script cannot be fetched', async () => {
    const { pool, spawned } = setUp();
    const outcome = outcomeOf(pool.run('endless', null));
    spawned[0].dispatchEvent(new Event('error'));
    expect(await outcome).toEqual({ crash: NOT_LOADED });
  });
});
