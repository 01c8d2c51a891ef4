import type { OnlineAlgorithm } from '../algorithms/interface.ts';
import { harnessHere, Referee } from '../algorithms/replay/referee.ts';
import { ADVICE } from '../algorithms/replay/warnings.ts';
import { InputError, shown } from '../basics/errors.ts';
import { type AlgorithmId, algorithmNamed, ALGORITHMS, builtIn } from './algorithm-table.ts';
import { type Contender, createContender } from './expectation/contender.ts';

/** For a caller's function, or the name of one of the site's algorithms. */
export function contenderFor(algorithm: OnlineAlgorithm | AlgorithmId): Contender {
  if (typeof algorithm === 'function') {
    // Advice on a form that the caller chose would only clutter a program's output.
    const warn = (warning: string): void => void (ADVICE.includes(warning) || console.warn(warning));
    return createContender('your algorithm', new Referee(harnessHere(algorithm), 'function', warn));
  }
  const row = typeof algorithm === 'string' && algorithmNamed(algorithm);
  if (row) return builtIn(row.id);
  const names = ALGORITHMS.map(({ id }) => id).join(', ');
  throw new InputError(`The algorithm is ${shown(algorithm)}. Give a function, or one of ${names}.`);
}
