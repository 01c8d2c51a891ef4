import { listMoves, type Move } from './moves.ts';
import { fillStepTable, orderCount, outlineTable } from './orders.ts';

/** Up to this many columns, every step table is kept: 12 MB in all. */
const MAX_CACHED_COLUMNS = 7;

function scatter(from: Int32Array, table: Uint16Array | Int32Array, to: Int32Array): void {
  to.fill(0);
  for (let index = 0; index < from.length; index++) to[table[index]] += from[index];
}

/** The state of the search with m columns in play, counted over all n! rank orders. */
export class Level {
  readonly m: number;
  /** How many rank orders leave each order of exposed columns. */
  readonly counts: Int32Array;
  /** The same, by outline only. */
  readonly outlines: Int32Array;
  /** The vertices matched by the rows so far. */
  matched = 0;
  private readonly outlineOf: Uint16Array;
  private readonly steps: (Uint16Array | undefined)[] = [];
  private readonly moveLists: (Move[] | undefined)[] = [];
  private scratch: Int32Array | undefined;

  constructor(m: number) {
    this.m = m;
    this.counts = new Int32Array(orderCount(m));
    this.outlines = new Int32Array(Math.max(1, m << m));
    this.outlineOf = outlineTable(m);
  }

  /** Before the first row: every order of all the columns, once. */
  start(): void {
    const all = (1 << this.m) - 1;
    this.outlineOf.forEach((outline, order) => (this.counts[order] = (outline & all) === all ? 1 : 0));
    scatter(this.counts, this.outlineOf, this.outlines);
  }

  moves(twins: number): Move[] {
    return (this.moveLists[twins] ??= listMoves(this.m, twins));
  }

  /** Makes `next` the state after the move. */
  play({ row, own }: Move, next: Level): void {
    scatter(this.counts, this.stepTable(row, own), next.counts);
    scatter(next.counts, next.outlineOf, next.outlines);
    next.matched = this.matched + this.meeting(row);
  }

  /** The rank orders in which the row has an exposed neighbour. */
  private meeting(row: number): number {
    let count = 0;
    for (let outline = 0; outline < this.outlines.length; outline++) {
      if (outline & row) count += this.outlines[outline];
    }
    return count;
  }

  private stepTable(row: number, own: number): Uint16Array | Int32Array {
    const key = (own << this.m) | row;
    const known = this.steps[key];
    if (known) return known;
    const table =
      this.m <= MAX_CACHED_COLUMNS
        ? (this.steps[key] = new Uint16Array(this.counts.length))
        : (this.scratch ??= new Int32Array(this.counts.length));
    fillStepTable(table, this.m, row, own);
    return table;
  }
}
