import { describeMethods } from '../../src/checks/methods.ts';
import type { CheckResult, Evidence } from '../../src/checks/result.ts';

const EVIDENCE: Record<Evidence, string> = {
  exact: 'exact arithmetic',
  interval: 'interval arithmetic',
  numeric: 'numeric',
  sampled: 'sampled',
};

/** How the sides were compared, and by which fast paths they were found. */
export function evidenceWords(result: CheckResult): string {
  const { evidence, caveat } = result;
  const kind = caveat ? `${EVIDENCE[evidence]} (${caveat})` : EVIDENCE[evidence];
  return [kind, ...describeMethods(result)].join(' · ');
}
