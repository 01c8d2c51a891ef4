import { balance } from '../../algorithms/balance.ts';
import { leastBalanceOnTriangular } from '../../analysis/worst-case/balance.ts';
import { monotoneGraph } from '../../graph/families.ts';
import { Rational } from '../../numbers/rational.ts';
import { FAMILIES, type FamilyName } from '../families.ts';
import { perGraph, perKey } from '../memo.ts';
import { type FurtherMethod, ofSize, size, type SymbolEntry } from './entry.ts';

export const balanceOf = perGraph(balance);
const onMonotone = perKey((n: number) => balance(monotoneGraph(n)));

const leastOver = (family: FamilyName): ((n: number) => Rational) =>
  perKey((n: number) => {
    let least: Rational | undefined;
    for (const graph of FAMILIES[family].members(size(n, FAMILIES[family].largestN))) {
      const value = balanceOf(graph);
      if (!least || value.compare(least) < 0) least = value;
    }
    return least as Rational;
  });

const leastOverAll = leastOver('all graphs');
const leastOverTriangular = perKey(leastBalanceOnTriangular);
const leastOverOrdered = leastOver('ordered graphs');
const leastOverNormal = leastOver('normal graphs');

const TRIANGULAR_ONLY: FurtherMethod = {
  name: 'reduction to triangular graphs',
  computation:
    'For n > 4 it is run on the triangular ones, which suffice by Proposition 9. Those that reach the same loads share the rest of the search.',
  source: 'analysis/worst-case/balance.ts',
};

export const fractionalSymbols: SymbolEntry[] = [
  {
    id: 'balance-on-dn',
    aboutBalance: true,
    lean: 'balanceOnDn n',
    notation: '\\rho_{f,n}(\\mathrm{Balance}, D_n)',
    parameters: ['n'],
    reads: [],
    meaning: 'The size of Balance’s fractional matching on a graph drawn from Dₙ.',
    page: '/model/',
    computation: 'Balance is run on MonotoneG in exact fractions.',
    source: 'algorithms/balance.ts',
    closedForm: {
      tex: 'n - (n-k) (H_n - H_{n-k})',
      provedOn: 'theorem-8',
      restsOn: ['balance-exact', 'balance-shortfall'],
    },
    compute({ n }, { pay }) {
      pay(`Balance ${n}`, size(n, 2000) ** 2 / 10);
      return onMonotone(n);
    },
  },
  {
    id: 'balance-on-graph',
    aboutBalance: true,
    notation: '\\rho_{f,n}(\\mathrm{Balance}, G)',
    parameters: ['n', 'G'],
    reads: [],
    meaning: 'The size of Balance’s fractional matching on the graph G, whose maximum matching has size n.',
    page: '/model/',
    computation: 'Balance is run in exact fractions.',
    source: 'algorithms/balance.ts',
    compute: (given) => balanceOf(ofSize(given)),
  },
  {
    id: 'balance-worst',
    aboutBalance: true,
    lean: 'IsBalanceGuarantee n x',
    notation: '\\rho_{f,n}(\\mathrm{Balance}, -)',
    parameters: ['n'],
    reads: [],
    meaning: 'The least size of Balance’s fractional matching on any graph of Gₙ.',
    page: '/model/',
    computation: 'Balance is run in exact fractions on every graph that contains the diagonal, for n ≤ 4.',
    source: 'algorithms/balance.ts',
    largestN: 8,
    furtherMethods: [TRIANGULAR_ONLY],
    compute({ n }, { use }) {
      if (n <= 4) return leastOverAll(n);
      use(TRIANGULAR_ONLY);
      return leastOverTriangular(size(n, 8));
    },
  },
  {
    id: 'balance-worst-ordered',
    lean: 'IsLeastOnOrdered n x',
    notation: '\\min_{G \\in L_n} m(G)',
    parameters: ['n'],
    reads: [],
    meaning: 'The least size of Balance’s fractional matching on an ordered graph.',
    page: '/lemma-10/',
    computation: 'Balance is run on every triangular graph that satisfies Lemma 10.',
    source: 'algorithms/balance.ts',
    largestN: 6,
    compute: ({ n }) => leastOverOrdered(n),
  },
  {
    id: 'balance-worst-normal',
    notation: "\\min_{G \\in L'_n} m(G)",
    parameters: ['n'],
    reads: [],
    meaning: 'The least size of Balance’s fractional matching on a normal graph.',
    page: '/lemma-10/',
    computation: 'Balance is run on every normal graph.',
    source: 'algorithms/balance.ts',
    largestN: 6,
    compute: ({ n }) => leastOverNormal(n),
  },
];
