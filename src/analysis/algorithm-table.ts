import { harnessHere, Referee } from '../algorithms/replay/referee.ts';
import { type AlgorithmId, type AlgorithmRow, type ReportedId, ROWS } from './algorithm-rows.ts';
import { type Contender, createContender, type FastPaths } from './expectation/contender.ts';
import { RANKING_FAST_PATHS } from './expectation/ranking/fast-paths.ts';
import type { Kernel } from './expectation/question.ts';
import { KERNELS } from './expectation/sampling/kernels.ts';

export type { AlgorithmId, AlgorithmRow, ReportedId };

const FAST_PATHS: Partial<Record<AlgorithmId, FastPaths>> = { ranking: RANKING_FAST_PATHS };

type Entry = AlgorithmRow & { readonly id: AlgorithmId; readonly fastPaths?: FastPaths };

export const ALGORITHMS: readonly Entry[] = ROWS.map((row) => ({ ...row, fastPaths: FAST_PATHS[row.id] }));

export const REPORTED = ALGORITHMS.filter(({ heading }) => heading) as readonly (Entry & {
  readonly id: ReportedId;
  readonly heading: string;
})[];

/** A kernel's runs are charged as the plain file's are, so that a budget of work buys the same search with either. */
const charged =
  (kernel: Kernel, referee: Referee): Kernel =>
  (graph) => {
    const [run, cost] = [kernel(graph), referee.runCost(graph)];
    return (order, state) => {
      referee.spent += cost;
      return run(order, state);
    };
  };

const contenders = new Map<string, Contender>(
  ALGORITHMS.map(({ id, name, algorithm, fastPaths }) => {
    const referee = new Referee(harnessHere(algorithm), 'built-in');
    const kernel = KERNELS[id] && charged(KERNELS[id], referee);
    return [id, { ...createContender(name, referee, fastPaths), kernel, recipe: { builtIn: id } }];
  }),
);

export const builtIn = (id: AlgorithmId): Contender => contenders.get(id)!;

/** Takes the id or the name, in any case, with spaces or hyphens. The literature calls least-seen MinDegree. */
export function algorithmNamed(words: string): Entry | undefined {
  const key = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const wanted = key(words) === 'mindegree' ? 'leastseen' : key(words);
  return ALGORITHMS.find(({ id, name, heading }) => [id, name, heading ?? id].map(key).includes(wanted));
}
