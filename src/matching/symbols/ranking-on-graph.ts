import { rankingExpectation } from '../../analysis/expectation/ranking/exact.ts';
import { symbolsOf } from '../size-symbols.ts';
import type { SymbolEntry } from './entry.ts';

const ranking = { exact: rankingExpectation, name: 'Ranking', spent: () => 0 };
const [onGraph] = symbolsOf('ranking', '\\mathrm{Ranking}', ranking.name, () => ranking);

export const rankingOnGraphSymbols: SymbolEntry[] = [
  {
    ...onGraph,
    lean: 'rankingOn n G',
    computation: 'The exact mean over all rank orders, by recursion on the vertex ranked first.',
    source: 'analysis/expectation/ranking/exact.ts',
    largestN: 14,
  },
];
