// What a link to each figure holds. These are stored formats: add optional fields, and change nothing.
// Figures import only the types, and load the rest when a link is opened.
import * as v from 'valibot';
import { position } from '../../../src/analysis/game-value/position.ts';
import { containsDiagonal } from '../../../src/analysis/proofs/normal-form.ts';
import { createGraph, type Graph, hasEdge } from '../../../src/graph/graph.ts';
import { InputError } from '../../../src/basics/errors.ts';
import { MAX_SEED } from '../../../src/numbers/random.ts';
import { ACTS, BUYERS, rematchPosition, trapPosition } from '../opening/story.ts';
import { MOST } from './limits.ts';

const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

const list = <Item>(item: v.GenericSchema<Item>, most: number): v.GenericSchema<readonly Item[]> =>
  v.pipe(v.array(item), v.maxLength(most), v.readonly());

const graphUpTo = (most: number): v.GenericSchema<Graph> =>
  v.pipe(
    v.object({ offline: whole(1, most), neighbours: list(list(whole(0, most - 1), most), most) }),
    v.check(
      ({ offline, neighbours }) => neighbours.length > 0 && neighbours.flat().every((j) => j < offline),
    ),
    v.transform(({ offline, neighbours }) => createGraph(neighbours, offline)),
  );

const MOST_GAMES = 2000;

const index = whole(0, MOST.drawn);
const graph = graphUpTo(MOST.drawn);
const editable = v.pipe(graphUpTo(MOST.edited), v.check(containsDiagonal));

const ranksAll = (order: readonly number[], count: number): boolean =>
  order.length === count && order.every((_, j) => order.includes(j));

const entryFrom = (
  firstColumn: number,
  most: number = MOST.edited,
): v.GenericSchema<{ n: number; i: number }> =>
  v.pipe(
    v.object({ n: whole(1, most), i: whole(firstColumn, most) }),
    v.check(({ n, i }) => i <= n),
  );

const schemas = {
  ranking: v.pipe(
    v.object({ graph, view: v.picklist(['primal', 'dual']), order: list(index, MOST.drawn), step: index }),
    v.check(({ graph, order }) => ranksAll(order, graph.offline)),
  ),
  balance: v.object({ graph, step: index }),
  game: v.pipe(
    v.object({
      opponent: v.picklist(['adversary', 'dn']),
      n: whole(1, MOST.drawn),
      seed: whole(0, MAX_SEED),
      moves: list(v.nullable(index), MOST.drawn),
      /** The earlier games against this opponent. */
      played: whole(0, 1e6),
      matched: whole(0, 1e7),
    }),
    v.check((game) => game.matched <= game.n * game.played && position(game).graph.offline === game.n),
  ),
  n: v.object({ n: whole(1, MOST.plotted) }),
  squeeze: v.object({ n: whole(1, MOST.squeezed) }),
  editedGraph: v.object({ graph: editable }),
  largeEditedGraph: v.object({ graph: v.pipe(graph, v.check(containsDiagonal)) }),
  rankOrder: v.pipe(
    v.object({ order: list(index, MOST.drawn), step: v.optional(index) }),
    v.check(({ order }) => order.length > 0 && ranksAll(order, order.length)),
  ),
  steppedGraph: v.object({ graph: editable, step: index }),
  rankTriangle: entryFrom(1),
  fixedPoints: entryFrom(0),
  mirror: entryFrom(1, MOST.halved),
  prices: v.pipe(
    v.object({
      graph,
      hundredths: list(whole(0, 100), MOST.drawn),
      u: index,
      v: index,
      view: v.optional(v.picklist(['actual', 'absent', 'utility', 'guaranteed'])),
    }),
    v.check(({ graph, hundredths }) => hundredths.length === graph.offline),
    v.check(({ graph, u, v }) => u < graph.neighbours.length && hasEdge(graph, u, v)),
  ),
  shares: v.object({
    hundredths: list(whole(0, 100), MOST.drawn),
    view: v.picklist(['sales', 'diagonal', 'means']),
  }),
  matching: v.pipe(
    v.object({ matching: list(v.nullable(index), MOST.drawn), hindsight: v.boolean() }),
    v.check(({ matching }) => matching.every((j, i) => j === null || matching.indexOf(j) === i)),
  ),
  removal: v.pipe(
    v.object({ graph: graphUpTo(MOST.halved), removed: index, step: index }),
    v.check(({ graph, removed }) => removed < graph.offline),
  ),
  triangular: v.pipe(
    v.object({
      graph: v.pipe(graphUpTo(MOST.halved), v.check(containsDiagonal)),
      order: list(index, MOST.drawn),
      step: index,
      rounds: index,
    }),
    v.check(({ graph, order }) => ranksAll(order, graph.offline)),
  ),
  opening: v.pipe(
    v.object({
      act: v.picklist(ACTS),
      seed: whole(0, MAX_SEED),
      trap: list(index, BUYERS),
      shuffles: whole(0, MOST_GAMES),
      games: v.pipe(
        list(list(index, BUYERS), MOST_GAMES),
        v.check((games) => games.length > 0),
      ),
    }),
    // Working out a position refuses an illegal move.
    v.check((story) => trapPosition(story).choices.length === 0 || story.act === 'trap'),
    v.check((story) =>
      story.games.every(
        (_, game) => rematchPosition(story, game).choices.length === 0 || game === story.games.length - 1,
      ),
    ),
  ),
  slack: v.pipe(
    v.object({ n: whole(1, MOST.edited), u: index, v: index }),
    v.check(({ n, u, v }) => u <= v && v < n),
  ),
};

export type States = { [Kind in keyof typeof schemas]: v.InferOutput<(typeof schemas)[Kind]> };

export function readState<Kind extends keyof States>(kind: Kind, linked: unknown): States[Kind] {
  const result = v.safeParse(schemas[kind], linked, { abortEarly: true });
  if (result.success) return result.output as States[Kind];
  const tooLarge = ['max_value', 'max_length'].includes(result.issues[0].type);
  throw new InputError(
    tooLarge
      ? 'It asks for a larger example than this figure can show. Ask its author for a smaller one.'
      : 'It does not describe a state of this figure. Ask its author to copy it again.',
  );
}
