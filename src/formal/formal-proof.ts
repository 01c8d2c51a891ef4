/** Where a check is proved in Lean. */
export interface FormalProof {
  /** The statement, as printed from the check. */
  readonly statement: string;
  /** The names that it takes from `Definitions.lean`. */
  readonly definitions: readonly string[];
  /** The module with the proof, such as `Theorem6`, and the theorem's name there. */
  readonly module: string;
  readonly theorem: string;
}
