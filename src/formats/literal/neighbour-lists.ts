import { counted, quote } from '../../basics/wording.ts';
import { edgeCount } from '../../graph/graph.ts';
import { areDistinct, isAmong } from '../cells.ts';
import { noteRepeats, sortDistinct } from '../edge-store.ts';
import { requireWithinLimit } from '../limits.ts';
import { refuse, requireNames } from '../messages.ts';
import { NamedEdges } from '../named-edges.ts';
import type { Parsed } from '../proposal.ts';
import { JSON_VERSION, NO_LABELS, type ReadOptions } from '../reading.ts';
import { Dict, isDict, isName, type Items, itemsOf, type Literal, textOf } from './value.ts';

const details = ['one list for each arrival, in order'];

function namesIn(value: Literal, what: () => string): Items {
  const items = itemsOf(value);
  if (items?.every(isName)) return items;
  refuse(`${what()} is not a list of names or numbers. Write lists like [[1, 2], [3]] or {"Ann": ["x"]}.`);
}

/** In a dict of dicts each neighbour has a weight, or attributes that may include one. */
const isAbsent = (edge: Literal | undefined): boolean =>
  isDict(edge) ? edge.get('weight') === 0 : edge === 0 || edge === false || edge === null;

export function readNamedLists({ keys, values }: Dict, notes: string[], options: ReadOptions = {}): Parsed {
  const edges = new NamedEdges();
  // Keys that differ only in the spaces round them are one vertex.
  const arePadded = keys.some((key) => typeof key === 'string' && key !== key.trim()) && areDistinct(keys);
  let absent = 0;
  values.forEach((list, u) => {
    const name = textOf(keys[u]);
    if (edges.online.numberOf(name) < u && !arePadded)
      refuse(`It lists ${quote(name)} again. Join its two lists.`);
    namesIn(isDict(list) ? list.keys : list, () => `The entry ${quote(name)}`).forEach((neighbour, i) => {
      const v = textOf(neighbour);
      const value = isDict(list) ? list.values[i] : 1;
      const isDenied = options.nonEdge && isAmong(options.nonEdge, textOf(value));
      if (!isDenied && (options.keepZeros || !isAbsent(value))) return edges.add(name, v);
      edges.offline.numberOf(v);
      absent += Number(!isDenied);
    });
  });
  if (absent > 0) notes.push(`Took ${counted(absent, 'weight')} of 0 as no edge. Keep zeros to count them.`);
  if (values.some(isDict))
    notes.push('The values that go with the neighbours are not used, except that 0 is no edge.');
  return { ...edges.finish(notes), details };
}

/** Numbers count from 1, or outside sets from 0 if a 0 occurs. */
export function readLists(values: Items, notes: string[], declared?: Literal, areSets = false): Parsed {
  if (values.length === 0) refuse('It lists no vertex. Write it like [[1, 2], [2, 3], [3]].');
  const lists = values.map((value, u) => namesIn(value, () => `Item ${u + 1}`));
  if (lists.some((list) => list.some((v) => typeof v !== 'number'))) {
    const places = lists.map((_, u) => u + 1);
    return { ...readNamedLists(new Dict(places, values), notes), sided: true };
  }
  if (declared !== undefined && !(Number.isInteger(declared) && Number(declared) >= 0))
    refuse('“offline” should be the number of offline vertices.');
  const from = !areSets && lists.some((list) => list.includes(0)) ? 0 : 1;
  if (from === 0) notes.push('A list holds 0, so the offline vertices were taken to count from 0.');
  const listed = lists.reduce((count, list) => count + list.length, 0);
  requireWithinLimit('The lists have', listed, 'edges');
  let offline = Number(declared ?? 0);
  const neighbours = lists.map((list, u) => {
    // Sets have no other reading, so their lists can be taken over.
    const row = (areSets ? list : list.slice()) as number[];
    row.forEach((neighbour, i) => {
      const v = (row[i] = neighbour - from);
      if (Number.isInteger(v) && v >= 0 && (declared === undefined || v < offline)) return;
      const last = declared === undefined ? '' : ` to ${offline - 1 + from}`;
      refuse(`List ${u + 1} holds ${neighbour}. Use whole numbers from ${from}${last}.`);
    });
    row.length = sortDistinct(row, 0, row.length);
    offline = Math.max(offline, (row.at(-1) ?? -1) + 1);
    return row;
  });
  requireWithinLimit('The lists name', Math.max(offline, lists.length), 'vertices a side');
  const graph = { offline, neighbours };
  noteRepeats(listed - edgeCount(graph), notes);
  return { graph, labels: NO_LABELS, details };
}

/** The form that the playground saves. Only its lists are needed. */
export function readSaved(fields: Dict, lists: Items, notes: string[]): Parsed {
  const [version, given] = [fields.get('version'), fields.get('labels')];
  if (typeof version === 'number' && version > JSON_VERSION)
    refuse(`The JSON is of version ${version}. Open it with a later release.`);
  const { graph, labels } = readLists(lists, notes, fields.get('offline'));
  const [online, offline] = ['online', 'offline'].map((side) => (isDict(given) && given.get(side)) || null);
  requireNames(online, 'labels.online', lists.length);
  requireNames(offline, 'labels.offline', graph.offline);
  return { graph, labels: { online, offline: offline ?? labels.offline }, details, sided: true };
}
