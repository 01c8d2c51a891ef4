/** Exact answers from an independent implementation. Vertices count from 1. */
// prettier-ignore
export const REFERENCE_GRAPHS = [
  {name: 'path-3', neighbours: [[1,2], [2,3], [3]], maximumMatching: 3, ranking: '13/6', balance: '9/4'},
  {name: 'gap-example', neighbours: [[1,2,3,4], [2,3,4], [3], [4]], maximumMatching: 4, ranking: '17/6', balance: '17/6'},
  {name: 'backward-edges', neighbours: [[1,3,5], [1,2], [2,3,4], [1,4], [3,5]], maximumMatching: 5, ranking: '271/60', balance: '14/3'},
  {name: 'not-square', neighbours: [[1,2,3], [1], [1], [], [2,4], [3,4]], maximumMatching: 4, ranking: '83/24', balance: '11/3'},
  {name: 'random-12', neighbours: [[1,3,5,8,10,12], [1,2,5,6,12], [2,3,4,5,8], [1,2,3,4,10], [1,5,7,9,12], [2,6], [5,7,11], [2,4,5,6,8,9,10], [1,7,9], [1,2,3,4,7,8,10], [6,11], [2,4,5,6,7,9,10,11,12]], maximumMatching: 12, ranking: '10001951/907200', balance: '12907/1125'},
];
