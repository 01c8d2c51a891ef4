import { readFileSync } from 'node:fs';
import { ALGORITHMS, builtIn } from '../../src/analysis/algorithm-table.ts';
import { expectedSize } from '../../src/analysis/expectation/expected-size.ts';
import type { Scorer } from '../../src/analysis/expectation/question.ts';
import { blockState, shuffle } from '../../src/analysis/expectation/sampling/shuffle.ts';
import { packagePath } from '../../src/catalogue/package.ts';
import type { Graph } from '../../src/graph/graph.ts';
import { range } from '../../src/numbers/counting.ts';
import { sandboxed } from '../../src/sandbox/contender.ts';
import { cpuSeconds, duration, median, rounded, type Row } from './measure.ts';
import { unevenGraph } from './sampling.ts';

const ROUNDS = 15;

/**
 * The baseline: Ranking in random order as a plain loop over flat typed arrays. The minimum has no branch, and a
 * vertex that is taken gets the worst rank. It returns the mean size.
 */
function plainLoop({ neighbours, offline }: Graph): (trials: number) => number {
  const edges = Int32Array.from(neighbours.flat());
  const starts = new Int32Array(neighbours.length + 1);
  neighbours.forEach((row, u) => (starts[u + 1] = starts[u] + row.length));
  const order = new Int32Array(neighbours.length);
  const holder = new Int32Array(offline);
  const rank = new Int32Array(offline);
  const state = blockState(1, 0);
  function trial(): number {
    shuffle(order, state);
    shuffle(holder, state);
    for (let place = 0; place < offline; place++) rank[holder[place]] = place;
    let size = 0;
    for (let step = 0; step < order.length; step++) {
      let best = offline;
      for (let at = starts[order[step]], end = starts[order[step] + 1]; at < end; at++) {
        const gain = (rank[edges[at]] - best) | 0;
        best = (best + (gain & (gain >> 31))) | 0;
      }
      if (best === offline) continue;
      rank[holder[best]] = offline;
      size++;
    }
    return size;
  }
  return (trials) => range(1, trials).reduce((sum) => sum + trial(), 0) / trials;
}

/** The two take turns. Gives the median time of a trial of the first, and the median of its ratio to the second's. */
function race(
  ...sides: [run: (trials: number) => number, trials: number][]
): [seconds: number, ratio: number] {
  const rounds = range(1, ROUNDS).map(() =>
    sides.map(([run, trials]) => cpuSeconds(() => run(trials)) / trials),
  );
  return [median(rounds.map(([first]) => first)), median(rounds.map(([first, second]) => first / second))];
}

export async function randomOrder(): Promise<Row[]> {
  const graph = unevenGraph();
  const sampling = (scorer: Scorer) => (trials: number) =>
    expectedSize({ scorer, graph, arrivals: 'random' }, { trials }).value;
  const [ranking, loop] = [sampling(builtIn('ranking')), plainLoop(graph)];
  if (Math.abs(ranking(2000) - loop(2000)) > 1) throw new Error('The baseline is not Ranking.');
  const [seconds, ratio] = race([ranking, 2000], [loop, 2000]);
  const rules = ALGORITHMS.filter(({ id }) => id !== 'ranking').map(({ id }) =>
    race([sampling(builtIn(id)), 500], [sampling({ ...builtIn(id), kernel: undefined }), 200]),
  );
  const minDegree = await sandboxed(readFileSync(packagePath('src/algorithms/rules/least-seen.ts'), 'utf8'));
  const outside = sampling({ ...builtIn('least-seen'), kernel: undefined });
  const [inside, slowdown] = race([sampling(minDegree), 50], [outside, 200]);
  const span = (values: number[], write: (value: number) => string): string =>
    `${write(Math.min(...values))} to ${write(Math.max(...values))}`;
  const [times, gains] = [rules.map(([time]) => time), rules.map(([, share]) => 1 / share)];
  return [
    [
      'Ranking in random order, the same graph',
      `${duration(seconds)} a trial; ${ratio.toFixed(2)} times as long as the plain loop`,
    ],
    [
      'The other rules in random order',
      `${span(times, duration)} a trial; ${span(gains, rounded)} times as fast as their plain files`,
    ],
    [
      'MinDegree in the sandbox, in random order',
      `${duration(inside)} a trial; ${rounded(slowdown)} times the same code outside`,
    ],
  ];
}
