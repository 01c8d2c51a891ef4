// Exact answers from an independent implementation. Vertices count from 1.

export const MONOTONE = [
  { n: 1, ranking: '1', balance: '1' },
  { n: 2, ranking: '3/2', balance: '3/2' },
  { n: 3, ranking: '13/6', balance: '13/6' },
  { n: 4, ranking: '67/24', balance: '17/6' },
  { n: 5, ranking: '137/40', balance: '103/30' },
  { n: 6, ranking: '2921/720', balance: '41/10' },
  { n: 7, ranking: '23633/5040', balance: '661/140' },
  { n: 8, ranking: '23839/4480', balance: '1497/280' },
  { n: 9, ranking: '2160343/362880', balance: '5051/840' },
  { n: 10, ranking: '23897269/3628800', balance: '4169/630' },
  { n: 11, ranking: '96034063/13305600', balance: '50269/6930' },
  { n: 12, ranking: '3760013027/479001600', balance: '43801/5544' },
  { n: 20, ranking: '10466873428488531113/810967336058880000', balance: '125717099/9699690' },
  {
    n: 30,
    ranking: '5100244291399177930289485176464609/265252859812191058636308480000000',
    balance: '4080944418743/211735414800',
  },
];

export const GRAPHS = [
  { name: 'path-3', neighbours: [[1, 2], [2, 3], [3]], maximumMatching: 3, ranking: '13/6', balance: '9/4' },
  {
    name: 'gap-example',
    neighbours: [[1, 2, 3, 4], [2, 3, 4], [3], [4]],
    maximumMatching: 4,
    ranking: '17/6',
    balance: '17/6',
  },
  {
    name: 'backward-edges',
    neighbours: [
      [1, 3, 5],
      [1, 2],
      [2, 3, 4],
      [1, 4],
      [3, 5],
    ],
    maximumMatching: 5,
    ranking: '271/60',
    balance: '14/3',
  },
  {
    name: 'not-square',
    neighbours: [[1, 2, 3], [1], [1], [], [2, 4], [3, 4]],
    maximumMatching: 4,
    ranking: '83/24',
    balance: '11/3',
  },
  {
    name: 'random-12',
    neighbours: [
      [1, 3, 5, 8, 10, 12],
      [1, 2, 5, 6, 12],
      [2, 3, 4, 5, 8],
      [1, 2, 3, 4, 10],
      [1, 5, 7, 9, 12],
      [2, 6],
      [5, 7, 11],
      [2, 4, 5, 6, 8, 9, 10],
      [1, 7, 9],
      [1, 2, 3, 4, 7, 8, 10],
      [6, 11],
      [2, 4, 5, 6, 7, 9, 10, 11, 12],
    ],
    maximumMatching: 12,
    ranking: '10001951/907200',
    balance: '12907/1125',
  },
];
