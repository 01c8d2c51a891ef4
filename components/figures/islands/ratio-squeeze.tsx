import type { JSX } from 'preact';
import { Chart } from '../../drawing/chart.tsx';
import { draggedN, fromOne, LOOKS } from '../parts/against-n.tsx';
import { SizeSlider } from '../parts/inputs.tsx';
import type { Algorithm } from '../parts/plotted-terms.ts';
import { Stage } from '../parts/stage.tsx';
import { RATIO, ratioCeiling } from '../parts/stated-bounds.ts';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { decimal, Narration } from '../parts/words.tsx';

export function RatioSqueeze({
  sizes,
  ...props
}: FigureProps<'squeeze'> & { sizes: Record<Algorithm, number[]> }): JSX.Element {
  const [{ n }, update, tools] = useFigure('squeeze', props);
  const most = sizes.ranking.length;
  const ratios = (algorithm: Algorithm): number[] =>
    sizes[algorithm].map((size, index) => size / (index + 1));
  return (
    <>
      <Stage>
        <Chart
          label="Ranking’s and Balance’s size over n fall towards 1 − 1/e, inside a band that narrows to nothing."
          height={220}
          {...draggedN(n, most, (n) => update({ n }))}
          y={{ label: 'Size over n', domain: [0.58, 1], format: (y) => decimal(y, 1) }}
          series={(['ranking', 'balance'] as const).map((algorithm) => ({
            ...LOOKS[algorithm],
            mark: 'both',
            points: fromOne(ratios(algorithm)),
          }))}
          bands={[
            {
              name: 'up to 1 − 1/e + 1/(en)',
              points: fromOne(sizes.ranking).map(([x]) => [x, RATIO, ratioCeiling(x)]),
            },
          ]}
          rules={[{ y: RATIO, label: '1 − 1/e', below: true }]}
        />
      </Stage>
      <SizeSlider n={n} most={most} onSlide={(n) => update({ n })} />
      <Narration lines={[2, 1]}>
        At <var>n</var> = {n}, Ranking has <b>{decimal(ratios('ranking')[n - 1], 4)}</b> and Balance{' '}
        <b>{decimal(ratios('balance')[n - 1], 4)}</b>, between the bounds {decimal(RATIO, 4)} and{' '}
        {decimal(ratioCeiling(n), 4)}.
      </Narration>
      {tools}
    </>
  );
}
