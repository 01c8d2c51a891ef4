import type { OnlineAlgorithm } from '../algorithms/interface.ts';
import { harnessHere, Referee } from '../algorithms/replay/referee.ts';
import { ADVICE } from '../algorithms/replay/warnings.ts';
import { InputError, shown } from '../basics/errors.ts';
import { type AlgorithmId, algorithmNamed, ALGORITHMS, builtIn } from './algorithm-table.ts';
import { type Contender, createContender } from './expectation/contender.ts';
import { POURING_ROWS, type PouringId } from './pouring-rows.ts';

export const ALGORITHM_NAMES = [...ALGORITHMS, ...POURING_ROWS].map(({ id }) => id).join(', ');

/** One of the site's algorithms, integral or fractional. */
export function contenderNamed(words: string): Contender | undefined {
  const row = algorithmNamed(words);
  if (row) return builtIn(row.id);
  const pouring = POURING_ROWS.find(({ id }) => id === words.toLowerCase().replace(/[\s_]/g, '-'));
  if (!pouring) return undefined;
  const referee = new Referee(harnessHere(pouring.algorithm), 'built-in');
  return { ...createContender(pouring.name, referee), recipe: { builtIn: pouring.id } };
}

/** A caller's function, or the name of one of the site's algorithms. */
export type GivenAlgorithm = OnlineAlgorithm | AlgorithmId | PouringId;

export function contenderFor(algorithm: GivenAlgorithm): Contender {
  if (typeof algorithm === 'function') {
    // Advice on a form that the caller chose would only clutter a program's output.
    const warn = (warning: string): void => void (ADVICE.includes(warning) || console.warn(warning));
    return createContender('your algorithm', new Referee(harnessHere(algorithm), 'function', warn));
  }
  const named = typeof algorithm === 'string' && contenderNamed(algorithm);
  if (named) return named;
  throw new InputError(
    `The algorithm is ${shown(algorithm)}. Give a function, or one of ${ALGORITHM_NAMES}.`,
  );
}
