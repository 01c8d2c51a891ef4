import type { ChartProps, Point } from '../../drawing/chart.tsx';

/** Each algorithm keeps its look from figure to figure. */
export const LOOKS = {
  ranking: { name: 'Ranking', tone: 1 },
  balance: { name: 'Balance', tone: 2 },
} as const;

/** The values for 1, 2, … as points. */
export const fromOne = (values: readonly number[]): Point[] =>
  values.map((value, index) => [index + 1, value]);

/** The horizontal axis of a chart along which the reader drags n. */
export const draggedN = (
  n: number,
  most: number,
  onChange: (n: number) => void,
): Pick<ChartProps, 'x' | 'cursor' | 'onCursor'> => ({
  x: { label: <var>n</var>, ticks: [1, most / 4, most / 2, (3 * most) / 4, most] },
  cursor: n,
  onCursor: (x) => onChange(Math.round(x)),
});
