import { balanceTrace, edgeWeight } from '../../algorithms/balance.ts';
import { sortedLoads } from '../../analysis/proofs/final-loads.ts';
import { firstFullVertex } from '../../analysis/proofs/normal-form.ts';
import { UndefinedError } from '../../basics/errors.ts';
import { createGraph, type Graph } from '../../graph/graph.ts';
import { range } from '../../numbers/counting.ts';
import { Rational } from '../../numbers/rational.ts';
import { perGraph } from '../memo.ts';
import { type Arguments, item, type SymbolEntry } from './entry.ts';
import { balanceOf } from './fractional.ts';
import { offlineIndex } from './graphs.ts';

export const stepsOf = perGraph(balanceTrace);

const load = ({ G, i, j }: Arguments): Rational =>
  i === 0 && offlineIndex(G, j) >= 0 ? Rational.ZERO : item(item(stepsOf(G), i).loads, j);

const sortedLoadsOf = perGraph(sortedLoads);

function firstFull(graph: Graph): number {
  const first = firstFullVertex(stepsOf(graph));
  if (first < 0) throw new UndefinedError('Balance fills no vertex, so t does not exist');
  return first;
}

const completed = perGraph((graph): Graph => {
  const t = firstFull(graph);
  const row = [...item(graph.neighbours, t + 1), ...range(t + 1, graph.offline - 1)];
  return createGraph(graph.neighbours.with(t, row), graph.offline);
});

export const completedGraphSymbol: SymbolEntry<Graph> = {
  id: 'graph-completed',
  notation: 'G^+',
  parameters: [],
  reads: ['G'],
  meaning: 'The graph with arrival t joined to every offline vertex after the t-th.',
  page: '/lemma-10/',
  computation: 'Balance is run to find t, and the edges are added.',
  source: 'matching/symbols/loads.ts',
  compute: ({ G }) => completed(G),
};

const FROM_TRACE = 'Read from a run of Balance in exact fractions.';

/** A symbol about the graph at hand, and the same with the graph written out. */
export function withGraphForm(entry: SymbolEntry, notation: string): SymbolEntry[] {
  const parameters = [...entry.parameters, 'G' as const];
  return [
    entry,
    {
      ...entry,
      id: `${entry.id}-of`,
      notation,
      parameters,
      reads: entry.reads.filter((name) => name !== 'G'),
      meaning: entry.meaning.replace(/\.$/, ', on the graph given.'),
    },
  ];
}

export const loadSymbols: SymbolEntry[] = [
  ...withGraphForm(
    {
      id: 'balance-size',
      aboutBalance: true,
      lean: 'balanceOn n G',
      notation: 'm',
      parameters: [],
      reads: ['G'],
      meaning: 'The size of Balance’s fractional matching.',
      page: '/model/',
      computation: 'Balance is run in exact fractions.',
      source: 'algorithms/balance.ts',
      compute: ({ G }) => balanceOf(G),
    },
    'm(G)',
  ),
  {
    id: 'edge-weight',
    aboutBalance: true,
    notation: 'm(i, j)',
    parameters: ['i', 'j'],
    reads: ['G'],
    meaning: 'The weight that Balance puts on the edge from arrival i to offline vertex j.',
    page: '/model/',
    computation: FROM_TRACE,
    source: 'algorithms/balance.ts',
    compute: ({ G, i, j }) => edgeWeight(stepsOf(G), item(stepsOf(G), i).vertex, offlineIndex(G, j)),
  },
  ...withGraphForm(
    {
      id: 'load',
      aboutBalance: true,
      lean: 'load n G i j',
      notation: 'm_i(j)',
      parameters: ['i', 'j'],
      reads: ['G'],
      meaning: 'The load of offline vertex j after round i of Balance.',
      page: '/model/',
      computation: FROM_TRACE,
      source: 'algorithms/balance.ts',
      compute: load,
    },
    'm_i(j; G)',
  ),
  ...withGraphForm(
    {
      id: 'poured',
      notation: 'f(i)',
      parameters: ['i'],
      reads: ['G'],
      meaning: 'The total weight that Balance pours in round i.',
      page: '/model/',
      computation: FROM_TRACE,
      source: 'algorithms/balance.ts',
      compute: ({ G, i }) => item(stepsOf(G), i).poured,
    },
    'f(i; G)',
  ),
  {
    id: 'level',
    notation: '\\lambda_i',
    parameters: ['i'],
    reads: ['G'],
    meaning: 'The level to which round i of Balance raises the arrival’s neighbours.',
    page: '/model/',
    computation: FROM_TRACE,
    source: 'algorithms/balance.ts',
    compute: ({ G, i }) => item(stepsOf(G), i).level,
  },
  {
    id: 'first-full',
    notation: 't',
    parameters: [],
    reads: ['G'],
    meaning: 'The first offline vertex whose final load under Balance is 1.',
    page: '/lemma-10/',
    computation: FROM_TRACE,
    source: 'analysis/proofs/normal-form.ts',
    compute: ({ G }) => firstFull(G) + 1,
  },
  {
    id: 'sorted-load',
    notation: 'x_i',
    lengths: { i: 'offline-count' },
    parameters: ['i'],
    reads: ['G'],
    meaning: 'The i-th smallest of Balance’s final loads.',
    page: '/balance-direct-proof/',
    computation: FROM_TRACE,
    source: 'analysis/proofs/final-loads.ts',
    compute: ({ G, i }) => item(sortedLoadsOf(G), i).load,
  },
  ...withGraphForm(
    {
      id: 'sorted-prefix',
      notation: 'S_i',
      lengths: {},
      parameters: ['i'],
      reads: ['G'],
      meaning: 'The sum of the i smallest of Balance’s final loads.',
      page: '/balance-direct-proof/',
      computation: FROM_TRACE,
      source: 'analysis/proofs/final-loads.ts',
      compute: ({ G, i }) => item([Rational.ZERO, ...sortedLoadsOf(G).map(({ sum }) => sum)], i + 1),
    },
    'S_i(G)',
  ),
];
