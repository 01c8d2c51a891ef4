import { counted, quote } from '../basics/wording.ts';
import { edgeCount, type Graph } from '../graph/graph.ts';
import { isNumber } from './cells.ts';
import { refuse } from './messages.ts';
import { NamedEdges, type NamedGraph } from './named-edges.ts';
import { type Candidate, doubtOf } from './proposal.ts';
import type { LabelledGraph, ReadOptions } from './reading.ts';

export type Sides = Readonly<Record<'online' | 'offline', readonly string[]>>;

export const namesOf = ({ graph, labels }: LabelledGraph): Sides => ({
  online: labels.online ?? graph.neighbours.map((_, u) => String(u + 1)),
  offline: labels.offline ?? Array.from({ length: graph.offline }, (_, v) => String(v + 1)),
});

/** The same edges between the vertices of `sides`, in their order. An edge may be turned round to fit. */
export function onSides(labelled: LabelledGraph, sides: Sides): NamedGraph {
  const [names, edges] = [namesOf(labelled), new NamedEdges()];
  for (const side of ['online', 'offline'] as const)
    for (const name of sides[side]) edges[side].numberOf(name);
  const joins = (u: string, v: string): boolean => edges.online.find(u) >= 0 && edges.offline.find(v) >= 0;
  labelled.graph.neighbours.forEach((row, u) => {
    for (const v of row) {
      const [a, b] = [names.online[u], names.offline[v]];
      if (joins(a, b)) edges.add(a, b);
      else if (joins(b, a)) edges.add(b, a);
      else refuse(`The edge from ${quote(a)} to ${quote(b)} does not join the two listed sides. Correct it.`);
    }
  });
  return edges.finish([]);
}

/** Two-colours the graph in which namesakes are one vertex. The first vertex of each component is online. */
function findSides(graph: Graph, names: Sides, twins: Int32Array, hasRows: boolean): Sides | null {
  const count = names.online.length;
  const idOf = (v: number): number => (twins[v] < 0 ? count + v : twins[v]);
  // Vertex x has the places 2x and 2x + 1, one for each side. Places in one set hold together.
  const parent = new Int32Array(2 * (count + twins.length)).map((_, place) => place);
  const root = (place: number): number => {
    while (parent[place] !== place) place = parent[place] = parent[parent[place]];
    return place;
  };
  for (const [u, row] of graph.neighbours.entries()) {
    for (const v of row) {
      const [a, b] = [root(2 * u), root(2 * idOf(v) + 1)];
      if ((a ^ 1) === b) return null;
      parent[Math.max(a, b)] = Math.min(a, b);
      parent[Math.max(a, b) ^ 1] = Math.min(a, b) ^ 1;
    }
  }
  // A list of edges has only the order of first appearance. Elsewhere the rows give the order.
  const met = graph.neighbours.flatMap((row, u) => [u, ...row.map(idOf)]);
  const side = (parity: number, first: Iterable<number>): string[] =>
    [...new Set([...first, ...met, ...twins.map((_, v) => idOf(v))])]
      .filter((x) => root(2 * x) % 2 === parity)
      .map((x) => names.online[x] ?? names.offline[x - count]);
  return { online: side(0, hasRows ? names.online.keys() : []), offline: side(1, []) };
}

/** A name on both sides may be one vertex of an undirected graph, as in networkx. That is a second candidate. */
export function inEitherDirection(candidate: Candidate, { undirected }: ReadOptions): Candidate[] {
  const { labels, format, options, notes, sided } = candidate;
  const corner = labels.online?.[0] ?? '0';
  const isSquareOfNames = format === 'matrix' && corner === labels.offline?.[0] && !isNumber(corner);
  if (!(undirected ?? (isSquareOfNames || (candidate.namesakes && !sided)))) return [candidate];
  const named = candidate.namesakes ? candidate : onSides(candidate, namesOf(candidate));
  const [names, twins = new Int32Array()] = [namesOf(named), named.namesakes];
  const shared = twins.reduce((count, u) => count + Number(u >= 0), 0);
  if (shared === 0) return [candidate];
  const sides = findSides(named.graph, names, twins, format !== 'edges');
  if (undirected && !sides)
    refuse('Taken as undirected, the graph has an odd cycle, so it has no two sides.');
  const example = names.online[twins.find((u) => u >= 0) ?? 0];
  const note = `Found ${counted(shared, 'name')} on both sides, such as ${quote(example)}. Each was taken as two vertices.`;
  const separate = { ...candidate, notes: sides || !isNumber(example) ? [...notes, note] : notes };
  if (!sides) return [separate];

  const clause = 'then the sides were found anew, the first of each component online';
  const anew = { ...onSides(candidate, sides), details: [...candidate.details, clause], preview: undefined };
  const joined = { ...candidate, ...anew, options: { ...options, undirected: true } };
  if (undirected) return [joined];
  // The two sides are often numbered separately, so shared numbers mean little unless every vertex has its own list.
  const isMirrored = format === 'json' && edgeCount(candidate.graph) === 2 * edgeCount(joined.graph);
  const listsAll = shared === twins.length && (format === 'lists' || isMirrored);
  const telling = sided === false || !isNumber(example) || listsAll;
  const doubts = telling && format !== 'matrix' ? [] : [doubtOf('lessLikely')];
  return [
    { ...separate, options: { ...options, undirected: false } },
    { ...joined, doubts: [...candidate.doubts, ...doubts] },
  ];
}
