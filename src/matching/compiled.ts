import type { Claim } from '../checks/claim.ts';
import type { Choice } from '../formula/error.ts';
import type { Expression, Link } from '../formula/tree.ts';
import type { Clause } from './clauses.ts';
import type { ParsedClosedForm } from './closed-forms.ts';

/** The values of a claim's one whole variable. `to` is null if they have no end. */
export interface WholeRange {
  readonly letter: string;
  readonly from: number;
  readonly to: number | null;
  /** The check's conditions, without those that `from` and `to` express. Each is worth 1 or 0. */
  readonly conditions: readonly Expression[];
}

/** A way in which a run falls short of the question, however far n goes. */
export interface Gap {
  /** What is not tried in full. A reader's own graph closes the gaps of G, and their algorithm that of A. */
  readonly letter: string;
  /** A sentence. */
  readonly why: string;
  /** The size from which only samples are tried. Null for a gap of another kind. */
  readonly sampledFrom: number | null;
}

/** A check with its TeX parsed. It is plain JSON, so a worker can run it without KaTeX. */
export interface CompiledCheck extends Claim {
  readonly clauses: readonly Clause[];
  /** The sizes n, and the largest to which a reader may widen them. */
  readonly range: { readonly from: number; readonly to: number; readonly max: number } | null;
  /** For a claim in one whole variable, the values that the question covers. A run may try only the first. */
  readonly question?: WholeRange;
  /** With a question, the formulas that its symbols declare. */
  readonly closedForms?: readonly ParsedClosedForm[];
  /** The last size that the question covers, or null for every size. Absent if the claim does not depend on n. */
  readonly asked?: { readonly to: number | null };
  readonly gaps: readonly Gap[];
  /** The ids of the symbols in the formula. */
  readonly symbols: readonly string[];
  /** The TeX of each side, without any O-term, and what stands between each side and the next. */
  readonly sides: readonly string[];
  readonly relations: readonly Link[];
  /** The O-term's constant as a double, for plots only. */
  readonly constantValue: number | null;
  /** The files in symbols/ that a run needs. */
  readonly tables: readonly string[];
  readonly needsSolver: boolean;
  /** Whether a reader's graph can stand in for the domain's graphs. */
  readonly takesGraph: boolean;
  /** For a reader's formula, the readings that are less likely than the one taken. */
  readonly others?: readonly Choice[];
  /** Set for a formula that states no hypotheses, and so may be tried on any graph. */
  readonly anyGraph?: true;
}
