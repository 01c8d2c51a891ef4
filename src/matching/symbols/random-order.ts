import { type AlgorithmId, builtIn } from '../../analysis/algorithm-table.ts';
import { exactExpectation } from '../../analysis/expectation/exact-size.ts';
import { DEFAULT_EXACT_BUDGET } from '../../analysis/expectation/limits.ts';
import { worstOfAll } from '../../analysis/worst-case/exhaustive.ts';
import { LARGEST_EXHAUSTIVE } from '../../analysis/worst-case/limits.ts';
import { LimitError } from '../../basics/errors.ts';
import { type Graph, transpose } from '../../graph/graph.ts';
import { Work } from '../../numbers/work.ts';
import { perGraph, perKey } from '../memo.ts';
import { ofSize, size, type SymbolEntry } from './entry.ts';

const LARGEST_AVERAGED = 7;

const worstCase = perKey((n: number) => worstOfAll(builtIn('ranking'), n, 'random', new Work(Infinity)).size);

function averaged(id: AlgorithmId, word: string, name: string): SymbolEntry {
  const mean = perGraph((graph) =>
    exactExpectation({ scorer: builtIn(id), graph, arrivals: 'random' }, DEFAULT_EXACT_BUDGET),
  );
  return {
    id: `${id}-in-random-order`,
    notation: `\\rho^{\\mathrm{ro}}_n(\\mathrm{${word}}, G)`,
    parameters: ['n', 'G'],
    reads: [],
    meaning: `The expected size of the matching that ${name} makes on G, when the order of arrival is uniformly random.`,
    page: '/random-order/',
    computation: 'The exact mean over every order of arrival.',
    source: 'analysis/expectation/exact-size.ts',
    largestN: LARGEST_AVERAGED,
    compute(given, { work }) {
      work.spend(size(given.G.neighbours.length, LARGEST_AVERAGED + 1) ** 6);
      const exact = mean(ofSize(given));
      if (!exact) throw new LimitError('this graph has too many orders of arrival to try them all');
      return exact;
    },
  };
}

export const randomOrderSymbols: SymbolEntry[] = [
  averaged('ranking', 'Ranking', 'Ranking'),
  averaged('first', 'First', '“take the first exposed neighbour”'),
  {
    id: 'ranking-worst-in-random-order',
    notation: '\\rho^{\\mathrm{ro}}_n(\\mathrm{Ranking}, -)',
    parameters: ['n'],
    reads: [],
    meaning:
      'The least expected size of Ranking’s matching on any graph of Gₙ, when the order of arrival is uniformly random.',
    page: '/random-order/',
    computation:
      'Ranking’s code is run on every graph of Gₙ, under every rank order and every order of arrival.',
    source: 'analysis/worst-case/exhaustive.ts',
    largestN: LARGEST_EXHAUSTIVE,
    compute: ({ n }) => worstCase(size(n, LARGEST_EXHAUSTIVE)),
  },
];

const transposed = perGraph(transpose);

export const transposedGraphSymbol: SymbolEntry<Graph> = {
  id: 'transposed-graph',
  notation: 'G^{\\top}',
  parameters: [],
  reads: ['G'],
  meaning:
    'The graph G with its sides exchanged: the offline vertices arrive, in the order of their numbers.',
  page: '/random-order/',
  computation: 'Each edge is turned round.',
  source: 'graph/graph.ts',
  compute: ({ G }) => transposed(G),
};
