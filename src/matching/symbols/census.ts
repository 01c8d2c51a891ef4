import { ranking } from '../../algorithms/ranking.ts';
import { monotoneSizeCounts } from '../../analysis/expectation/ranking/monotone-chain.ts';
import { factorial, permutations, range } from '../../numbers/counting.ts';
import { Rational } from '../../numbers/rational.ts';
import { censusOf } from '../census-of.ts';
import { perKey } from '../memo.ts';
import { item, size, type SymbolEntry } from './entry.ts';
import { monotone, offlineIndex } from './graphs.ts';
import { MARKOV_CHAIN, rankingOnDn } from './ranking-on-dn.ts';

/** For each rank but the last, the orders in which its vertex is matched, but not once it drops a place. */
const fragileCounts = perKey((n: number): number[] => {
  const graph = monotone(n);
  const counts = new Array<number>(n - 1).fill(0);
  for (const order of permutations(n)) {
    const matched = ranking(graph, order);
    counts.forEach((_, rank) => {
      const swapped = order.toSpliced(rank, 2, order[rank + 1], order[rank]);
      if (matched.includes(order[rank]) && !ranking(graph, swapped).includes(order[rank])) counts[rank]++;
    });
  }
  return counts;
});

const chainCounts = perKey(monotoneSizeCounts);

/** MonotoneG stands for Dₙ. A vertex has load 1 if it is matched, and otherwise 0. */
function meanActiveLoad(n: number, round: number): Rational {
  const arrivals = censusOf(monotone(n)).byEdgeAndRank.slice(0, round);
  const matches = arrivals.flatMap((byVertex) => byVertex.slice(round - 1).flat()).reduce((a, b) => a + b, 0);
  return Rational.of(matches, factorial(n) * BigInt(n - round + 1));
}

const ALL_ORDERS = 'Ranking is run under all n! rank orders.';

export const censusSymbols: SymbolEntry[] = [
  {
    id: 'total-matched',
    notation: 'a(n)',
    parameters: ['n'],
    reads: [],
    meaning: 'The size of Ranking’s matching on MonotoneG, summed over all rank orders.',
    page: '/rank-triangle/',
    computation: 'Ranking is run under all n! rank orders, for n ≤ 7.',
    source: 'analysis/proofs/enumerate-ranking.ts',
    furtherMethods: [MARKOV_CHAIN],
    compute: ({ n }, context) => rankingOnDn(n, context).multiply(Rational.of(factorial(n))),
  },
  {
    id: 'rank-matched',
    notation: 'a(n, i)',
    parameters: ['n', 'i'],
    reads: [],
    meaning: 'The number of rank orders under which Ranking matches the vertex of rank i in MonotoneG.',
    page: '/rank-triangle/',
    computation: ALL_ORDERS,
    source: 'analysis/proofs/enumerate-ranking.ts',
    largestN: 8,
    compute: ({ n, i }) => item(censusOf(monotone(size(n, 9))).byRank, i),
  },
  {
    id: 'rank-fragile',
    notation: 'b(n, i)',
    parameters: ['n', 'i'],
    reads: [],
    meaning:
      'The number of rank orders whose vertex of rank i is matched, but not if ranks i and i + 1 swap.',
    page: '/rank-triangle/',
    computation: 'Ranking is run on MonotoneG under all n! rank orders, with and without the swap.',
    source: 'matching/symbols/census.ts',
    largestN: 8,
    compute: ({ n, i }) => item(fragileCounts(size(n, 8)), i),
  },
  {
    id: 'size-count',
    notation: 'K(n, s)',
    formerNotation: 'N(n, s)',
    parameters: ['n', 's'],
    reads: [],
    meaning: 'The number of rank orders under which Ranking matches exactly s vertices of MonotoneG.',
    page: '/monotone-graph/',
    computation: ALL_ORDERS,
    source: 'analysis/proofs/enumerate-ranking.ts',
    largestN: 9,
    compute: ({ n, s }) => item(censusOf(monotone(size(n, 9))).bySize, s + 1),
  },
  {
    id: 'chain-probability',
    notation: '\\kappa(n, s)',
    parameters: ['n', 's'],
    reads: [],
    meaning: 'The probability that the Markov chain started at n makes exactly s matches.',
    page: '/monotone-graph/',
    computation: 'The chain’s distribution is carried through all n rounds in exact integers.',
    source: 'analysis/expectation/ranking/monotone-chain.ts',
    largestN: 200,
    compute: ({ n, s }) => Rational.of(item(chainCounts(size(n, 201)), s + 1), factorial(n)),
  },
  {
    id: 'mean-active-load',
    notation: 'M_i',
    parameters: ['i'],
    reads: ['n'],
    meaning:
      'The expected average load of the vertices that are active in round i of Dₙ, as that round ends.',
    page: '/theorem-8/',
    computation: 'The algorithm is taken to be Ranking, and is run on MonotoneG under all n! rank orders.',
    source: 'analysis/proofs/enumerate-ranking.ts',
    standIn: 'Ranking stands in for every algorithm.',
    largestN: 8,
    compute: ({ n, i }) => meanActiveLoad(size(n, 8), item(range(0, n), i + 1)),
  },
  {
    id: 'edge-probability',
    notation: 'w_{i,j}',
    parameters: ['i', 'j'],
    reads: ['G'],
    meaning: 'The probability that Ranking matches arrival i to offline vertex j.',
    page: '/fractional-matchings/',
    computation: ALL_ORDERS,
    source: 'analysis/proofs/enumerate-ranking.ts',
    largestN: 8,
    compute({ G, i, j }) {
      const byRank = item(censusOf(G).byEdgeAndRank, i)[offlineIndex(G, j)];
      return Rational.of(
        byRank.reduce((a, b) => a + b),
        factorial(G.offline),
      );
    },
  },
];
