import type { CheckResult, Evidence, MethodUse, Proof, Status, Verdict } from './result.ts';
import type { CheckSource } from './source.ts';

/** One entry of checks.json, and of `check --json`. */
export interface CheckReport {
  readonly id: string;
  readonly page: string;
  readonly tex: string;
  readonly expected: 'holds' | 'fails';
  readonly inline: boolean;
  readonly verdict: Verdict;
  readonly status: Status;
  readonly proof: Proof | null;
  /** How far the run went, in a few words. */
  readonly reach: string;
  /** For a check that is only tested, why it is not proved. */
  readonly whyNotProved: string | null;
  /** For a claim that fails only at the start, the value from which it is proved. */
  readonly trueFrom: number | null;
  readonly evidence: Evidence;
  readonly scope: string;
  readonly instances: number;
  readonly counterexample: {
    readonly instance: string;
    readonly n: number | null;
    /** Neighbour sets in order of arrival, counted from 1. */
    readonly graph: number[][] | null;
    readonly sides: { readonly exact: string | null; readonly decimal: string }[];
    readonly link: number;
  } | null;
  /** The formula with dots, if it fails only because its digits are cut and not rounded. */
  readonly suggestion: string | null;
  readonly constant: string | null;
  readonly caveat: string | null;
  readonly reason: string | null;
  readonly methods: readonly MethodUse[];
}

export function toReport(
  { id, page, tex, expected, inline, constant }: CheckSource,
  result: CheckResult,
): CheckReport {
  const { verdict, evidence, scope, instances, caveat, reason, counterexample: found } = result;
  const { status, proof, reach, gap, decision } = result;
  const counterexample = found && {
    instance: found.instance,
    n: found.n,
    graph: found.graph?.neighbours.map((row) => row.map((v) => v + 1)) ?? null,
    sides: found.sides.map(({ exact, decimal }) => ({ exact, decimal })),
    link: found.link,
  };
  return {
    id,
    page,
    tex,
    expected,
    inline,
    verdict,
    status,
    proof,
    reach,
    whyNotProved: status === 'tested' ? (decision?.obstacle ?? gap) : null,
    trueFrom: decision?.trueFrom ?? null,
    evidence,
    scope,
    instances,
    counterexample,
    suggestion: result.suggestion?.tex ?? null,
    constant: decision?.constant ?? constant,
    caveat,
    reason,
    methods: result.methods,
  };
}
