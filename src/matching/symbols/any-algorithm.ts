import { symbolsOf } from '../size-symbols.ts';
import type { SymbolEntry } from './entry.ts';

const [onGraph, onDn] = symbolsOf('greedy', 'A', 'the algorithm A', ({ A }) => A);

export const anyAlgorithmSymbols: SymbolEntry[] = [
  onGraph,
  onDn,
  {
    ...onDn,
    id: 'fractional-on-dn',
    notation: '\\rho_{f,n}(A, D_n)',
    meaning:
      'The expected size of the fractional matching that the algorithm A makes on a graph drawn from Dₙ.',
  },
];
