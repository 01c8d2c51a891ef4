import type { Beginning, Request } from '../algorithms/replay/protocol.ts';

type Row = readonly number[];

/** A graph whose rows are lists when first sent, and from then on their places among the lists sent. */
export interface PackedGraph extends Omit<Beginning, 'neighbours'> {
  readonly neighbours: readonly (number | Row)[];
  /** The lists sent before this graph are no longer referred to. */
  readonly afresh: boolean;
}

/** Rows are forgotten once they take this many times the room of the graph at hand. */
const MOST_KEPT = 4;

function hashOf(row: Row): number {
  let hash = 0;
  for (let at = 0; at < row.length; at++) hash = (Math.imul(hash, 65_599) + row[at] + 1) & 0x3fffffff;
  return hash;
}

/**
 * The sandbox takes as long to parse a graph as to run on it, and in random order every trial has a graph of its
 * own. But its rows are those of the trial before.
 */
export class RowPacker {
  private sent: Row[] = [];
  /** By hash. Of two rows that collide, the later is found. */
  private readonly places = new Map<number, number>();
  private sentSize = 0;

  pack(request: Request): object {
    if ('tape' in request) return { ...request, graph: request.graph && this.packGraph(request.graph) };
    const trials = request.trials.map(({ seed, graph }) => ({ seed, graph: graph && this.packGraph(graph) }));
    return { ...request, trials };
  }

  forget(): void {
    this.places.clear();
    [this.sent, this.sentSize] = [[], 0];
  }

  private packGraph({ offline, online, neighbours: rows }: Beginning): PackedGraph {
    if (this.sentSize > MOST_KEPT * rows.reduce((size, row) => size + 1 + row.length, 0)) this.forget();
    const afresh = this.sent.length === 0;
    const neighbours = rows.map((row) => {
      const hash = hashOf(row);
      const place = this.places.get(hash) ?? this.sent.length;
      const twin = this.sent[place];
      if (twin === row || (twin?.length === row.length && twin.every((v, at) => v === row[at]))) return place;
      this.places.set(hash, this.sent.push(row) - 1);
      this.sentSize += 1 + row.length;
      return row;
    });
    return { offline, online, neighbours, afresh };
  }
}

/** Unpacks a request in place. The sandbox runs this function's own text, so it must refer to nothing outside itself. */
export function createUnpacker(): (request: object) => Request {
  let kept: Row[] = [];
  return (packed) => {
    const request = packed as Request;
    for (const { graph } of 'tape' in request ? [request] : request.trials) {
      if (!graph) continue;
      if ((graph as PackedGraph).afresh) kept = [];
      const rows = graph.neighbours as (number | Row)[];
      for (let u = 0, { length } = rows; u < length; u++) {
        const row = rows[u];
        if (typeof row === 'number') rows[u] = kept[row];
        else kept.push(row);
      }
    }
    return request;
  };
}
