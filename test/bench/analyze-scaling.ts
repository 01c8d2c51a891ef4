import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { seededRandom } from '../../src/numbers/random.ts';

const COMMAND = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const REPORT_MEMORY = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error(process.resourceUsage().maxRSS));`;
const TRIALS = 100;
const MEAN_DEGREE = 10;
const REPEATS = 3;

export interface Cost {
  edges: number;
  seconds: number;
  megabytes: number;
}

function randomEdgeList(edges: number): string {
  const random = seededRandom(1);
  const side = edges / MEAN_DEGREE;
  return Array.from({ length: edges }, () => `u${random.below(side)},v${random.below(side)}\n`).join('');
}

function costOf(edges: number, folder: string): Cost {
  const file = join(folder, `${edges}.csv`);
  writeFileSync(file, `source,target\n${randomEdgeList(edges)}`);
  const runs = Array.from({ length: REPEATS }, () => {
    const start = performance.now();
    const args = ['--import', REPORT_MEMORY, COMMAND, 'analyze', file, '--trials', String(TRIALS)];
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    if (status !== 0) throw new Error(`analyze failed. Has "npm run build:library" been run?\n${stderr}`);
    const kilobytes = Number(stderr.trim().split('\n').at(-1));
    return { edges, seconds: (performance.now() - start) / 1000, megabytes: kilobytes / 1024 };
  });
  return runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
}

/** Time and peak memory of the built command, start-up included, on random edge lists. The best of three runs. */
export function analyzeScaling(): { small: Cost; large: Cost; timeRatio: number; memoryRatio: number } {
  const folder = mkdtempSync(join(tmpdir(), 'analyze-scaling-'));
  try {
    const [small, large] = [100_000, 1_000_000].map((edges) => costOf(edges, folder));
    return {
      small,
      large,
      timeRatio: large.seconds / small.seconds,
      memoryRatio: large.megabytes / small.megabytes,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
