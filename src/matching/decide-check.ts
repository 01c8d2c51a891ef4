import type { CheckResult } from '../checks/result.ts';
import type { CompiledCheck } from './compiled.ts';

export interface DecideOptions {
  /** Statements that the proof may not rely on, because they rest on this check. */
  readonly without?: readonly string[];
  readonly seconds?: number;
}

/** Takes a finite run on to the whole of the check's `question`, where it can. */
export function decideCheck(
  _check: CompiledCheck,
  finite: CheckResult,
  _options: DecideOptions = {},
): CheckResult {
  return finite;
}
