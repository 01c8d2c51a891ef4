// Exact answers from an independent implementation, with code for each algorithm as a reader might write it.

export const GRAPH = {
  offline: 5,
  neighbours: [
    [0, 1, 2],
    [1, 3],
    [2, 3, 4],
    [3, 4],
    [1, 4],
  ],
};

export const KNOWN = [
  {
    name: 'first exposed',
    source: 'export default () => ({ exposed }) => exposed[0];',
    given: '5',
    random: '14/3',
    worst: ['1', '1', '2', '2'],
  },
  {
    name: 'random exposed',
    source: 'export default ({ random }) => ({ exposed }) => exposed[random.below(exposed.length)];',
    given: '71/18',
    random: '18161/4320',
    worst: ['1', '3/2', '13/6', '49/18'],
  },
  {
    name: 'least seen, ties at random',
    source: `import type { GreedyRule, Setup } from 'online-matching';
export default function leastSeen({ random }: Setup): GreedyRule {
  return ({ exposed, timesSeen }) => {
    const least: number = Math.min(...exposed.map((v) => timesSeen[v]));
    return random.pick(exposed.filter((v) => timesSeen[v] === least));
  };
}`,
    given: '11/3',
    random: '5959/1440',
    worst: ['1', '3/2', '2', '8/3'],
  },
  {
    name: 'one coin',
    source: `export default function ({ random }) {
  const heads = random.weighted([3, 0, 3]) === 0;
  return ({ exposed }) => exposed.at(heads ? 0 : -1);
}`,
    given: '9/2',
    random: '1033/240',
    worst: ['1', '3/2', '2', '5/2'],
  },
  {
    name: 'Ranking',
    source: `export default function ({ offline, random }) {
  const order = random.permutation(offline);
  return ({ exposed }) => order.find((v) => exposed.includes(v));
}`,
    given: '233/60',
    random: '30193/7200',
    worst: ['1', '3/2', '13/6', '67/24'],
    worstInRandomOrder: ['1', '7/4', '89/36', '103/32'],
  },
];

/** As the textbooks have it. Its scores can only be sampled. */
export const RANKING_BY_REALS = `export default ({ offline, random }) => {
  const price = Array.from({ length: offline }, () => random.real());
  return ({ exposed }) => exposed.reduce((best, v) => (price[v] < price[best] ? v : best));
};`;
