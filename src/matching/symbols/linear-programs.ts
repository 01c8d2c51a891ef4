import { fractionalOptimumOnDn, maximumFractionalMatching } from '../../analysis/game-value/fractional.ts';
import { fractionalGameValue, integralGameValue } from '../../analysis/game-value/game-program.ts';
import { LP_TOLERANCE, type LpSolver } from '../../analysis/game-value/linear-program.ts';
import { LimitError } from '../../basics/errors.ts';
import { grouped } from '../../basics/wording.ts';
import { edgeCount } from '../../graph/graph.ts';
import { Enclosure } from '../../numbers/enclosure.ts';
import type { Real } from '../../numbers/real.ts';
import { perKey } from '../memo.ts';
import { type Context, size, type SymbolEntry } from './entry.ts';

const MOST_LP_EDGES = 100_000;

const integralValue = perKey(integralGameValue);
const fractionalValue = perKey(fractionalGameValue);
const bestOnDn = perKey(fractionalOptimumOnDn);

/** The optimum of a linear program, with the solver's tolerance around it. */
function solved({ solver, work }: Context, solve: (solver: LpSolver) => number): Real {
  if (!solver) throw new LimitError('this formula needs the linear programming solver, which is not loaded');
  work.relyOn('numeric', `floating-point LP, tolerance ${LP_TOLERANCE}`);
  const optimum = solve(solver);
  return Enclosure.between(optimum - LP_TOLERANCE, optimum + LP_TOLERANCE, true);
}

export const linearProgramSymbols: SymbolEntry[] = [
  {
    id: 'game-value',
    lean: 'IsValue n x',
    notation: '\\rho_n',
    parameters: ['n'],
    reads: [],
    meaning:
      'The most that a randomised online algorithm can guarantee, in expectation, on every graph of Gₙ.',
    page: '/model/',
    computation: 'One linear program over all randomised algorithms and all graphs of Gₙ, solved by HiGHS.',
    source: 'analysis/game-value/game-program.ts',
    largestN: 4,
    needsSolver: true,
    compute: ({ n }, context) => solved(context, (solver) => integralValue(size(n, 4), solver)),
  },
  {
    id: 'best-fractional-on-dn',
    aboutBalance: true,
    lean: 'IsFractionalBestOnDn n x',
    notation: '\\rho_{f,n}(-, D_n)',
    parameters: ['n'],
    reads: [],
    meaning: 'The most that any online fractional algorithm can expect on Dₙ.',
    page: '/model/',
    computation: 'A linear program over the whole decision tree of Dₙ, solved by HiGHS.',
    source: 'analysis/game-value/fractional.ts',
    largestN: 7,
    needsSolver: true,
    compute: ({ n }, context) => solved(context, (solver) => bestOnDn(size(n, 7), solver).value),
  },
  {
    id: 'fractional-game-value',
    aboutBalance: true,
    lean: 'IsFractionalValue n x',
    notation: '\\rho_{f,n}',
    parameters: ['n'],
    reads: [],
    meaning: 'The most that an online fractional algorithm can guarantee on every graph of Gₙ.',
    page: '/model/',
    computation: 'One linear program over all fractional algorithms and all graphs of Gₙ, solved by HiGHS.',
    source: 'analysis/game-value/game-program.ts',
    largestN: 4,
    needsSolver: true,
    compute: ({ n }, context) => solved(context, (solver) => fractionalValue(size(n, 4), solver)),
  },
  {
    id: 'maximum-fractional-matching',
    notation: '\\nu_f(G)',
    parameters: ['G'],
    reads: [],
    meaning: 'The size of a maximum fractional matching.',
    page: '/fractional-matchings/',
    computation: 'A linear program with a variable for each edge, solved by HiGHS.',
    source: 'analysis/game-value/fractional.ts',
    needsSolver: true,
    compute({ G }, context) {
      if (edgeCount(G) > MOST_LP_EDGES)
        throw new LimitError(`this linear program takes at most ${grouped(MOST_LP_EDGES)} edges`);
      return solved(context, (solver) => maximumFractionalMatching(G, solver));
    },
  },
];
