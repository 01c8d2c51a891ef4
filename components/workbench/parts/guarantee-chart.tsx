import type { JSX } from 'preact';
import type { Arrivals } from '../../../src/analysis/expectation/limits.ts';
import { RANDOM_ORDER_RATIO, THEOREM_1_RATIO } from '../../../src/analysis/report/ratios.ts';
import { upperBoundOf } from '../../../src/analysis/worst-case/wording.ts';
import { Chart, type Point } from '../../drawing/chart.tsx';
import { LOOKS } from '../../figures/parts/against-n.tsx';
import { LARGEST_N } from '../settings.ts';
import type { WorstCase } from '../work/worst-cases.ts';

export function GuaranteeChart({
  cases,
  arrivals,
}: {
  cases: readonly WorstCase[];
  arrivals: Arrivals;
}): JSX.Element {
  const shares = (sizeOf: (worst: WorstCase) => number | null): Point[] =>
    cases.flatMap((worst, place): Point[] => {
      const size = sizeOf(worst);
      return size === null ? [] : [[place + 1, size / (place + 1)]];
    });
  const bounded = shares((worst) => (worst.exhaustive ? null : upperBoundOf(worst)));
  const pours = cases[0]?.pours;
  const rule =
    arrivals === 'given' || pours
      ? { y: THEOREM_1_RATIO, label: '1 − 1/e' }
      : { y: RANDOM_ORDER_RATIO, label: `Ranking ≥ ${RANDOM_ORDER_RATIO}` };
  return (
    <Chart
      label={`The share of n that is guaranteed. Yours, from n = 1: ${shares(upperBoundOf)
        .map(([, share]) => share.toFixed(3))
        .join(', ')}.`}
      height={230}
      x={{ label: <var>n</var>, domain: [1, LARGEST_N] }}
      y={{
        label: 'share matched',
        domain: [shares(upperBoundOf).some(([, share]) => share < 0.499) ? 0 : 0.5, 1],
      }}
      rules={[{ ...rule, below: true, atStart: true }]}
      series={[
        {
          ...LOOKS.ranking,
          name: pours ? 'Balance' : 'Ranking',
          mark: 'line',
          points: shares(({ rival }) => rival),
        },
        {
          name: 'Yours',
          tone: 2,
          mark: 'both',
          points: shares(({ size, exhaustive }) => (exhaustive ? size.value : null)),
        },
        { name: 'Yours, upper bound', tone: 4, mark: 'points', points: bounded },
      ]}
    />
  );
}
