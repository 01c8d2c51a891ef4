import type { Plugin } from 'vite';

/**
 * Modules that are nearly always loaded together, each list made into one file. Left to itself the bundler sends
 * a page with a figure some forty small files, which compress a quarter worse. A group takes in what its modules
 * import, unless an earlier group has it.
 */
type Groups = Record<string, readonly string[]>;

const ON_PAGES: Groups = {
  page: [
    'vite/preload-helper',
    'src/site/scripts/page.ts',
    'components/link/watch.ts',
    'components/check/workers.ts',
    'components/check/wording.ts',
    'components/check/site-check.ts',
  ],
  island: [
    'node_modules/preact/dist/',
    'node_modules/preact/hooks/',
    'node_modules/@astrojs/preact/dist/client.js',
    'components/figures/parts/use-figure.tsx',
    'components/figures/parts/inputs.tsx',
    'components/figures/parts/words.tsx',
    'components/figures/parts/stage.tsx',
    'components/drawing/layout.ts',
    'components/drawing/sideways-touch.ts',
    'components/drawing/graph-drawing.tsx',
    'components/drawing/stepper.tsx',
    'src/algorithms/ranking.ts',
    'src/basics/wording.ts',
    'src/graph/set-notation.ts',
    'src/graph/families.ts',
  ],
  market: ['components/figures/parts/market.tsx', 'src/algorithms/prices.ts'],
  job: ['components/jobs/use-job.ts'],
  editor: ['components/figures/parts/perfect-graph-editor.tsx'],
  lab: [
    'components/lab/challenge.tsx',
    'components/lab/exhaustive-search.tsx',
    'components/lab/local-search.tsx',
  ],
};

const IN_WORKERS: Groups = {
  symbols: [
    'src/numbers/bits.ts',
    'src/matching/symbols/graphs.ts',
    'src/matching/symbols/structure.ts',
    'src/matching/census-of.ts',
  ],
  'ranking-on-dn': ['src/matching/symbols/ranking-on-dn.ts'],
  sizes: ['src/analysis/expectation/exact-size.ts', 'src/matching/size-symbols.ts'],
  'exact-ranking': ['src/analysis/expectation/ranking/exact.ts', 'src/matching/symbols/ranking-on-graph.ts'],
  rules: ['src/matching/greedy-rules.ts', 'src/matching/symbols/any-algorithm.ts'],
};

const toGroups = (groups: Groups): { name: string; test: (id: string) => boolean }[] =>
  Object.entries(groups).map(([name, paths]) => ({
    name,
    test: (id) => paths.some((path) => id.replaceAll('\\', '/').includes(path)),
  }));

export const SCRIPT_GROUPS = toGroups(ON_PAGES);

export const WORKER_GROUPS = [
  // A lazy part must not import a worker's entry, which some browsers would then run a second time.
  { name: 'core', tags: ['$initial' as const], test: (id: string): boolean => !/worker\.ts(\?|$)/.test(id) },
  ...toGroups(IN_WORKERS),
];

/**
 * The list of files to preload for each lazy part costs every page a kilobyte, and Vite's loader for such lists
 * nearly another. Astro overrides the plain setting, and itself links each page to the styles of its lazy parts.
 */
export const withoutPreloadLists: Plugin = {
  name: 'without-preload-lists',
  configEnvironment: (name) => (name === 'client' ? { build: { modulePreload: false } } : null),
  load: {
    order: 'pre',
    filter: { id: /vite\/preload-helper/ },
    handler: () => 'export const __vitePreload = (load) => load();',
  },
};
