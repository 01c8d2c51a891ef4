import { monotoneRanking } from '../../analysis/expectation/ranking/monotone-chain.ts';
import { enumerateRanking } from '../../analysis/proofs/enumerate-ranking.ts';
import { monotoneGraph } from '../../graph/families.ts';
import type { Rational } from '../../numbers/rational.ts';
import { perKey } from '../memo.ts';
import { type Context, type FurtherMethod, size, type SymbolEntry } from './entry.ts';

const LARGEST_ENUMERATED = 7;

const onMonotone = perKey((n: number) =>
  n <= LARGEST_ENUMERATED ? enumerateRanking(monotoneGraph(n)) : monotoneRanking(n),
);

export const MARKOV_CHAIN: FurtherMethod = {
  name: 'Markov chain',
  computation: `For n > ${LARGEST_ENUMERATED}, the Markov chain on the number of exposed active vertices is run in exact integers.`,
  source: 'analysis/expectation/ranking/monotone-chain.ts',
};

export function rankingOnDn(n: number, { pay, use }: Context): Rational {
  if (n > LARGEST_ENUMERATED) use(MARKOV_CHAIN);
  pay(`Ranking ${n}`, size(n, 2000) ** 3 / 2000);
  return onMonotone(n);
}

export const rankingOnDnSymbols: SymbolEntry[] = [
  {
    id: 'ranking-on-dn',
    lean: 'rankingOnDn n',
    notation: '\\rho_n(\\mathrm{Ranking}, D_n)',
    parameters: ['n'],
    reads: [],
    meaning: 'The expected size of Ranking’s matching on a graph drawn from Dₙ.',
    page: '/model/',
    computation: `Ranking is run on MonotoneG under all n! rank orders, for n ≤ ${LARGEST_ENUMERATED}.`,
    source: 'analysis/proofs/enumerate-ranking.ts',
    furtherMethods: [MARKOV_CHAIN],
    closedForm: {
      tex: '\\frac{(n+1)! - d(n+1) - d(n)}{n!}',
      provedOn: 'theorem-6',
      restsOn: ['ranking-exact'],
    },
    compute: ({ n }, context) => rankingOnDn(n, context),
  },
];
