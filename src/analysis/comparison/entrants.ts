import { algorithmNamed, builtIn } from '../algorithm-table.ts';
import { BALANCE } from '../expectation/balance-size.ts';
import type { Entrant } from './compare.ts';

/** Balance, or a row of the table of algorithms. */
export function builtInEntrant(algorithm: string): Entrant | undefined {
  if (algorithm.toLowerCase() === 'balance') return { algorithm, name: 'Balance', scorer: BALANCE };
  const row = algorithmNamed(algorithm);
  return row && { algorithm, name: row.name, scorer: builtIn(row.id) };
}
