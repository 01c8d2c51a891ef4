import type { JSX, TargetedPointerEvent } from 'preact';
import { type Axis, linearScale } from './axis.ts';
import {
  type Frame,
  Marks,
  pathThrough,
  type Point,
  type Series,
  Stretched,
  Swatch,
} from './chart-marks.tsx';
import type { InkName } from './ink.ts';
import { clamp, classes, percent, pointerFraction } from './layout.ts';
import { claimSidewaysTouch } from './sideways-touch.ts';
import './chart.css';

export type { Point, Series };

/** A horizontal line at `y` or a vertical one at `x`. */
export type Rule = ({ x: number } | { y: number }) & { label?: string; below?: boolean; atStart?: boolean };

/** The region between two curves. */
export interface Band {
  name?: string;
  /** Its colour, if it is not to be grey. */
  ink?: InkName;
  points: readonly (readonly [x: number, low: number, high: number])[];
}

export interface ChartProps {
  /** What a screen reader says for the chart. */
  label: string;
  series: readonly Series[];
  x?: Axis;
  y?: Axis;
  rules?: readonly Rule[];
  bands?: readonly Band[];
  /** Of the plotted area, in pixels. */
  height?: number;
  /** Marks one value of x. */
  cursor?: number;
  /** Called with the x under a pointer that is pressed or dragged. Offer the keyboard another way. */
  onCursor?(x: number): void;
}

const TONES = [1, 2, 3, 4] as const;

export function Chart(props: ChartProps): JSX.Element {
  const { rules = [], bands = [], height = 180, cursor, onCursor } = props;
  const series = props.series.map((one, index) => ({ ...one, tone: one.tone ?? TONES[index % 4] }));
  const outlines = bands.map(({ points }): Point[] => [
    ...points.map(([x, low]): Point => [x, low]),
    ...points.map(([x, , high]): Point => [x, high]).reverse(),
  ]);
  const extent = [
    ...series.flatMap(({ points, mark }) =>
      mark === 'bars'
        ? points.flatMap(([x, y]): Point[] => [
            [x - 0.5, 0],
            [x + 0.5, y],
          ])
        : points,
    ),
    ...outlines.flat(),
    ...rules.map((rule): Point => ('x' in rule ? [rule.x, NaN] : [NaN, rule.y])),
  ];
  const xs = extent.map(([x]) => x);
  const integer = series.every(({ points }) => points.every(([x]) => Number.isInteger(x)));
  const across = linearScale({ integer, ...props.x }, xs, false);
  const up = linearScale(
    props.y ?? {},
    extent.map(([, y]) => y),
    true,
  );
  const frame: Frame = { x: across.at, y: (value) => height * (1 - up.at(value)), height };

  const vertical = (kind: string, x: number): JSX.Element => (
    <line class={kind} x1={percent(frame.x(x))} x2={percent(frame.x(x))} y2={height} />
  );
  const horizontal = (kind: string, y: number): JSX.Element => (
    <line class={kind} x2="100%" y1={frame.y(y).toFixed(1)} y2={frame.y(y).toFixed(1)} />
  );

  function follow(event: TargetedPointerEvent<SVGSVGElement>): void {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    onCursor?.(across.invert(clamp(pointerFraction(event, event.currentTarget), 0, 1)));
  }

  const gutter = Math.max(3, ...up.ticks.map((tick) => up.format(tick).length));
  return (
    <div class={classes('om-chart', 'not-content', onCursor && 'draggable')}>
      <div class="om-legend">
        <span class="om-axis-label">{props.y?.label}</span>
        {series.map(
          (one) =>
            one.name && (
              <span>
                <Swatch {...one} />
                {one.name}
              </span>
            ),
        )}
        {bands.map(
          ({ name }) =>
            name && (
              <span>
                <svg aria-hidden="true">
                  <rect class="om-band" width="24" height="12" />
                </svg>
                {name}
              </span>
            ),
        )}
      </div>
      <div class="om-plot" style={{ paddingLeft: `${gutter * 6.5 + 8}px` }}>
        <svg
          role="img"
          aria-label={props.label}
          style={{ height: `${height}px` }}
          ref={onCursor && claimSidewaysTouch}
          onPointerDown={onCursor && follow}
          onPointerMove={onCursor && follow}
        >
          {up.ticks.map((tick) => (
            <>
              {horizontal('om-grid', tick)}
              <text x="-7" y={(frame.y(tick) + 4).toFixed(1)} text-anchor="end">
                {up.format(tick)}
              </text>
            </>
          ))}
          {across.ticks.map((tick) => (
            <text x={percent(frame.x(tick))} y={height + 17} text-anchor="middle">
              {across.format(tick)}
            </text>
          ))}
          <Stretched frame={frame}>
            {outlines.map((outline, index) => (
              <path
                class={classes('om-band', bands[index].ink && `inked om-ink-${bands[index].ink}`)}
                d={`${pathThrough(outline, frame)}z`}
              />
            ))}
          </Stretched>
          {cursor !== undefined && vertical('om-cursor', cursor)}
          {series.map((one) => (
            <Marks series={one} frame={frame} />
          ))}
          {rules.map((rule) => (
            <g class="om-rule">
              {'x' in rule ? vertical('', rule.x) : horizontal('', rule.y)}
              {'x' in rule ? (
                <text x={percent(frame.x(rule.x))} y="-4" text-anchor="middle">
                  {rule.label}
                </text>
              ) : (
                <text
                  x={rule.atStart ? 4 : '100%'}
                  y={(frame.y(rule.y) + (rule.below ? 19 : -8)).toFixed(1)}
                  text-anchor={rule.atStart ? 'start' : 'end'}
                >
                  {rule.label}
                </text>
              )}
            </g>
          ))}
        </svg>
        {props.x?.label && <div class="om-axis-label">{props.x.label}</div>}
      </div>
    </div>
  );
}
