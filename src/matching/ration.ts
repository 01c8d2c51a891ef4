import type { Graph } from '../graph/graph.ts';
import type { Work } from '../numbers/work.ts';
import { graphs } from './choices.ts';
import type { Family } from './families.ts';
import type { Plan } from './plan.ts';
import { MOST_DRAWS, seededGraphs } from './seeded.ts';

/** Enough for deterministic code in the sandbox to meet every labelled graph with n = 4. */
const WORK_TO_LIST = 1e5;
const WORK_TO_SAMPLE = 2e4;

/** Yields graphs while the work lasts, and returns whether it lasted for them all. */
function* within(units: number, list: Iterable<Graph>, work: Work): Generator<Graph, boolean> {
  const end = work.spent + units;
  for (const graph of list) {
    if (work.spent > end) return false;
    yield graph;
  }
  return true;
}

/** Bounds the work that a reader's algorithm is given at each size. Where it runs out, a sample takes over. */
export class Ration {
  private sampledFrom = Infinity;

  *graphs(family: Family, n: number, draws: number | null, work: Work): Generator<Graph> {
    if (n < this.sampledFrom) {
      if (yield* within(draws ? WORK_TO_SAMPLE : WORK_TO_LIST, graphs(family, n, draws), work)) return;
      this.sampledFrom = n;
      if (draws) return;
    }
    // A list begins with its sparsest graphs, which make a poor sample.
    const sample =
      family.draw && !draws ? seededGraphs(family.draw, n, MOST_DRAWS) : graphs(family, n, draws);
    yield* within(WORK_TO_SAMPLE, sample, work);
  }

  /** The plan as it was carried out. */
  applyTo(plan: Plan): Plan {
    const { sampledFrom } = this;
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
