import type { CheckResult } from '../../../src/checks/result.ts';
import type { CompiledCheck } from '../../../src/matching/compiled.ts';
import { whyUnfit } from '../../../src/matching/unfit.ts';
import { loaded } from '../../jobs/failure.ts';
import type { Report } from '../../jobs/protocol.ts';
import { withCode } from './contender.ts';

export interface VerdictsRequest {
  readonly source: string;
  readonly checks: readonly { readonly compiled: CompiledCheck; readonly upTo: number }[];
}

/** Each is a result, or the reason why the claim says nothing of this code. */
export type Verdicts = (CheckResult | string)[];

const ROWS_KEPT = 8;
/** For one claim, however slow the code. */
const MOST_SECONDS = 20;

/** The site's own checks, with the code in the place of A. */
export async function verdicts(
  { source, checks }: VerdictsRequest,
  report: Report<Verdicts>,
): Promise<Verdicts> {
  const { runCheck } = await loaded(import('../../../src/matching/run-check.ts'));
  const found: Verdicts = [];
  return withCode(
    source,
    () => report.often(() => found),
    (algorithm) => {
      for (const { compiled, upTo } of checks) {
        const result = runCheck(compiled, {
          algorithm,
          sampleTo: upTo,
          rows: ROWS_KEPT,
          seconds: MOST_SECONDS,
        });
        found.push(whyUnfit(result) ?? result);
        report.now(found);
      }
      return found;
    },
  );
}
