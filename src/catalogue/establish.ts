import type { CheckResult } from '../checks/result.ts';
import type { CheckSource } from '../checks/source.ts';
import type { CompiledCheck } from '../matching/compiled.ts';
import { decideCheck } from '../matching/decide-check.ts';
import { leanProof } from '../formal/statement.ts';
import { formalProofOf } from './lean-record.ts';
import { type RestingOn, statementsRestingOn } from './resting-on.ts';

/**
 * What is known of one of the site's own checks once its cases have been tried: Lean's proof, or else the
 * procedure's. That may use nothing that rests on the check.
 */
export function establish(
  source: CheckSource,
  compiled: CompiledCheck,
  finite: CheckResult,
  restingOn?: RestingOn,
): CheckResult {
  if (finite.verdict === 'holds' && formalProofOf(source.id, compiled)) {
    return { ...finite, status: 'proved', proof: leanProof(compiled) };
  }
  if (!compiled.question) return finite;
  return decideCheck(compiled, finite, { without: (restingOn ?? statementsRestingOn())(source) });
}
