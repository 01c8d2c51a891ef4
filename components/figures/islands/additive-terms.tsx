import type { JSX } from 'preact';
import { Chart, type Series } from '../../drawing/chart.tsx';
import { draggedN, fromOne, LOOKS } from '../parts/against-n.tsx';
import { SizeSlider } from '../parts/inputs.tsx';
import type { Algorithm } from '../parts/plotted-terms.ts';
import { Stage } from '../parts/stage.tsx';
import { STATED } from '../parts/stated-bounds.ts';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { decimal, Narration } from '../parts/words.tsx';

export interface Curve {
  algorithm: Algorithm;
  limit: number;
  terms: number[];
  scaledRemainders: number[];
}

export function AdditiveTerms({ curves, ...props }: FigureProps<'n'> & { curves: Curve[] }): JSX.Element {
  const [{ n }, update, tools] = useFigure('n', props);
  const most = curves[0].terms.length;
  const axis = draggedN(n, most, (n) => update({ n }));
  const series = (algorithm: Algorithm, values: number[]): Series => ({
    tone: LOOKS[algorithm].tone,
    mark: 'both',
    points: fromOne(values),
  });
  const bounds = curves.map(({ algorithm }) => STATED[algorithm].inverseBound);
  const scalings = curves.map(({ algorithm }) => `× ${STATED[algorithm].scale} for ${LOOKS[algorithm].name}`);
  const reach = 1.25 / Math.min(...bounds);
  return (
    <>
      <Stage layout="om-figure-pair even">
        <Chart
          label={`The additive term for n up to ${most}, settling at ${curves.map(({ limit }) => decimal(limit)).join(' and ')}.`}
          {...axis}
          y={{
            label: 'Additive term',
            domain: [0.22, 0.38],
            ticks: [0.25, 0.3, 0.35],
            format: (y) => decimal(y, 2),
          }}
          series={curves.map(({ algorithm, terms }) => ({
            ...series(algorithm, terms),
            name: LOOKS[algorithm].name,
          }))}
          rules={curves.map(({ algorithm, limit }) => ({
            y: limit,
            label: `${STATED[algorithm].limit} ≈ ${decimal(limit)}`,
          }))}
        />
        <Chart
          label={`The scaled remainder for n up to ${most}, inside its bounds.`}
          {...axis}
          y={{ label: `Remainder ${scalings.join(', ')}`, domain: [-reach, reach] }}
          series={curves.map(({ algorithm, scaledRemainders }) => series(algorithm, scaledRemainders))}
          bands={bounds.map((bound) => ({
            points: [1, most].map((x) => [x, -1 / bound, 1 / bound] as const),
          }))}
          rules={curves.flatMap(({ algorithm }, index) => [
            { y: 1 / bounds[index], label: `${LOOKS[algorithm].name}’s bound, ±1/${bounds[index]}` },
            { y: -1 / bounds[index] },
          ])}
        />
      </Stage>
      <SizeSlider n={n} most={most} onSlide={(n) => update({ n })} />
      <Narration lines={[2 * curves.length, curves.length]}>
        {curves.map(({ algorithm, terms, scaledRemainders }) => (
          <span class="om-line">
            At <var>n</var> = {n}, {LOOKS[algorithm].name}’s additive term is{' '}
            <b>{decimal(terms[n - 1], 6)}</b> and its remainder is {decimal(scaledRemainders[n - 1], 4)}/
            <var>{STATED[algorithm].scale}</var>.{' '}
          </span>
        ))}
      </Narration>
      {tools}
    </>
  );
}
