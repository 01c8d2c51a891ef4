import { deterministicValue, optimalAgainstDn } from '../../analysis/game-value/optimal-play.ts';
import { perKey } from '../memo.ts';
import { size, type SymbolEntry } from './entry.ts';

const bestOnDn = perKey(optimalAgainstDn);
const withDeclining = perKey((n: number) => deterministicValue(n, true));
const withoutDeclining = perKey((n: number) => deterministicValue(n, false));

export const integralSymbols: SymbolEntry[] = [
  {
    id: 'best-on-dn',
    lean: 'IsBestOnDn n x',
    notation: '\\rho_n(-, D_n)',
    parameters: ['n'],
    reads: [],
    meaning: 'The most that any online algorithm can expect to match on Dₙ.',
    page: '/model/',
    computation: 'Backward induction over every position and every move, declining included.',
    source: 'analysis/game-value/optimal-play.ts',
    largestN: 11,
    compute: ({ n }) => bestOnDn(size(n, 11)),
  },
  {
    id: 'deterministic-value',
    notation: '\\delta_n',
    parameters: ['n'],
    reads: [],
    meaning: 'The most that a deterministic online algorithm can guarantee on every graph of Gₙ.',
    page: '/greedy-half/',
    computation: 'Minimax over the whole game tree, with the option to decline a match.',
    source: 'analysis/game-value/optimal-play.ts',
    largestN: 5,
    compute: ({ n }) => withDeclining(size(n, 5)),
  },
  {
    id: 'deterministic-greedy-value',
    notation: "\\delta'_n",
    parameters: ['n'],
    reads: [],
    meaning: 'The most that a deterministic greedy algorithm can guarantee on every graph of Gₙ.',
    page: '/greedy-half/',
    computation: 'Minimax over the whole game tree, without the option to decline.',
    source: 'analysis/game-value/optimal-play.ts',
    largestN: 5,
    compute: ({ n }) => withoutDeclining(size(n, 5)),
  },
];
