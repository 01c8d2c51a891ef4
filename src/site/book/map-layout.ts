import { Graph, layout } from '@dagrejs/dagre';
import { curveBasis, line } from 'd3-shape';
import type { Statement } from './dependencies.ts';

interface Point {
  x: number;
  y: number;
}

/** A box, placed by its centre. */
export interface MapNode extends Point {
  statement: Statement;
  /** The statement's name, broken into lines. */
  lines: string[];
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

export const LINE_HEIGHT = 16;
const NODE_WIDTH = 108;
const LINE_LETTERS = 14;
const PADDING = 6;

const curve = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
)
  .curve(curveBasis)
  .digits(1);

function wrap(name: string): string[] {
  const lines: string[] = [];
  for (const word of name.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= LINE_LETTERS) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** The pairs [used, user], less those that a chain of other pairs implies, which would only tangle the drawing. */
function essentialUses(statements: Statement[]): [string, string][] {
  const usesOf = new Map(statements.map(({ slug, uses }) => [slug, uses]));
  return statements.flatMap(({ slug, uses }) => {
    const indirect = new Set(uses.flatMap((used) => usesOf.get(used)!));
    for (const reached of indirect) for (const further of usesOf.get(reached)!) indirect.add(further);
    return uses.filter((used) => !indirect.has(used)).map((used): [string, string] => [used, slug]);
  });
}

/** Lays the statements out in layers, each to the right of everything that it uses. */
export function layOutMap(statements: Statement[]): MapLayout {
  const graph = new Graph();
  graph.setGraph({
    rankdir: 'LR',
    ranker: 'tight-tree',
    nodesep: 16,
    edgesep: 10,
    ranksep: 36,
    marginx: 4,
    marginy: 4,
  });
  for (const statement of statements) {
    const lines = wrap(statement.name);
    // One more line holds the count of checks.
    const height = (lines.length + 1) * LINE_HEIGHT + 2 * PADDING;
    graph.setNode(statement.slug, { statement, lines, width: NODE_WIDTH, height });
  }
  for (const [used, user] of essentialUses(statements)) graph.setEdge(used, user, {});
  layout(graph);
  return {
    width: Math.ceil(graph.graph().width),
    height: Math.ceil(graph.graph().height),
    nodes: statements.map(({ slug }) => graph.node(slug)),
    edges: graph.edges().map((edge) => ({ from: edge.v, to: edge.w, path: curve(graph.edge(edge).points)! })),
  };
}
