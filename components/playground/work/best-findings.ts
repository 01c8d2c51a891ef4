import { isSampled, type SampledSize, type Size } from '../../../src/analysis/expectation/size.ts';
import {
  type Analysis,
  conclude,
  type Findings,
  type SizeKey,
} from '../../../src/analysis/report/analysis.ts';
import { sizeRows } from '../../../src/analysis/report/tables.ts';
import { OWN_NAME } from '../state/use-own-algorithm.ts';

export const isConcluded = (findings: Findings | Analysis): findings is Analysis => 'bounds' in findings;

/** `findings` with each estimate replaced where `known`, which answers the same question, has the exact value. */
export function withExactSizes(
  findings: Findings | Analysis,
  known: Partial<Record<SizeKey, Size | SampledSize>>,
): Findings | Analysis {
  const better = sizeRows(findings, OWN_NAME).flatMap(({ key, size }) =>
    key !== 'maximumMatching' && size && isSampled(size) && known[key] && !isSampled(known[key])
      ? [[key, known[key]]]
      : [],
  );
  if (better.length === 0) return findings;
  const best = { ...findings, ...Object.fromEntries(better) };
  return isConcluded(findings) ? conclude(best) : best;
}

/**
 * What to show of two runs on one graph, as after a change of seed. The earlier stands until the later has an
 * answer in every row, and its exact values stand for good.
 */
export function bestOf(
  earlier: Findings | undefined,
  later: Findings | undefined,
): Findings | Analysis | undefined {
  if (!earlier || !later) return later ?? earlier;
  return isConcluded(earlier) && !isConcluded(later) ? earlier : withExactSizes(later, earlier);
}
