import { quote } from '../basics/wording.ts';
import { isDate, isMissing, isNumber } from './cells.ts';
import { EdgeStore } from './edge-store.ts';
import { Names } from './names.ts';
import type { LabelledGraph } from './reading.ts';

export interface NamedGraph extends LabelledGraph {
  /** For each offline vertex, the online vertex of the same name, or −1. */
  readonly namesakes: Int32Array;
}

/** Slips of the hand are looked for only in files that a hand could have made. */
const MOST_NAMES = 20_000;
const folded = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+|\.$/g, '');

/** Names are compared exactly, so a slip makes a new vertex. This points out the likely ones on one side. */
function noteOddNames(names: readonly string[], notes: string[]): void {
  if (names.length > MOST_NAMES) return;
  const keys = names.map(folded);
  const firsts = new Map(keys.map((key, i) => [key, names[i]] as const).reverse());
  const at = names.findIndex((name, i) => firsts.get(keys[i]) !== name);
  const twins = at < 0 ? null : [firsts.get(keys[at]) ?? '', names[at]].map(quote).join(' and ');
  if (twins) notes.push(`${twins} are spelt differently, so they are two vertices.`);
  const words = names.filter((name) => !isNumber(name));
  const marked = words.filter((one) => /^[^([{]*[^\s,](?:[,;:|=\t]| [-–] )[^\s/]/.test(one) && !isDate(one));
  if (marked.length > names.length / 2)
    notes.push(`Names such as ${quote(marked[0])} hold a separator, but were kept whole.`);
  const odd = words.length === 1 && names.length > 2 ? words[0] : words.find(isMissing);
  if (odd !== undefined) notes.push(`${quote(odd)} is unlike the other names, but was taken as a vertex.`);
}

/** Builds a graph from edges between named vertices. The two sides have separate names. */
export class NamedEdges {
  readonly online = new Names();
  readonly offline = new Names();
  private readonly edges = new EdgeStore();

  add(online: string, offline: string): void {
    const u = this.online.list.at(-1) === online ? this.online.list.length - 1 : this.online.numberOf(online);
    this.edges.add(u, this.offline.numberOf(offline));
  }

  finish(notes: string[]): NamedGraph {
    const labels = { online: this.online.list, offline: this.sortNumberedOffline() };
    for (const names of Object.values(labels)) noteOddNames(names, notes);
    const { online, offline } = labels;
    const namesakes = new Int32Array(offline.length).map((_, v) => this.online.find(offline[v]));
    return { namesakes, graph: this.edges.toGraph(online.length, offline.length, notes), labels };
  }

  /** Offline vertices named by numbers go in numerical order, so that "3" is v₃ in a formula. */
  private sortNumberedOffline(): string[] {
    const names = this.offline.list;
    if (!names.every((name) => /^\d+$/.test(name))) return names;
    const values = new Float64Array(names.length).map((_, v) => Number(names[v]));
    const order = names.map((_, v) => v).sort((a, b) => values[a] - values[b]);
    const newNumber = new Int32Array(order.length);
    order.forEach((v, place) => (newNumber[v] = place));
    this.edges.renumberOffline(newNumber);
    return order.map((v) => names[v]);
  }
}
