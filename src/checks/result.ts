import type { Choice } from '../formula/error.ts';
import type { Graph } from '../graph/graph.ts';
import type { Evidence } from '../numbers/work.ts';

export type { Evidence };
export type Verdict = 'holds' | 'fails' | 'undecided';

/** What a check has established. `proved` and `tested` both have the verdict `holds`. */
export type Status = 'proved' | 'tested' | 'refuted' | 'undecided';

export interface Proof {
  /** `cases` if a finite question was tried in full, `lean` if Lean checked it, or the procedure's method. */
  readonly method: string;
  /** The statements relied on: the slugs of pages, or the names of classical results. */
  readonly uses: readonly string[];
  /** What is proved, in a few words, such as `for every n ≥ 1`. Empty for a formula about constants. */
  readonly over: string;
}

/** One step of an argument: a sentence, and a formula to display after it. */
export interface Step {
  readonly text: string;
  readonly tex: string | null;
}

/** What came of trying to decide a claim for all values of its one whole variable. */
export interface Decision {
  readonly letter: string;
  /** Why the claim is true, or false. */
  readonly steps: readonly Step[];
  /** Why the procedure gave no answer, as a sentence. */
  readonly obstacle: string | null;
  /** For a claim that fails only at the start, the value from which it is proved. */
  readonly trueFrom: number | null;
  /** For a bare O-term, in TeX: a constant that serves or, if none does, the one that the counterexample passes. */
  readonly constant: string | null;
  /** The left side less the right of one relation, at values spread evenly on a logarithmic axis. For plots only. */
  readonly curve: { readonly link: number; readonly points: readonly (readonly [number, number])[] } | null;
}

export interface ShownValue {
  /** Such as `13/6` or `2 − 2/e`; null if only an enclosure is known. Very long numbers are elided. */
  readonly exact: string | null;
  readonly decimal: string;
  /** For plots only. Null outside the range of a double. */
  readonly approximate: number | null;
}

/** One instance of a check, ready to show. */
export interface Row {
  /** Such as `n = 3; G = {1,2}, {2,3}, {3}; i = 2`. */
  readonly instance: string;
  readonly n: number | null;
  readonly graph: Graph | null;
  readonly verdict: Verdict;
  /** One value for each side of the formula, from left to right. A side's O-term is left out. */
  readonly sides: readonly ShownValue[];
  /** With an O-term: the remainder divided by what stands inside O(·), to compare with the constant. */
  readonly remainder: ShownValue | null;
}

export interface Counterexample extends Row {
  /** The relation that fails stands between `sides[link]` and `sides[link + 1]`. */
  readonly link: number;
}

/** That one method gave a symbol its values, and at which sizes. */
export interface MethodUse {
  readonly symbol: string;
  /** Such as `Markov chain`. Null for the symbol's first method. */
  readonly method: string | null;
  /** Such as `n = 8…100`. Null if the domain has no n. */
  readonly sizes: string | null;
}

export interface CheckResult {
  readonly verdict: Verdict;
  readonly status: Status;
  readonly proof: Proof | null;
  /** How far the run went, in a few words, such as `to n = 6`. Empty for a formula about constants. */
  readonly reach: string;
  /** Why the cases that were tried are no proof, as a sentence. It matters only if the status is `tested`. */
  readonly gap: string | null;
  readonly decision: Decision | null;
  /** The weakest kind of evidence that any instance needed. */
  readonly evidence: Evidence;
  /** The tolerance of numeric evidence, or the seed and confidence of sampled evidence. */
  readonly caveat: string | null;
  /** What was tried, in words, such as `n = 1…100`. It names only the sizes that had instances. */
  readonly scope: string;
  /** How many instances were evaluated. A run stops at its first counterexample. */
  readonly instances: number;
  readonly counterexample: Counterexample | null;
  /** If the formula fails only because its digits are cut and not rounded, the formula with dots. */
  readonly suggestion?: Choice;
  /** Why the verdict is undecided. */
  readonly reason: string | null;
  /** The first instances, as many as the run was asked to keep. */
  readonly rows: readonly Row[];
  readonly methods: readonly MethodUse[];
}

export interface Progress {
  readonly instances: number;
  /** The size being worked on, and the last one asked for; null if the domain has no n. */
  readonly n: number | null;
  readonly upTo: number | null;
}
