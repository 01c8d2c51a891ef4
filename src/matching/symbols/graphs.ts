import { adversaryGraph } from '../../algorithms/adversary.ts';
import { UndefinedError } from '../../basics/errors.ts';
import { withoutBackwardEdges, withoutLastBackwardEdges } from '../../graph/backward-edges.ts';
import { createGraph, edgeCount, filterEdges, type Graph } from '../../graph/graph.ts';
import { range } from '../../numbers/counting.ts';
import { FAMILIES } from '../families.ts';
import { perGraph } from '../memo.ts';
import { NEEDS_MATCHING, NEEDS_NO_CHANCE } from '../unfit.ts';
import { item, size, type SymbolEntry } from './entry.ts';

export const monotone = (n: number): Graph =>
  [...FAMILIES.MonotoneG.members(size(n, FAMILIES.MonotoneG.largestN))][0];

/** The index in code of the offline vertex v_j. */
export const offlineIndex = (graph: Graph, j: number): number => item(range(0, graph.offline - 1), j);

const withoutLast = perGraph(withoutLastBackwardEdges);
const triangularPart = perGraph(withoutBackwardEdges);

const MOST_VERTICES_KEPT = 40;

/** One object for each vertex, so that runs on it are remembered. A large graph keeps only the latest. */
const withoutVertex = perGraph((graph) => {
  const kept = new Map<number, Graph>();
  return (gone: number): Graph => {
    const smaller = kept.get(gone) ?? filterEdges(graph, (_, v) => v !== gone);
    if (graph.offline > MOST_VERTICES_KEPT) kept.clear();
    kept.set(gone, smaller);
    return smaller;
  };
});

export const graphSymbols: SymbolEntry<Graph>[] = [
  {
    id: 'graph',
    lean: 'G',
    notation: 'G',
    parameters: [],
    reads: ['G'],
    meaning: 'The graph at hand.',
    page: '/model/',
    computation: 'Each graph of the check’s domain in turn.',
    source: 'matching/families.ts',
    compute: ({ G }) => G,
  },
  {
    id: 'monotone-graph',
    lean: 'monotoneG n',
    notation: '\\mathrm{MonotoneG}',
    parameters: [],
    reads: ['n'],
    meaning: 'The graph in which arrival i sees the offline vertices i, i + 1, …, n.',
    page: '/monotone-graph/',
    computation: 'Built edge by edge.',
    source: 'graph/families.ts',
    largestN: 200,
    compute: ({ n }) => monotone(n),
  },
  {
    id: 'adversary-graph',
    notation: 'G_A',
    parameters: [],
    reads: ['n', 'A'],
    meaning: 'The graph that the adaptive adversary builds against the rule A.',
    page: '/greedy-half/',
    computation: 'The adversary plays against the rule, arrival by arrival.',
    source: 'algorithms/adversary.ts',
    largestN: 80,
    compute({ n, A }, { work }) {
      work.spend(size(n, 80) ** 3 / 50);
      return adversaryGraph(n, (graph) => {
        const moves = A.onlyRun(graph);
        if (!moves) throw new UndefinedError(A.form() === 'pour' ? NEEDS_MATCHING : NEEDS_NO_CHANCE);
        return moves;
      });
    },
  },
  {
    id: 'graph-minus-vertex',
    notation: 'G - v_j',
    parameters: ['j'],
    reads: ['G'],
    meaning: 'The graph with offline vertex j removed.',
    page: '/removing-a-vertex/',
    computation: 'The edges of that vertex are deleted.',
    source: 'matching/symbols/graphs.ts',
    compute: ({ G, j }) => withoutVertex(G)(offlineIndex(G, j)),
  },
  {
    id: 'graph-pruned',
    lean: 'pruned n G',
    notation: "G'",
    parameters: [],
    reads: ['G'],
    meaning: 'The graph without the backward edges of the last arrival that has any.',
    page: '/triangular-graphs/',
    computation: 'Those edges are deleted.',
    source: 'graph/backward-edges.ts',
    compute: ({ G }) => withoutLast(G),
  },
  {
    id: 'graph-triangular',
    notation: 'T(G)',
    parameters: [],
    reads: ['G'],
    meaning: 'The triangular part of the graph: all its edges but the backward ones.',
    page: '/triangular-graphs/',
    computation: 'Every backward edge is deleted.',
    source: 'graph/backward-edges.ts',
    compute: ({ G }) => triangularPart(G),
  },
  {
    id: 'graph-exchanged',
    notation: 'G_{i \\leftrightarrow j}',
    parameters: ['i', 'j'],
    reads: ['G'],
    meaning:
      'The graph with offline vertices i and j exchanged in the neighbour sets of the first i arrivals.',
    page: '/lemma-10/',
    computation: 'The first i neighbour sets are rewritten.',
    source: 'matching/symbols/graphs.ts',
    compute({ G, i, j }, { work }) {
      work.spend(edgeCount(G));
      const [a, b] = [offlineIndex(G, i), offlineIndex(G, j)];
      const exchange = (v: number): number => (v === a ? b : v === b ? a : v);
      return createGraph(
        G.neighbours.map((row, u) => (u < i ? row.map(exchange) : row)),
        G.offline,
      );
    },
  },
];
