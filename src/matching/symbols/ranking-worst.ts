import { searchWorstGraphs } from '../../analysis/worst-case/ranking/index.ts';
import { factorial } from '../../numbers/counting.ts';
import { Rational } from '../../numbers/rational.ts';
import { perKey } from '../memo.ts';
import { size, type SymbolEntry } from './entry.ts';

const worstCase = perKey((n: number) => Rational.of(searchWorstGraphs(n).minimum, factorial(n)));

export const rankingWorstSymbols: SymbolEntry[] = [
  {
    id: 'ranking-worst',
    lean: 'IsRankingGuarantee n x',
    notation: '\\rho_n(\\mathrm{Ranking}, -)',
    parameters: ['n'],
    reads: [],
    meaning: 'The least expected size of Ranking’s matching on any graph of Gₙ.',
    page: '/model/',
    computation: 'An exact search through all triangular graphs, with pruning.',
    source: 'analysis/worst-case/ranking/tree.ts',
    largestN: 8,
    compute: ({ n }) => worstCase(size(n, 8)),
  },
];
