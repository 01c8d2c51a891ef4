import { EdgeStore } from './edge-store.ts';
import { Names } from './names.ts';
import { noteOddNames } from './odd-names.ts';
import type { LabelledGraph } from './reading.ts';

export interface NamedGraph extends LabelledGraph {
  /** For each offline vertex, the online vertex of the same name, or −1. */
  readonly namesakes: Int32Array;
}

/** Builds a graph from edges between named vertices. The two sides have separate names. */
export class NamedEdges {
  readonly online = new Names();
  readonly offline = new Names();
  private readonly edges = new EdgeStore();

  add(online: string, offline: string): void {
    this.edges.add(this.online.numberOf(online), this.offline.numberOf(offline));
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
