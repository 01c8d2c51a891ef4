import { Graph, layout } from '@dagrejs/dagre';
import { curveBasis, line } from 'd3-shape';
import { randomPermutation, seededRandom } from '../../numbers/random.ts';
import type { Statement } from './dependencies.ts';

interface Point {
  x: number;
  y: number;
}

/** A `borrowed` statement belongs to another chapter, and is only named. */
type NodeKind = 'main' | 'numbered' | 'named' | 'borrowed';

/** A box, placed by its centre. */
export interface MapNode extends Point {
  statement: Statement;
  kind: NodeKind;
  width: number;
  height: number;
}

export interface MapLayout {
  width: number;
  height: number;
  nodes: MapNode[];
  /** From a statement to one whose proof uses it. */
  edges: { from: string; to: string; path: string }[];
}

type Use = [used: string, user: string];

const SIZES: Record<NodeKind, { width: number; height: number }> = {
  main: { width: 180, height: 100 },
  numbered: { width: 144, height: 100 },
  named: { width: 128, height: 68 },
  borrowed: { width: 96, height: 40 },
};
const ATTEMPTS = 40;

const curve = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
)
  .curve(curveBasis)
  .digits(1);

/** Leaves out the uses that a chain of others implies, which would only tangle the drawing. */
function essentialUses(statements: Statement[]): Use[] {
  const usesOf = new Map(statements.map(({ slug, uses }) => [slug, uses]));
  return statements.flatMap(({ slug, uses }) => {
    const indirect = new Set(uses.flatMap((used) => usesOf.get(used)!));
    for (const reached of indirect) for (const further of usesOf.get(reached)!) indirect.add(further);
    return uses.filter((used) => !indirect.has(used)).map((used): Use => [used, slug]);
  });
}

/** Lays out one chapter's statements, and those that they borrow, each below everything that it uses. */
export function layOutChapter(own: readonly string[], all: Statement[]): MapLayout {
  const uses = essentialUses(all).filter(([, user]) => own.includes(user));
  const boxes = all
    .filter(({ slug }) => own.includes(slug) || uses.some(([used]) => used === slug))
    .map((statement) => ({ statement, kind: own.includes(statement.slug) ? kindOf(statement) : 'borrowed' }));
  // Dagre's drawing depends on the order of its input, so try several and keep the narrowest and calmest.
  const random = seededRandom(1);
  const shuffled = <T>(items: T[]): T[] =>
    randomPermutation(items.length, random).map((index) => items[index]);
  const attempts = Array.from({ length: ATTEMPTS }, () => place(shuffled(boxes), shuffled(uses)));
  const graph = attempts.reduce((best, next) => (sprawl(next) < sprawl(best) ? next : best));
  return {
    width: Math.ceil(graph.graph().width),
    height: Math.ceil(graph.graph().height),
    nodes: boxes.map(({ statement }) => graph.node(statement.slug)),
    edges: uses.map(([from, to]) => ({ from, to, path: curve(graph.edge(from, to).points)! })),
  };
}

const kindOf = ({ name, subject }: Statement): NodeKind =>
  /^(Theorem|Conjecture) /.test(name) ? 'main' : subject ? 'numbered' : 'named';

function place(boxes: Pick<MapNode, 'statement' | 'kind'>[], uses: Use[]): Graph {
  const graph = new Graph();
  graph.setGraph({ nodesep: 10, edgesep: 10, ranksep: 30, marginx: 3, marginy: 10 });
  for (const box of boxes) graph.setNode(box.statement.slug, { ...box, ...SIZES[box.kind] });
  for (const [used, user] of uses) graph.setEdge(used, user, {});
  layout(graph);
  return graph;
}

/** How far the arrows travel sideways in all, and the drawing's width once for each of them. */
const sprawl = (graph: Graph): number =>
  graph
    .edges()
    .reduce((sum, { v, w }) => sum + Math.abs(graph.node(v).x - graph.node(w).x) + graph.graph().width, 0);
