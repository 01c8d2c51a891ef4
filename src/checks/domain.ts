import type { Environment } from '../formula/environment.ts';
import type { SymbolNode } from '../formula/tree.ts';
import type { Real } from '../numbers/real.ts';
import type { CheckResult, Row } from './result.ts';

export interface Sizes {
  readonly from: number;
  readonly to: number;
}

export interface Tally {
  /** The first and last size that had an instance. */
  readonly sizes: Sizes | null;
  readonly instances: number;
  /** Whether it stopped at a counterexample that is no probe. */
  readonly stopped: boolean;
  /** The first size at which a value was estimated from samples, or Infinity. */
  readonly estimatedFrom: number;
}

export interface Coverage extends Pick<CheckResult, 'reach' | 'gap'> {
  /** What was ranged over besides n, such as "all graphs" and "every i". */
  readonly words: readonly string[];
  /** What a proof by these cases is about, such as "for n = 1…7". */
  readonly over: string;
}

/** What a run ranges over. The runner sets n to each size in turn, and the domain chooses everything else. */
export interface Domain {
  /** Null for a formula about constants. */
  readonly sizes: Sizes | null;
  /** What a run has covered, once it is over. The variables are those of its last instance. */
  coverage(run: Tally, variables: ReadonlyMap<string, Real>): Coverage;
  /**
   * Moves through the instances of one size, yielding at each. Numbers go into the environment's variables.
   * It yields true at a probe, which is passed over if it is too hard to judge.
   */
  sweep(environment: Environment, ledger: Ledger, n: number | null): Iterable<boolean>;
  /** The instance at which the sweep stands, ready to show. */
  describe(variables: ReadonlyMap<string, Real>): Pick<Row, 'instance' | 'graph'>;
}

/** Where the domain and the symbols account for themselves. A charge past a limit throws LimitError. */
export interface Ledger {
  /** Charges for a choice that the domain makes, even if it leads to no instance. */
  step(count: number): void;
  /** Charges for a costly computation, once in a run. */
  pay(what: string, units: number): void;
  /** Notes that a symbol's value came from the method of this name, or from its first method if null. */
  note(symbol: string, method: string | null): void;
}

/** All that the runner knows of what a formula is about. */
export interface Subject {
  readonly domain: Domain;
  /** Needed if the claim or the domain has an integral. */
  readonly integrate?: Environment['integrate'];
  /** The value of a symbol of the vocabulary, on the instance at which the domain stands. */
  symbol(node: SymbolNode, environment: Environment, ledger: Ledger): Real;
}
