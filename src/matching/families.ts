import {
  containsDiagonal,
  isNormal,
  isTriangular,
  satisfiesLemma10,
} from '../analysis/proofs/normal-form.ts';
import { allGraphs, rectangularGraphs, triangularGraphs } from '../graph/enumeration.ts';
import { withoutBackwardEdges } from '../graph/backward-edges.ts';
import {
  drawFromDn,
  monotoneGraph,
  permutedMonotoneGraph,
  randomGraph,
  randomPerfectGraph,
} from '../graph/families.ts';
import { createGraph, type Graph, matchingSize } from '../graph/graph.ts';
import { maximumMatching } from '../graph/maximum-matching.ts';
import { permutations, range } from '../numbers/counting.ts';
import { type Random, randomPermutation, seededRandom } from '../numbers/random.ts';
import { perGraph, perKey } from './memo.ts';
import { drawUntil, seededGraphs, someDensity } from './seeded.ts';

/** A class of graphs for each n. In every one, n is the size of a maximum matching. */
export interface Family {
  readonly words: string;
  /** How far a reader may widen a check on it. */
  readonly largestN: number;
  /** Beyond this size, not even its first members are tried. 30 unless given. */
  readonly buildsUpTo?: number;
  members(n: number): Iterable<Graph>;
  /** If `members` lists only some of the class, a sentence that says so. */
  readonly gap?: string;
  /** One member at random, for sizes at which there are too many to list. */
  draw?(n: number, random: Random): Graph;
  /** What a reader's graph must satisfy to stand in for the family. Absent if none may. */
  readonly hypothesis?: { readonly words: string; holds(graph: Graph): boolean };
}

const DRAWS = 5;
const LONGEST_SIDE = 4;
const DRAWN = 'The graphs were drawn at random.';
/** There are 37,823 labelled graphs with a perfect matching at n = 4, and tens of millions at n = 5. */
export const LARGEST_NAMED = 4;

export const matchingNumber = perGraph((graph) => matchingSize(maximumMatching(graph)));

/** Keeps the small cases, so that what one check computes about a graph serves the next. */
function keptUpTo(size: number, members: (n: number) => Iterable<Graph>): (n: number) => Iterable<Graph> {
  const kept = perKey((n: number) => [...members(n)]);
  return (n) => (n <= size ? kept(n) : members(n));
}

function* filter(graphs: Iterable<Graph>, keep: (graph: Graph) => boolean): Generator<Graph> {
  for (const graph of graphs) if (keep(graph)) yield graph;
}

function* smallRectangular(n: number): Generator<Graph> {
  const sides = range(n, LONGEST_SIDE);
  const shapes = sides.flatMap((p) => sides.map((q) => [p, q])).filter(([p, q]) => p + q < 2 * LONGEST_SIDE);
  for (const [p, q] of shapes.sort(([a, b], [c, d]) => a * b - c * d)) {
    yield* filter(rectangularGraphs(p, q), (graph) => matchingNumber(graph) === n);
  }
}

function randomPerfect(n: number): Graph[] {
  const random = seededRandom(n);
  return range(1, DRAWS).map((draw) => randomPerfectGraph(n, draw / 10, random));
}

/** Sparse, with spare vertices on both sides, so that the maximum matching is not the smaller side. */
const drawRectangular = (n: number, random: Random): Graph =>
  drawUntil(
    () => randomGraph(n + 1 + random.below(3), n + 1 + random.below(3), 2 / (n + 3), random),
    (graph) => matchingNumber(graph) === n,
  );

const drawPerfect = (n: number, random: Random): Graph => randomPerfectGraph(n, someDensity(random), random);
const drawTriangular = (n: number, random: Random): Graph => withoutBackwardEdges(drawPerfect(n, random));

function* everyGraphOfDn(n: number): Generator<Graph> {
  for (const tau of permutations(n)) yield permutedMonotoneGraph(tau);
}

const smallMonotone = perKey(monotoneGraph);
let latestMonotone = monotoneGraph(0);

/** One object for all mentions at a size, so that its runs are remembered. Of the large ones, only the latest. */
function monotoneOfSize(n: number): Graph[] {
  if (latestMonotone.offline !== n) latestMonotone = n <= 40 ? smallMonotone(n) : monotoneGraph(n);
  return [latestMonotone];
}

const everyGraph = keptUpTo(4, allGraphs);
const everyTriangular = keptUpTo(5, triangularGraphs);
const someEdge = { words: 'have an edge', holds: (graph: Graph) => matchingNumber(graph) > 0 };
const diagonal = { words: 'be square, with vᵢ a neighbour of uᵢ for every i', holds: containsDiagonal };

export const FAMILIES = {
  G_n: { words: 'all graphs', largestN: 5, members: everyGraph, draw: drawPerfect, hypothesis: someEdge },
  'all graphs': {
    words: 'all graphs',
    largestN: 5,
    members: everyGraph,
    draw: drawPerfect,
    hypothesis: diagonal,
  },
  'triangular graphs': {
    words: 'triangular graphs',
    largestN: 6,
    members: everyTriangular,
    draw: drawTriangular,
    hypothesis: { words: 'contain the diagonal and no backward edge', holds: isTriangular },
  },
  'ordered graphs': {
    words: 'ordered graphs',
    largestN: 6,
    buildsUpTo: 7,
    members: keptUpTo(5, (n) => filter(everyTriangular(n), satisfiesLemma10)),
    draw: (n, random) => drawUntil(() => drawTriangular(n, random), satisfiesLemma10),
    hypothesis: { words: 'be ordered, as Lemma 10 describes', holds: satisfiesLemma10 },
  },
  'normal graphs': {
    words: 'normal graphs',
    largestN: 6,
    buildsUpTo: 7,
    members: keptUpTo(5, (n) => filter(everyTriangular(n), isNormal)),
    draw: (n, random) => drawUntil(() => drawTriangular(n, random), isNormal),
    hypothesis: { words: 'be normal', holds: isNormal },
  },
  'rectangular graphs': {
    words: 'all graphs up to 3×4 and 4×3',
    largestN: LONGEST_SIDE - 1,
    members: keptUpTo(LONGEST_SIDE, smallRectangular),
    gap: 'Only graphs with short sides were tried.',
    draw: drawRectangular,
    hypothesis: someEdge,
  },
  'random graphs': {
    words: `${DRAWS} random graphs each (seed n)`,
    largestN: 14,
    buildsUpTo: 200,
    members: keptUpTo(14, randomPerfect),
    gap: DRAWN,
    hypothesis: someEdge,
  },
  'random rectangular graphs': {
    words: `${DRAWS} random rectangular graphs each (seed n)`,
    largestN: 14,
    members: keptUpTo(14, (n) => seededGraphs(drawRectangular, n, DRAWS)),
    gap: DRAWN,
    hypothesis: someEdge,
  },
  D_n: {
    words: 'every τ',
    largestN: 7,
    members: keptUpTo(5, everyGraphOfDn),
    draw: drawFromDn,
  },
  MonotoneG: { words: 'MonotoneG', largestN: 200, buildsUpTo: 1000, members: monotoneOfSize },
} satisfies Record<string, Family>;

/** Gₙ with its offline vertices named in every way, as far as that can be listed. */
export const NAMED_GRAPHS: Family = {
  ...FAMILIES.G_n,
  members: keptUpTo(LARGEST_NAMED, (n) =>
    n > LARGEST_NAMED
      ? allGraphs(n)
      : filter(rectangularGraphs(n, n), (graph) => matchingNumber(graph) === n),
  ),
  draw(n, random) {
    const names = randomPermutation(n, random);
    return createGraph(
      drawPerfect(n, random).neighbours.map((row) => row.map((v) => names[v])),
      n,
    );
  },
};

export type FamilyName = keyof typeof FAMILIES;
