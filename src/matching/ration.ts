import type { Graph } from '../graph/graph.ts';
import { graphs } from './choices.ts';
import type { Family } from './families.ts';
import type { Plan } from './plan.ts';
import { MOST_DRAWS, seededGraphs } from './seeded.ts';

/** In the units of `Contender.spent`. Each graph's share is enough for deterministic code in the sandbox at n = 4. */
const WORK = { toList: 3e7, forEachListed: 3000, toSample: 1.5e7, forOneSize: 1e9 };

/** Bounds the work that a reader's algorithm is given at each size. */
export class Ration {
  private readonly spent: () => number;
  private readonly mayStop: boolean;
  /** What had been spent as each size began. */
  private readonly marks: number[] = [];
  private sampledFrom = Infinity;
  private stoppedAt = Infinity;

  /** `mayStop` allows the last sizes to be left out, where there are no graphs to take a sample of. */
  constructor(spent: () => number, mayStop: boolean) {
    this.spent = spent;
    this.mayStop = mayStop;
  }

  /** Whether the next size is within reach, if the cost goes on growing as it has. */
  affords(n: number): boolean {
    if (n > this.stoppedAt) return false;
    this.marks.push(this.spent());
    if (!this.mayStop || this.marks.length < 3) return true;
    const [a, b, c] = this.marks.slice(-3);
    if (a === b || (c - b) ** 2 / (b - a) <= WORK.forOneSize) return true;
    this.stoppedAt = n - 1;
    return false;
  }

  /** The family's graphs. Where the work runs out, a sample takes over. */
  *graphs(family: Family, n: number, draws: number | null): Generator<Graph> {
    if (n < this.sampledFrom) {
      if (yield* this.within(WORK.toList, WORK.forEachListed, graphs(family, n, draws))) return;
      this.sampledFrom = n;
      if (draws) return;
    }
    // A list begins with its sparsest graphs, which make a poor sample.
    const sample =
      family.draw && !draws ? seededGraphs(family.draw, n, MOST_DRAWS) : graphs(family, n, draws);
    yield* this.within(WORK.toSample, 0, sample);
  }

  /** Yields graphs while the work lasts, and returns whether it lasted for them all. */
  private *within(work: number, forEach: number, list: Iterable<Graph>): Generator<Graph, boolean> {
    let end = this.spent() + work;
    for (const graph of list) {
      if (this.spent() > (end += forEach)) return false;
      yield graph;
    }
    return true;
  }

  /** The plan as it was carried out. */
  applyTo(plan: Plan): Plan {
    const { sampledFrom, stoppedAt } = this;
    if (plan.sizes && stoppedAt < Infinity) return { ...plan, sizes: { ...plan.sizes, to: stoppedAt } };
    if (sampledFrom === Infinity) return plan;
    const why = `From n = ${sampledFrom}, the algorithm is too costly to try on every graph.`;
    return {
      ...plan,
      clauses: plan.clauses.map((clause) => {
        if (clause.kind !== 'family') return clause;
        const first = Math.min(sampledFrom, clause.seeding?.from ?? Infinity);
        return { ...clause, seeding: undefined, words: `${clause.words} (from n = ${first}, only a sample)` };
      }),
      gaps: [{ letter: 'G', why, sampledFrom }, ...plan.gaps],
    };
  }
}
