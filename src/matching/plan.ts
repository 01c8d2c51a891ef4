import type { Graph } from '../graph/graph.ts';
import { LimitError, requireInteger, UndefinedError } from '../basics/errors.ts';
import type { Sizes } from '../checks/domain.ts';
import type { CompiledCheck, Gap } from './compiled.ts';
import { type Clause, isOverAlgorithms, MAX_READER_SIDE } from './clauses.ts';
import { FAMILIES, type Family, matchingNumber } from './families.ts';

/** What one run ranges over, once the reader's choices have replaced the page's. */
export interface Plan {
  readonly sizes: Sizes | null;
  readonly clauses: readonly Clause[];
  readonly gaps: readonly Gap[];
  /** The last size that the question covers. */
  readonly askedTo: number;
  /** Why nothing can be tried. */
  readonly obstacle?: Error;
}

/** `upTo` ends the question, and `sampleTo` only the run. */
export function widenedPlan(
  { range, clauses, gaps, asked }: CompiledCheck,
  upTo?: number,
  sampleTo?: number,
): Plan {
  const askedTo = !asked ? 0 : (upTo ?? asked.to ?? Infinity);
  const to = upTo ?? sampleTo;
  if (range && to !== undefined) requireInteger('The largest n', to, range.from, range.max);
  return { sizes: range && { from: range.from, to: to ?? range.to }, clauses, gaps, askedTo };
}

/** The plan has an obstacle if the graph is too large, or lies outside the check's hypotheses. */
export function planForGraph(check: CompiledCheck, graph: Graph): Plan {
  const given: Clause = { kind: 'graph', name: 'G', graph, words: 'your graph' };
  const blocked = (obstacle: Error): Plan => ({
    sizes: null,
    clauses: [given],
    gaps: [],
    askedTo: 0,
    obstacle,
  });
  if (Math.max(graph.offline, graph.neighbours.length) > MAX_READER_SIDE) {
    return blocked(
      new LimitError(`formulas are tested on graphs of at most ${MAX_READER_SIDE} vertices a side`),
    );
  }
  for (const clause of check.clauses) {
    if (clause.kind !== 'family') continue;
    const { hypothesis }: Family = FAMILIES[check.anyGraph ? 'G_n' : clause.family];
    if (hypothesis?.holds(graph)) continue;
    return blocked(
      new UndefinedError(`the claim says nothing about this graph, which would have to ${hypothesis?.words}`),
    );
  }
  const n = matchingNumber(graph);
  return {
    sizes: { from: n, to: n },
    clauses: check.clauses.map((clause) => (clause.kind === 'family' ? given : clause)),
    gaps: check.gaps.filter(({ letter }) => letter !== 'G'),
    askedTo: n,
  };
}

export function namingAlgorithm(plan: Plan, name: string): Plan {
  const words = `A = ${name}`;
  return {
    ...plan,
    clauses: plan.clauses.map((clause) => (isOverAlgorithms(clause) ? { ...clause, words } : clause)),
    gaps: plan.gaps.filter(({ letter }) => letter !== 'A'),
  };
}
