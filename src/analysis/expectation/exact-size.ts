import { LimitError } from '../../basics/errors.ts';
import { Rational } from '../../numbers/rational.ts';
import { isHopeless, Work } from '../../numbers/work.ts';
import { type Instance, isAboutOneGraph, variantCount, variantsOf } from './instance.ts';
import { DEFAULT_EXACT_BUDGET } from './limits.ts';
import type { Scorer } from './question.ts';
import { exactSize, type Size } from './size.ts';

export type ExactScorer = Pick<Scorer, 'exact' | 'form'>;

export interface ExactQuestion extends Instance {
  readonly scorer: ExactScorer;
}

export interface ExactOptions {
  /** Told now and then what share of the budget is spent. */
  readonly onEffort?: (share: number) => void;
  /** Told the work that an attempt at the exact value took, whether or not it was enough. */
  readonly onWork?: (spent: number) => void;
}

/** The work of making one of the graphs that a question averages over, and of adding its value. */
const VARIANT_COST = 1000;
const REPORT_EVERY = 10_000_000;

class WatchedWork extends Work {
  private readonly onEffort: (share: number) => void;
  private reported = 0;

  constructor(limit: number, onEffort: (share: number) => void) {
    super(limit);
    this.onEffort = onEffort;
  }

  override spend(units: number): void {
    super.spend(units);
    if (this.spent - this.reported > REPORT_EVERY) this.onEffort((this.reported = this.spent) / this.limit);
  }
}

/** The exact answer, or null where it needs more work than the budget. */
export function exactExpectation(
  question: ExactQuestion,
  budget: number,
  { onEffort, onWork }: ExactOptions = {},
): Rational | null {
  const { scorer, graph } = question;
  const work = onEffort ? new WatchedWork(budget, onEffort) : new Work(budget);
  const count = variantCount(question);
  try {
    if (isAboutOneGraph(question)) return scorer.exact(graph, work, budget <= DEFAULT_EXACT_BUDGET);
    if (count * VARIANT_COST > budget) return null;
    let [total, done] = [Rational.ZERO, 0];
    for (const variant of variantsOf(question)) {
      total = total.add(scorer.exact(variant, work));
      work.spend(VARIANT_COST);
      if (isHopeless(work.spent, ++done / count, budget)) return null;
    }
    return total.divide(Rational.of(count));
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  } finally {
    onWork?.(work.spent);
  }
}

/** The same as a size. Amounts that code has poured are doubles, so their sum is not called exact. */
export function unsampledSize(question: ExactQuestion, budget: number, options?: ExactOptions): Size | null {
  const size = exactExpectation(question, budget, options);
  if (!size) return null;
  return question.scorer.form?.(question.graph) === 'pour'
    ? { exact: null, value: size.toNumber() }
    : exactSize(size);
}
