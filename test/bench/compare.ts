import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toSetNotation } from '../../src/graph/set-notation.ts';
import { builtPath, duration, nodeSeconds, rounded, type Row } from './measure.ts';
import { unevenGraph } from './sampling.ts';

const ONE_CORE = `data:text/javascript,import os from 'node:os'; import { syncBuiltinESMExports } from 'node:module';
  os.availableParallelism = () => 1; syncBuiltinESMExports();`;
const FLAGS = '--algorithm ranking --algorithm least-seen --arrivals iid --trials 4000'.split(' ');

export function compareOnCores(): Row[] {
  const folder = mkdtempSync(join(tmpdir(), 'compare-'));
  try {
    const file = join(folder, 'graph.txt');
    writeFileSync(file, toSetNotation(unevenGraph()));
    const [all, one] = [[], ['--import', ONE_CORE]].map((options) =>
      nodeSeconds(...options, builtPath('dist/cli/main.js'), 'compare', file, ...FLAGS),
    );
    return [
      [
        '`compare`, the same graph, independent arrivals',
        `${duration(all)}; ${rounded(one / all)} times as fast as on one core`,
      ],
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
