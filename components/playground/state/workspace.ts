import { type Arrivals, DEFAULT_SEED, defaultTrials } from '../../../src/analysis/expectation/limits.ts';
import { type LabelledGraph, NO_LABELS, type ReadOptions } from '../../../src/formats/reading.ts';
import { edgeCount, type Graph } from '../../../src/graph/graph.ts';
import { FAMILIES, FIRST_RECIPE, type Recipe } from './recipes.ts';

export const PLAYGROUND_ID = 'playground';

/** The most vertices a side that are drawn and edited. */
export const MOST_DRAWN = 30;
/** The most vertices and edges together that the page holds. A larger graph stays in its file, for the workers. */
export const MOST_HELD = 100_000;

/** Where a graph came from, and how it was read if that was a file. */
interface Origin {
  readonly name: string;
  readonly reading?: { readonly summary: string; readonly notes: readonly string[] };
}

export interface HeldGraph extends LabelledGraph, Origin {
  /** Present as long as the graph is still what the recipe made. */
  readonly recipe?: Recipe;
}

export interface LargeFile extends Origin {
  readonly file: Blob;
  readonly options: ReadOptions;
}

export type Subject = HeldGraph | LargeFile;

export const HUNTED_FAMILIES = [
  'all graphs',
  'triangular graphs',
  'normal graphs',
  'rectangular graphs',
  'random graphs',
] as const;

export interface FormulaBox {
  readonly tex: string;
  readonly constant: string;
  /** False to test the graph on the page. */
  readonly hunt: boolean;
  readonly family: (typeof HUNTED_FAMILIES)[number];
  /** Null for the family's usual range. */
  readonly upTo: number | null;
  readonly fromLink: boolean;
}

export interface Settings {
  readonly arrivals: Arrivals;
  /** How many vertices have arrived; null for all of them. */
  readonly step: number | null;
  readonly rankSeed: number;
  /** Null to go by the size of the graph. */
  readonly trials: number | null;
  readonly seed: number;
  readonly formula: FormulaBox;
}

export interface Workspace extends Settings {
  readonly subject: Subject;
}

export const isHeld = (subject: Subject): subject is HeldGraph => 'graph' in subject;

export const sizeOf = (graph: Graph): number => graph.neighbours.length + graph.offline + edgeCount(graph);

export const longerSide = (graph: Graph): number => Math.max(graph.neighbours.length, graph.offline);

export const fromRecipe = (recipe: Recipe): HeldGraph => ({
  name: FAMILIES[recipe.family].name,
  graph: FAMILIES[recipe.family].make(recipe),
  labels: NO_LABELS,
  recipe,
});

/** Up to a hundred times the usual work. Nothing else is run, whatever a link asks for. */
export const trialChoices = (edges: number): number[] =>
  [0.1, 1, 10, 100].map((factor) => factor * defaultTrials(edges));

/** Undefined for the usual number. */
export const trialsFor = (edges: number, wanted: number | null): number | undefined =>
  trialChoices(edges).find((trials) => trials === wanted);

export const FIRST_GRAPH = fromRecipe(FIRST_RECIPE);

export const FIRST_WORKSPACE: Workspace = {
  subject: FIRST_GRAPH,
  arrivals: 'given',
  step: 0,
  rankSeed: 1,
  trials: null,
  seed: DEFAULT_SEED,
  formula: { tex: '', constant: '', hunt: false, family: 'all graphs', upTo: null, fromLink: false },
};
