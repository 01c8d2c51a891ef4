import { contenderNamed } from '../contender-for.ts';
import { BALANCE } from '../expectation/balance-size.ts';
import type { Entrant } from './compare.ts';

/** One of the site's algorithms. Balance is computed in fractions, where its file would pour doubles. */
export function builtInEntrant(algorithm: string): Entrant | undefined {
  if (algorithm.toLowerCase() === 'balance') return { algorithm, name: 'Balance', scorer: BALANCE };
  const scorer = contenderNamed(algorithm);
  return scorer && { algorithm, name: scorer.name, scorer };
}
