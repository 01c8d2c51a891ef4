import { lastBackwardVertex } from '../../graph/backward-edges.ts';
import { transpose } from '../../graph/graph.ts';
import { matchingNumber } from '../families.ts';
import { perGraph } from '../memo.ts';
import { item, type SymbolEntry } from './entry.ts';
import { offlineIndex } from './graphs.ts';

const transposeOf = perGraph(transpose);

function inBothForms(
  id: string,
  asDegree: string,
  asSize: string,
  entry: Pick<SymbolEntry, 'parameters' | 'meaning' | 'compute'>,
): SymbolEntry[] {
  const about = {
    ...entry,
    reads: ['G'],
    page: '/model/',
    computation: 'Read from the graph.',
    source: 'matching/symbols/structure.ts',
  } as const;
  return [
    { ...about, id, notation: asDegree },
    { ...about, id: `${id}-as-size`, notation: asSize },
  ];
}

export const structureSymbols: SymbolEntry[] = [
  {
    id: 'online-count',
    notation: '|U|',
    parameters: [],
    reads: ['G'],
    meaning: 'The number of arrivals. A sum over arrivals with no upper limit ends here.',
    page: '/model/',
    computation: 'Read from the graph.',
    source: 'matching/symbols/structure.ts',
    compute: ({ G }) => G.neighbours.length,
  },
  {
    id: 'offline-count',
    notation: '|V|',
    parameters: [],
    reads: ['G'],
    meaning: 'The number of offline vertices. A sum over them with no upper limit ends here.',
    page: '/model/',
    computation: 'Read from the graph.',
    source: 'matching/symbols/structure.ts',
    compute: ({ G }) => G.offline,
  },
  {
    id: 'edge',
    notation: 'E_{i,j}',
    parameters: ['i', 'j'],
    reads: ['G'],
    meaning: '1 if arrival i and offline vertex j are neighbours, and otherwise 0.',
    page: '/model/',
    computation: 'Read from the graph.',
    source: 'matching/symbols/structure.ts',
    compute: ({ G, i, j }) => item(G.neighbours, i).includes(offlineIndex(G, j)),
  },
  ...inBothForms('online-degree', '\\deg(u_i)', '|N(u_i)|', {
    parameters: ['i'],
    meaning: 'The number of neighbours of arrival i.',
    compute: ({ G, i }) => item(G.neighbours, i).length,
  }),
  ...inBothForms('offline-degree', '\\deg(v_j)', '|N(v_j)|', {
    parameters: ['j'],
    meaning: 'The number of neighbours of offline vertex j.',
    compute: ({ G, j }) => item(transposeOf(G).neighbours, j).length,
  }),
  {
    id: 'maximum-matching',
    notation: '\\nu(G)',
    parameters: ['G'],
    reads: [],
    meaning: 'The size of a maximum matching.',
    page: '/greedy-half/',
    computation: 'The Hopcroft–Karp algorithm.',
    source: 'graph/maximum-matching.ts',
    compute: ({ G }) => matchingNumber(G),
  },
  {
    id: 'last-backward',
    lean: 'lastBackward n G',
    notation: '\\beta',
    parameters: [],
    reads: ['G'],
    meaning: 'The last arrival that has a backward edge, or 0 if none has.',
    page: '/triangular-graphs/',
    computation: 'Read from the graph.',
    source: 'graph/backward-edges.ts',
    compute: ({ G }) => lastBackwardVertex(G) + 1,
  },
];
