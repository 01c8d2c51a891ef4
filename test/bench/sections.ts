import { availableParallelism, cpus } from 'node:os';
import { commandSeconds, duration, median, repeated, rounded, type Row } from './measure.ts';

const command = (runs: number, ...words: string[]): Row[] => [
  [`\`${words.join(' ')}\``, duration(median(repeated(runs, () => commandSeconds(...words))))],
];

async function analyze(): Promise<Row[]> {
  const { large, timeRatio, memoryRatio } = (await import('./analyze-scaling.ts')).analyzeScaling();
  return [
    ['`analyze`, 1,000,000 edges, 100 trials', `${duration(large.seconds)}, ${rounded(large.megabytes)} MB`],
    [
      'The same against 100,000 edges',
      `${rounded(timeRatio)} times the time, ${rounded(memoryRatio)} times the memory`,
    ],
  ];
}

/** Each loads only its own code, so that none pays for another's. */
export const SECTIONS: Record<string, (options: { graphs?: string }) => Row[] | Promise<Row[]>> = {
  machine: () => [
    ['Machine', `${cpus()[0].model.trim()}, ${availableParallelism()} cores, Node ${process.versions.node}`],
  ],
  exact: async () => (await import('./exact.ts')).exact(),
  'exact-20': async () => (await import('./exact.ts')).exactTwenty(),
  sampling: async () => (await import('./sampling.ts')).evenSampling(),
  'sampling-uneven': async () => (await import('./sampling.ts')).unevenSampling(),
  'random-order': async () => (await import('./random-order.ts')).randomOrder(),
  compare: async () => (await import('./compare.ts')).compareOnCores(),
  'every-n': async () => (await import('./every-n.ts')).everyN(),
  chain: () => command(3, 'value', 'ranking', '1000'),
  'start-up': async () => (await import('./start-up.ts')).startUp(),
  analyze,
  sandbox: async () => (await import('./sandbox.ts')).inSandbox(),
  workbench: async () => (await import('./sandbox.ts')).firstScores(),
  playground: async ({ graphs }) => (await import('./playground.ts')).firstNumber(graphs),
  page: async () => (await import('./pages.ts')).theoremPage(),
  browser: async () => (await import('./search.ts')).searchInBrowser(),
  'search-8': () => command(3, 'search', '8'),
  'search-9': () => command(1, 'search', '9'),
};
