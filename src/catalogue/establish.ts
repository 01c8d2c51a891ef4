import type { CheckResult } from '../checks/result.ts';
import type { CheckSource } from '../checks/source.ts';
import type { CompiledCheck } from '../matching/compiled.ts';
import { leanProof } from '../formal/statement.ts';
import { formalProofOf } from './lean-record.ts';

/**
 * What is known of one of the site's own checks once its cases have been tried: Lean's proof, or else the
 * procedure's. That may use nothing that rests on the check.
 */
export async function establish(
  source: CheckSource,
  compiled: CompiledCheck,
  finite: CheckResult,
  without?: readonly string[],
): Promise<CheckResult> {
  if (finite.verdict === 'holds' && formalProofOf(compiled)) {
    return { ...finite, status: 'proved', proof: leanProof(compiled) };
  }
  if (!compiled.question) return finite;
  // Loading these would double the time of a command that needs neither.
  const { decideCheck } = await import('../matching/decide-check.ts');
  without ??= (await import('./resting-on.ts')).statementsRestingOn()(source);
  return decideCheck(compiled, finite, { without });
}
