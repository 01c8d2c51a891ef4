import { shown } from '../../basics/errors.ts';
import { refuse, requireNames } from '../messages.ts';
import { type Matching, requireGraph } from '../../graph/graph.ts';
import type { LabelledGraph, Labels } from '../reading.ts';

export const MOST_EXPORTED = 100;
const LONGEST_LABEL = 80;

export interface FigureVertex {
  readonly index: number;
  /** In rows from the top. The shorter side is centred. */
  readonly row: number;
  /** On one line. Null for a vertex that has only its number. */
  readonly label: string | null;
  readonly matched: boolean;
}

/** What TikZ and SVG both draw: the arrivals down the left, and the offline vertices down the right. */
export interface Figure {
  readonly rows: number;
  /** The distance between the two sides, in rows. */
  readonly span: number;
  readonly online: readonly FigureVertex[];
  readonly offline: readonly FigureVertex[];
  /** Matched edges come last, so as to lie on top. */
  readonly edges: readonly { readonly u: number; readonly v: number; readonly matched: boolean }[];
}

function oneLine(label: string): string {
  const letters = [...label.replace(/[\p{Cc}\p{Cs}\s\ufffe\uffff]+/gu, ' ')];
  return letters.slice(0, LONGEST_LABEL).join('') + (letters.length > LONGEST_LABEL ? '…' : '');
}

function requireDrawable(labelled: LabelledGraph, matching: Matching): void {
  if (!labelled?.graph) refuse('A drawing is made from { graph, labels }, as readGraph returns it.');
  const { graph, labels } = labelled;
  requireGraph(graph);
  requireNames(labels?.online ?? null, 'labels.online', graph.neighbours.length);
  requireNames(labels?.offline ?? null, 'labels.offline', graph.offline);
  if (!Array.isArray(matching))
    refuse(`The matching is ${shown(matching)}. Give a list with a partner or null for each online vertex.`);
  const isWrong = (v: number, u: number): boolean =>
    !graph.neighbours[u]?.includes(v) || matching.indexOf(v) < u;
  const u = matching.findIndex((v, at) => v !== null && v !== undefined && isWrong(v, at));
  const remedy = 'Give a neighbour that no other vertex has, counted from 0, or null.';
  if (u >= 0) refuse(`The matching gives online vertex ${u} the partner ${shown(matching[u])}. ${remedy}`);
}

export function layOut(labelled: LabelledGraph, matching: Matching): Figure {
  requireDrawable(labelled, matching);
  const { graph, labels } = labelled;
  const rows = Math.max(graph.neighbours.length, graph.offline, 1);
  if (rows > MOST_EXPORTED)
    refuse(`A drawing holds ${MOST_EXPORTED} vertices a side, and this graph has ${rows}. Use a part of it.`);
  const side = (count: number, names: Labels['online'], isMatched: (i: number) => boolean): FigureVertex[] =>
    Array.from({ length: count }, (_, index) => ({
      index,
      row: index + (rows - count) / 2,
      label: names ? oneLine(names[index]) : null,
      matched: isMatched(index),
    }));
  const edges = graph.neighbours.flatMap((row, u) => row.map((v) => ({ u, v, matched: matching[u] === v })));
  return {
    rows,
    span: Math.max(4, Math.ceil(rows / 2)),
    online: side(graph.neighbours.length, labels?.online, (u) => typeof matching[u] === 'number'),
    offline: side(graph.offline, labels?.offline, (v) => matching.includes(v)),
    edges: edges.sort((a, b) => Number(a.matched) - Number(b.matched)),
  };
}
