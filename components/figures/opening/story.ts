// The home page's game. Everything that it shows follows from a seed and the visitor's moves.
import { ranking, type RankOrder } from '../../../src/algorithms/ranking.ts';
import { position, type Position } from '../../../src/analysis/game-value/position.ts';
import { drawFromDn } from '../../../src/graph/families.ts';
import { type Graph, matchingSize } from '../../../src/graph/graph.ts';
import { range } from '../../../src/numbers/counting.ts';
import { MAX_SEED, type Random, randomPermutation, seededRandom } from '../../../src/numbers/random.ts';

export const ACTS = ['trap', 'shuffle', 'rematch', 'long run'] as const;
export const BUYERS = 6;
export const LONG_RUN = 400;

export interface Story {
  act: (typeof ACTS)[number];
  seed: number;
  /** The items sold in the game against the watching adversary. */
  trap: readonly number[];
  shuffles: number;
  /** The items sold in each game on the hard input. The last may be unfinished. */
  games: readonly (readonly number[])[];
}

export interface Scores {
  visitor: number[];
  ranking: number[];
}

/** The mean and standard deviation of any greedy player's score in one game on the hard input. */
export interface Odds {
  mean: number;
  deviation: number;
}

export const BEGINNING: Story = { act: 'trap', seed: 0, trap: [], shuffles: 0, games: [[]] };

const SHELF = range(0, BUYERS - 1);

/** Seeds from 0 up draw the visitor's games, so the other uses of chance count down. */
const STREAMS = { shuffles: -1, rivalry: -2, longRun: -3 };
const shifted = (seed: number, offset: number): number => (seed + offset + MAX_SEED + 1) % (MAX_SEED + 1);
const stream = ({ seed }: Story, name: keyof typeof STREAMS): Random =>
  seededRandom(shifted(seed, STREAMS[name]));

const sizeUnder = (graph: Graph, order: RankOrder): number => matchingSize(ranking(graph, order));

export const trapPosition = ({ trap }: Story): Position =>
  position({ opponent: 'adversary', n: BUYERS, seed: 0, moves: trap });

export const rematchPosition = ({ seed, games }: Story, game: number = games.length - 1): Position =>
  position({ opponent: 'dn', n: BUYERS, seed: shifted(seed, game), moves: games[game] });

/** Each shuffle so far, and how many of the buyers who trapped the visitor it serves. */
export function shuffles(story: Story): { order: RankOrder; served: number }[] {
  const [random, { graph }] = [stream(story, 'shuffles'), trapPosition(story)];
  return range(1, story.shuffles)
    .map(() => randomPermutation(BUYERS, random))
    .map((order) => ({ order, served: sizeUnder(graph, order) }));
}

/** The finished games on the hard input, and what Ranking made of the same buyers. */
export function rematchScores(story: Story): Scores {
  const random = stream(story, 'rivalry');
  const finished = story.games
    .map((moves, game) => ({ moves, ...rematchPosition(story, game) }))
    .filter(({ choices }) => choices.length === 0);
  return {
    visitor: finished.map(({ moves }) => moves.length),
    ranking: finished.map(({ graph }) => sizeUnder(graph, randomPermutation(BUYERS, random))),
  };
}

/** The visitor's games, then many more in which a stand-in prefers the items that they sold last, in turn. */
export function longRunScores(story: Story): Scores {
  const random = stream(story, 'longRun');
  const habit = [...new Set([...story.games.toReversed().flat(), ...SHELF])];
  const scores = rematchScores(story);
  for (let game = 0; game < LONG_RUN; game++) {
    const graph = drawFromDn(BUYERS, random);
    scores.visitor.push(sizeUnder(graph, habit));
    scores.ranking.push(sizeUnder(graph, randomPermutation(BUYERS, random)));
  }
  return scores;
}

export function runningAverages(sizes: readonly number[]): number[] {
  let total = 0;
  return sizes.map((size, index) => (total += size) / (index + 1));
}
