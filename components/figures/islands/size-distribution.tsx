import type { JSX } from 'preact';
import {
  monotoneRanking,
  monotoneSizeCounts,
} from '../../../src/analysis/expectation/ranking/monotone-chain.ts';
import { factorial } from '../../../src/numbers/counting.ts';
import { Rational } from '../../../src/numbers/rational.ts';
import { Chart, type Point } from '../../drawing/chart.tsx';
import { SizeSlider } from '../parts/inputs.tsx';
import { MOST } from '../parts/limits.ts';
import { Stage } from '../parts/stage.tsx';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { decimal, exactly, listed, Narration } from '../parts/words.tsx';

/** Past this n, the exact counts are too long to read. */
const COUNTED = 7;

const share = (count: bigint, size: number): string =>
  `${count} ${count === 1n ? 'gives' : 'give'} size\u00a0${size}`;

export function SizeDistribution(props: FigureProps<'n'>): JSX.Element {
  const [{ n }, update, tools] = useFigure('n', props);
  const orders = factorial(n);
  const counts = monotoneSizeCounts(n);
  const mean = monotoneRanking(n);
  const points = counts.flatMap((count, size): Point[] =>
    count > 0n ? [[size, Rational.of(count, orders).toNumber()]] : [],
  );
  const [mode, chance] = points.reduce((best, point) => (point[1] > best[1] ? point : best));
  return (
    <>
      <Stage>
        <Chart
          label={`The distribution of the size of Ranking’s matching on MonotoneG, for n = ${n}.`}
          x={{ label: 'size of the matching' }}
          y={{ label: 'Probability' }}
          series={[{ points, mark: 'bars' }]}
          rules={[{ x: mean.toNumber(), label: 'mean' }]}
        />
      </Stage>
      <SizeSlider n={n} most={MOST.plotted} onSlide={(n) => update({ n })} />
      <Narration>
        {n <= COUNTED ? (
          <>
            Of the rank orders, {listed(points.map(([size]) => share(counts[size], size)))}. The mean is{' '}
            <b>{exactly(mean)}</b>.
          </>
        ) : (
          <>
            Sizes run from {points[0][0]} to {n}. The likeliest is {mode}, with probability {decimal(chance)}.
            The mean is <b>{decimal(mean.toNumber())}</b>.
          </>
        )}
      </Narration>
      {tools}
    </>
  );
}
