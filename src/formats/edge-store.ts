import type { Graph } from '../graph/graph.ts';
import { FILE_LIMITS, requireWithinLimit } from './limits.ts';
import { counted } from '../basics/wording.ts';

const SHORT_ROW = 16;

export function noteRepeats(repeats: number, notes: string[]): void {
  if (repeats > 0) notes.push(`Merged ${counted(repeats, 'repeated edge')}.`);
}

/** Sorts a stretch of a typed array, or all of a plain one, and drops its repeats. Returns where it now ends. */
export function sortDistinct(items: Int32Array | number[], start: number, end: number): number {
  if (end - start > SHORT_ROW && !Array.isArray(items)) items.subarray(start, end).sort();
  else if (end - start > SHORT_ROW) new Int32Array(items).sort().forEach((v, i) => (items[i] = v));
  // Insertion allocates nothing, which tells over many short rows.
  for (let i = start + 1; i < end; i++) {
    const item = items[i];
    let place = i;
    for (; place > start && items[place - 1] > item; place--) items[place] = items[place - 1];
    items[place] = item;
  }
  let kept = start;
  for (let i = start; i < end; i++) if (i === start || items[i] !== items[kept - 1]) items[kept++] = items[i];
  return kept;
}

/** Collects edges in any order, in eight bytes each. */
export class EdgeStore {
  private ends = new Int32Array(1024);
  private used = 0;

  add(u: number, v: number): void {
    if (this.used === 2 * FILE_LIMITS.edges)
      requireWithinLimit('The file has at least', this.used / 2 + 1, 'edges');
    if (this.used === this.ends.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.ends);
      this.ends = larger;
    }
    this.ends[this.used++] = u;
    this.ends[this.used++] = v;
  }

  renumberOffline(newNumber: ArrayLike<number>): void {
    for (let i = 1; i < this.used; i += 2) this.ends[i] = newNumber[this.ends[i]];
  }

  /** A counting sort by online vertex. Repeated edges are merged, and noted. */
  toGraph(online: number, offline: number, notes: string[]): Graph {
    requireWithinLimit('The file has', Math.max(online, offline), 'vertices a side');
    const { ends, used } = this;
    const next = new Int32Array(online + 1);
    for (let i = 0; i < used; i += 2) next[ends[i] + 1]++;
    for (let u = 0; u < online; u++) next[u + 1] += next[u];
    const targets = new Int32Array(used / 2);
    for (let i = 0; i < used; i += 2) targets[next[ends[i]]++] = ends[i + 1];

    let repeats = 0;
    const neighbours = Array.from({ length: online }, (_, u) => {
      const start = u === 0 ? 0 : next[u - 1];
      const end = sortDistinct(targets, start, next[u]);
      repeats += next[u] - end;
      // An array made at its final length has no spare capacity, which on a sparse graph is most of a grown one.
      const row = new Array<number>(end - start);
      for (let i = start; i < end; i++) row[i - start] = targets[i];
      return row;
    });
    noteRepeats(repeats, notes);
    return { offline, neighbours };
  }
}
