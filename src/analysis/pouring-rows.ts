import balance from '../algorithms/rules/balance.ts';
import evenSplit from '../algorithms/rules/even-split.ts';

/** The site's algorithms that are written with `pour`. Each id is the name of a file in algorithms/rules/. */
export const POURING_ROWS = [
  { id: 'balance', name: 'Balance', algorithm: balance },
  { id: 'even-split', name: 'Even split', algorithm: evenSplit },
] as const;

export type PouringId = (typeof POURING_ROWS)[number]['id'];
