import type { Graph } from '../../graph/graph.ts';
import { range } from '../../numbers/counting.ts';
import { type Bound, theftBound } from './bounds.ts';
import { Level } from './level.ts';
import { allTwins, graphOfMoves, type Move } from './moves.ts';

/** A graph, with the size of Ranking's matching summed over all n! rank orders. */
export interface ScoredGraph {
  readonly total: number;
  readonly graph: Graph;
}

export interface Findings {
  readonly graphs: ScoredGraph[];
  /** How many partial graphs were bounded. */
  nodes: number;
}

/** Branch and bound over the rows of a triangular graph, for all graphs whose total is at most `ceiling`. */
export class SearchTree {
  private readonly n: number;
  private readonly ceiling: number;
  private readonly bound: Bound;
  /** Indexed by the number of rows chosen. */
  private readonly levels: Level[];
  private readonly path: Move[] = [];

  constructor(n: number, ceiling: number, bound: Bound = theftBound) {
    this.n = n;
    this.ceiling = ceiling;
    this.bound = bound;
    this.levels = range(0, n).map((depth) => new Level(n - depth));
    this.levels[0].start();
  }

  /** Searches the graphs that begin with the given rows. */
  explore(prefix: readonly Move[] = []): Findings {
    let depth = 0;
    // Consecutive prefixes mostly share their first rows, whose states are the costliest.
    while (depth < prefix.length && prefix[depth] === this.path[depth]) depth++;
    for (; depth < prefix.length; depth++) this.play(depth, prefix[depth]);
    const findings: Findings = { graphs: [], nodes: 0 };
    this.visit(depth, findings);
    this.path.length = depth;
    return findings;
  }

  private play(depth: number, move: Move): void {
    this.path[depth] = move;
    this.levels[depth].play(move, this.levels[depth + 1]);
  }

  private visit(depth: number, findings: Findings): void {
    const level = this.levels[depth];
    findings.nodes++;
    if (level.matched + this.bound(level.outlines, level.m) > this.ceiling) return;
    if (depth === this.n) findings.graphs.push({ total: level.matched, graph: graphOfMoves(this.path) });
    for (const move of level.moves(depth === 0 ? allTwins(this.n) : this.path[depth - 1].twins)) {
      this.play(depth, move);
      this.visit(depth + 1, findings);
    }
  }
}
