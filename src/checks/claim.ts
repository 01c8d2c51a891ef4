import type { Choice } from '../formula/error.ts';
import type { Expression, Formula } from '../formula/tree.ts';

/** A parsed formula, with what it takes to judge it on one instance. */
export interface Claim {
  readonly formula: Formula;
  /** The constant of the formula's O-term. */
  readonly constant: Expression | null;
  /** The formula with dots after its approximations, to be offered if it holds where the formula fails. */
  readonly withDots?: { readonly formula: Formula; readonly choice: Choice };
  /** What an instance must satisfy to count. */
  readonly where: { readonly formula: Formula; readonly words: string; readonly tex: string } | null;
}
