import * as v from 'valibot';
import { ARRIVALS } from '../../../src/analysis/expectation/limits.ts';
import { FORMATS, type Format, type Separator, SEPARATORS } from '../../../src/formats/reading.ts';
import { createGraph } from '../../../src/graph/graph.ts';
import { InputError } from '../../../src/basics/errors.ts';
import { MAX_SEED } from '../../../src/numbers/random.ts';
import { FAMILY_KEYS, LARGEST_N } from './recipes.ts';
import { type HeldGraph, HUNTED_FAMILIES, isHeld, MOST_HELD, sizeOf, type Workspace } from './workspace.ts';

// Links and saved sessions are in these forms for ever. Add only optional fields, or a new version.

export const VERSION = 1;

const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const names = v.nullable(v.array(v.string()));

const origin = {
  name: v.string(),
  reading: v.optional(v.object({ summary: v.string(), notes: v.array(v.string()) })),
};

const labelledGraph = {
  graph: v.object({ offline: v.number(), neighbours: v.array(v.array(v.number())) }),
  labels: v.object({ online: names, offline: names }),
};

const settings = {
  arrivals: v.optional(v.picklist(ARRIVALS), 'given'),
  step: v.nullable(whole(0, MOST_HELD)),
  rankSeed: whole(0, MAX_SEED),
  trials: v.nullable(v.number()),
  seed: whole(0, MAX_SEED),
  formula: v.object({
    tex: v.string(),
    constant: v.string(),
    hunt: v.boolean(),
    family: v.picklist(HUNTED_FAMILIES),
    upTo: v.nullable(whole(1, 1000)),
    fromLink: v.boolean(),
  }),
};

const recipe = v.object({
  family: v.picklist(FAMILY_KEYS),
  n: whole(1, LARGEST_N),
  density: whole(0, 100),
  seed: whole(0, MAX_SEED),
});

const readOptions = v.partial(
  v.object({
    format: v.picklist(Object.keys(FORMATS) as Format[]),
    separator: v.picklist(Object.keys(SEPARATORS) as Separator[]),
    encoding: v.string(),
    header: v.boolean(),
    rowLabels: v.boolean(),
    comments: v.boolean(),
    keepZeros: v.boolean(),
    transpose: v.boolean(),
    columns: v.tuple([v.number(), v.number()]),
    skip: v.number(),
    ignore: v.array(v.number()),
    nonEdge: v.array(v.string()),
    weight: v.number(),
    undirected: v.boolean(),
    order: v.picklist(['file', 'numerical']),
  }),
);

const heldGraph = v.object({ ...origin, ...labelledGraph, recipe: v.optional(recipe) });
/** The file itself is kept apart, in the file store. */
const largeFile = v.object({
  ...origin,
  options: readOptions,
  size: v.number(),
  stamp: v.optional(v.string()),
});

const link = v.object({ version: v.literal(VERSION), ...labelledGraph, ...settings });
const session = v.object({
  version: v.literal(VERSION),
  /** Oldest first. The last is the present one. */
  workspaces: v.pipe(
    v.array(v.object({ subject: v.union([heldGraph, largeFile]), ...settings })),
    v.nonEmpty(),
  ),
});

export type SavedWorkspace = v.InferOutput<typeof session>['workspaces'][number];

function parse<Schema extends v.GenericSchema>(schema: Schema, stored: unknown): v.InferOutput<Schema> {
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), stored)) {
    throw new InputError(
      'It was made by a later version of the playground. Open it on a newer copy of the site.',
    );
  }
  const parsed = v.safeParse(schema, stored, { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new InputError('What it holds is not a graph with settings for the playground. Ask for it again.');
}

export function checkedGraph(held: HeldGraph): HeldGraph {
  if (sizeOf(held.graph) > MOST_HELD) {
    throw new InputError('Its graph asks for too much work. Ask for the graph as a file.');
  }
  const graph = createGraph(held.graph.neighbours, held.graph.offline);
  const { online, offline } = held.labels;
  if (
    (online && online.length !== graph.neighbours.length) ||
    (offline && offline.length !== graph.offline)
  ) {
    throw new InputError('Its names do not fit its graph. Ask for it again.');
  }
  return { ...held, graph };
}

export function toLink({ subject, ...rest }: Workspace): object {
  if (!isHeld(subject)) throw new InputError('This graph is too large to fit in a link. Share its file.');
  return { version: VERSION, graph: subject.graph, labels: subject.labels, ...rest };
}

/** A link cannot name its graph, or pass its formula off as the reader's own. */
export function fromLink(stored: unknown): Workspace {
  const { graph, labels, arrivals, step, rankSeed, trials, seed, formula } = parse(link, stored);
  const subject = checkedGraph({ name: 'The graph from the link', graph, labels });
  return {
    subject,
    arrivals,
    step,
    rankSeed,
    trials,
    seed,
    formula: { ...formula, fromLink: formula.tex !== '' },
  };
}

export const parseSession = (stored: unknown): SavedWorkspace[] => parse(session, stored).workspaces;
