import type { CheckResult, Proof } from '../../src/checks/result.ts';
import type { CheckSource } from '../../src/checks/source.ts';
import type { FormalProof } from '../../src/formal/formal-proof.ts';
import type { CompiledCheck } from '../../src/matching/compiled.ts';

/** What the page carries for each check. */
export interface SiteCheck extends Pick<
  CheckSource,
  'id' | 'tex' | 'for' | 'where' | 'constant' | 'range' | 'expected'
> {
  readonly compiled: CompiledCheck;
  /** What the build proved. A page at rest only tries the cases again. */
  readonly proof: Proof | null;
  readonly formal: FormalProof | null;
  /** The statements that rest on this check, and so may not be used to prove it. */
  readonly without: readonly string[];
}

/** A check's formula as it stands in the editor. */
export interface Draft {
  readonly tex: string;
  /** Empty if the formula has no O-term. */
  readonly constant: string;
}

export const isSiteFormula = (check: SiteCheck, { tex, constant }: Draft): boolean =>
  tex.trim() === check.tex.trim() && constant.trim() === (check.constant ?? '').trim();

/** A proof stands only beside a run that found nothing against it. */
export const withProof = (result: CheckResult, proof: Proof | null): CheckResult =>
  proof && result.verdict === 'holds' ? { ...result, status: 'proved', proof } : result;
