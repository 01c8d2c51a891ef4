import type { ComponentChildren, JSX } from 'preact';
import { isPlottable } from './axis.ts';
import { percent } from './layout.ts';

export type Point = readonly [x: number, y: number];

export interface Series {
  /** Its entry in the legend, if it is to have one. */
  name?: ComponentChildren;
  points: readonly Point[];
  /** `line` by default. `both` is a line through visible points. Bars are one unit of x apart. */
  mark?: 'line' | 'points' | 'both' | 'bars';
  /** Chooses the colour, and with it the dashes and the shape of the points. By default its place in the list. */
  tone?: 1 | 2 | 3 | 4;
}

/** Where a value lies: x as a fraction of the width, y in pixels from the top. */
export interface Frame {
  x(value: number): number;
  y(value: number): number;
  height: number;
}

const STRETCHED_WIDTH = 1000;

export const pathThrough = (points: readonly Point[], { x, y }: Frame): string =>
  `M${points.map(([a, b]) => `${+(x(a) * STRETCHED_WIDTH).toFixed(1)} ${+y(b).toFixed(1)}`).join(' ')}`;

/** Paths cannot take percentages, so they go in a layer that is stretched to the chart's width. */
export const Stretched = ({
  frame,
  children,
}: {
  frame: Frame;
  children: ComponentChildren;
}): JSX.Element => (
  <svg viewBox={`0 0 ${STRETCHED_WIDTH} ${frame.height}`} preserveAspectRatio="none">
    {children}
  </svg>
);

const dot = (tone: number, x: string, y: number, radius: number): JSX.Element =>
  tone % 2 === 1 ? (
    <circle cx={x} cy={y} r={radius} />
  ) : (
    <rect x={x} y={y - radius} width={2 * radius} height={2 * radius} transform={`translate(${-radius})`} />
  );

export function Marks({ series, frame }: { series: Series; frame: Frame }): JSX.Element {
  const { mark = 'line', tone = 1 } = series;
  const { x, y } = frame;
  const points = series.points.filter((point) => point.every(isPlottable));
  const radius = points.length > 30 ? 1.75 : 3;
  return (
    <g class={`om-series om-tone-${tone}`}>
      {(mark === 'line' || mark === 'both') && points.length > 0 && (
        <Stretched frame={frame}>
          <path d={pathThrough(points, frame)} />
        </Stretched>
      )}
      {mark === 'bars'
        ? points.map(([a, b]) => (
            <rect
              class="om-bar"
              x={percent(x(a - 0.4))}
              width={percent(x(0.8) - x(0))}
              y={+Math.min(y(0), y(b)).toFixed(1)}
              height={+Math.abs(y(0) - y(b)).toFixed(1)}
            />
          ))
        : (mark !== 'line' || points.length === 1) &&
          points.map(([a, b]) => dot(tone, percent(x(a)), +y(b).toFixed(1), radius))}
    </g>
  );
}

export const Swatch = ({ mark = 'line', tone = 1 }: Series): JSX.Element => (
  <svg class={`om-series om-tone-${tone}`} aria-hidden="true">
    {(mark === 'line' || mark === 'both') && <path d="M0 6h24" />}
    {mark === 'bars' ? (
      <rect class="om-bar" x="7" y="1" width="10" height="10" />
    ) : (
      mark !== 'line' && dot(tone, '12', 6, 3)
    )}
  </svg>
);
