import type { Contender } from '../../analysis/expectation/contender.ts';
import { LARGEST_EXHAUSTIVE } from '../../analysis/worst-case/limits.ts';
import { upperBoundOf } from '../../analysis/worst-case/wording.ts';
import { searchAll, type WorstGraph, worstGraph } from '../../analysis/worst-case/worst-graph.ts';
import { Enclosure } from '../../numbers/enclosure.ts';
import { toReal } from '../size-symbols.ts';
import { anyAlgorithmSymbols } from './any-algorithm.ts';
import { size, type SymbolEntry } from './entry.ts';

const [, onDn] = anyAlgorithmSymbols;

const searched = new WeakMap<Contender, WorstGraph[]>();

/** If its draws are too many for every graph to be tried, the worst of a few hard ones. */
function worstFor(A: Contender, n: number): WorstGraph {
  const bySize = searched.get(A) ?? searched.set(A, []).get(A)!;
  return (bySize[n] ??= searchAll(A, n, {}) ?? worstGraph(A, n, { effort: 0, trials: 1000 }));
}

export const anyAlgorithmWorstSymbols: SymbolEntry[] = [
  {
    ...onDn,
    id: 'fractional-worst',
    notation: '\\rho_{f,n}(A, -)',
    meaning:
      'The least expected size of the fractional matching that the algorithm A makes on any graph of Gₙ.',
    computation:
      'Its code is run on the graphs of Gₙ, under every naming of the vertices and every outcome of its draws.',
    source: 'analysis/worst-case/exhaustive.ts',
    largestN: LARGEST_EXHAUSTIVE,
    compute({ n, A }, context) {
      const worst = worstFor(A, size(n, LARGEST_EXHAUSTIVE));
      // This also tells the runner what kind of evidence it is.
      const found = toReal(worst.size, context);
      return worst.exhaustive ? found : Enclosure.between(0, upperBoundOf(worst), false);
    },
  },
];
