import type { CheckResult, Status, Verdict } from '../../src/checks/result.ts';

export type Established = Pick<CheckResult, 'status' | 'verdict' | 'proof' | 'reach' | 'reason'>;

const STATUSES: Record<Status, string> = {
  proved: 'Proved',
  tested: 'Tested',
  refuted: 'Fails',
  undecided: 'Undecided',
};

/** The word beside the mark. */
export function statusWords({ status, verdict, proof }: Established, expected?: Verdict): string {
  const words = proof?.method === 'lean' ? 'Proved in Lean' : STATUSES[status];
  if (expected === undefined || (expected === 'holds' && verdict === 'holds')) return words;
  return `${words}, ${verdict === expected ? 'as expected' : 'unexpectedly'}`;
}

/** What follows that word: over what it is proved, how far it is tested, or why there is no verdict. */
export function extentWords({ status, proof, reach, reason }: Established): string {
  if (status === 'tested') return `no counterexample ${reach || 'found'}`;
  return proof?.over ?? (status === 'undecided' ? (reason ?? '') : '');
}

export function sideName(index: number, sides: number): string {
  if (sides > 3) return `Side ${index + 1}`;
  return index === 0 ? 'Left side' : index === sides - 1 ? 'Right side' : 'Middle';
}
