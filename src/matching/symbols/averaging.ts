import { averagingSize, type AveragingStep, averagingTrace } from '../../algorithms/averaging.ts';
import type { Graph } from '../../graph/graph.ts';
import { UndefinedError } from '../../basics/errors.ts';
import { Rational } from '../../numbers/rational.ts';
import { perGraph } from '../memo.ts';
import { item, size, type SymbolEntry } from './entry.ts';
import { stepsOf, withGraphForm } from './loads.ts';

const processOf = perGraph((graph: Graph): AveragingStep[] => {
  size(graph.offline, 200, 0);
  if (graph.offline === graph.neighbours.length) return averagingTrace(stepsOf(graph));
  throw new UndefinedError('the averaging process needs as many arrivals as offline vertices');
});

const about = {
  reads: ['G'],
  page: '/averaging-process/',
  computation: 'The averaging process is run beside Balance, keeping an account for each round.',
  source: 'algorithms/averaging.ts',
  largestN: 80,
} as const;

export const averagingSymbols: SymbolEntry[] = [
  {
    ...about,
    id: 'slackness',
    lean: 'slackness n G i',
    notation: 's(i)',
    parameters: ['i'],
    meaning: 'The slackness of round i: how far the largest remaining load exceeds their average.',
    compute: ({ G, i }) => item(processOf(G), i).slackness,
  },
  {
    ...about,
    id: 'earnings',
    lean: 'earnings n G i',
    notation: 'C_i',
    parameters: ['i'],
    meaning: 'What round i of the averaging process earns, before any cap at 1.',
    compute({ G, i }) {
      const { average, carried } = item(processOf(G), i);
      return average.add(carried);
    },
  },
  {
    ...about,
    id: 'credit',
    aboutBalance: true,
    lean: 'credit n G i',
    notation: "m'_i(i)",
    parameters: ['i'],
    meaning: 'The credit of round i in the averaging process.',
    compute: ({ G, i }) => item(processOf(G), i).credit,
  },
  {
    ...about,
    id: 'last-round',
    notation: "t'",
    parameters: [],
    meaning: 'The first round in which the averaging process earns at least 1.',
    compute({ G }) {
      const round = processOf(G).findIndex(({ credit }) => credit.equals(Rational.ONE));
      if (round < 0) throw new UndefinedError('no round earns 1, so t′ does not exist');
      return round + 1;
    },
  },
  ...withGraphForm(
    {
      ...about,
      id: 'averaging-size',
      aboutBalance: true,
      lean: 'averagingOn n G',
      notation: "m'",
      parameters: [],
      meaning: 'The total credit of the averaging process.',
      compute: ({ G }) => averagingSize(processOf(G)),
    },
    "m'(G)",
  ),
];
