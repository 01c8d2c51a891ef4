import { fixedPointCounts } from '../../analysis/proofs/fixed-points.ts';
import { derangements, harmonic } from '../../numbers/counting.ts';
import { Rational } from '../../numbers/rational.ts';
import type { Work } from '../../numbers/work.ts';
import { perKey } from '../memo.ts';
import { type FurtherMethod, item, size, type SymbolEntry } from './entry.ts';

const LARGEST = 5000;
const LARGEST_COUNTED = 7;
const harmonicOf = perKey(harmonic);
const derangementsOf = perKey(derangements);
const fixedPointRow = perKey(fixedPointCounts);

const EULERS_RECURRENCE: FurtherMethod = {
  name: 'Euler’s recurrence',
  computation: `For n > ${LARGEST_COUNTED}, the recurrence d(n) = (n − 1)(d(n − 1) + d(n − 2)) is run in exact integers.`,
  source: 'numbers/counting.ts',
};

const countFullRounds = perKey((n: number): number => {
  let k = 0;
  for (let sum = Rational.of(1, n); sum.compare(Rational.ONE) <= 0 && ++k < n;) {
    sum = sum.add(Rational.of(1, n - k));
  }
  return k;
});

export function fullRounds(n: number, work?: Work): number {
  work?.spend(size(n, LARGEST) ** 2 / 500);
  return countFullRounds(size(n, LARGEST));
}

export const sequenceSymbols: SymbolEntry[] = [
  {
    id: 'harmonic',
    lean: 'harmonic n',
    notation: 'H_n',
    parameters: ['n'],
    reads: [],
    meaning: 'The harmonic number 1 + 1/2 + … + 1/n.',
    page: '/theorem-8/',
    computation: 'The sum, in exact fractions.',
    source: 'numbers/counting.ts',
    compute({ n }, { pay }) {
      pay(`H ${n}`, 10 * size(n, LARGEST, 0));
      return harmonicOf(n);
    },
  },
  {
    id: 'full-rounds',
    lean: 'IsFullRounds n x',
    notation: 'k',
    parameters: [],
    reads: ['n'],
    meaning: 'The largest integer for which the last k terms of the n-th harmonic number sum to at most 1.',
    page: '/theorem-8/',
    computation: '1/n, 1/(n − 1), … are added in exact fractions until the sum passes 1.',
    source: 'matching/symbols/sequences.ts',
    closedForm: {
      tex: 'n - \\frac{n + 1/2}{e}',
      within: ['\\frac{1}{2}', '\\frac{1}{2} + \\frac{1}{4n}'],
      provedOn: 'theorem-8',
      restsOn: ['range-of-k', 'cut-by-midpoints', 'cut-by-midpoints-from-above'],
    },
    compute: ({ n }) => fullRounds(n),
  },
  {
    id: 'derangements',
    lean: 'derangements n',
    notation: 'd(n)',
    parameters: ['n'],
    reads: [],
    meaning: 'The number of derangements: permutations of n things with no fixed point.',
    page: '/derangements/',
    computation: `All n! permutations are listed and inspected, for n ≤ ${LARGEST_COUNTED}.`,
    source: 'analysis/proofs/fixed-points.ts',
    furtherMethods: [EULERS_RECURRENCE],
    compute({ n }, { pay, use }) {
      pay(`d ${n}`, 10 * size(n, LARGEST, 0));
      if (n <= LARGEST_COUNTED) return BigInt(fixedPointRow(n)[0]);
      use(EULERS_RECURRENCE);
      return derangementsOf(n);
    },
  },
  {
    id: 'partial-derangements',
    notation: 'd(n, i)',
    parameters: ['n', 'i'],
    reads: [],
    meaning: 'The number of permutations of 1…n whose fixed points, if any, lie among the first i places.',
    page: '/derangements/',
    computation: 'All n! permutations are listed and inspected.',
    source: 'analysis/proofs/fixed-points.ts',
    largestN: 8,
    compute: ({ n, i }) => item(fixedPointRow(size(n, 9, 0)), i + 1),
  },
];
