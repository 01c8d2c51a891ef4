import type { ComponentChildren } from 'preact';

export interface Axis {
  label?: ComponentChildren;
  /** By default the range of the data, widened to round numbers on the vertical axis. */
  domain?: readonly [number, number];
  ticks?: readonly number[];
  /** Keeps the ticks to whole numbers. */
  integer?: boolean;
  format?(value: number): string;
}

export interface Scale {
  /** 0 at the low end of the axis and 1 at the high end. */
  at(value: number): number;
  invert(fraction: number): number;
  ticks: readonly number[];
  format(value: number): string;
}

/** Leaves out NaN, the infinities, and numbers so large that the span of an axis would overflow. */
export const isPlottable = (value: number): boolean => Math.abs(value) < 1e300;

const tidy = (value: number): number => +value.toPrecision(12);

function formatTick(value: number): string {
  const plain = value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6);
  return (plain ? `${value}` : value.toExponential()).replace('e+', 'e').replaceAll('-', '−');
}

/** The step of 1, 2 or 5 times a power of ten that cuts `span` into about five parts. */
function roundStep(span: number): number {
  const power = 10 ** Math.floor(Math.log10(span / 5));
  return power * ([1, 2, 5].find((multiple) => span / (multiple * power) <= 6) ?? 10);
}

/** A linear scale for the values. d3-scale would take most of a page's allowance of script. */
export function linearScale(axis: Axis, values: readonly number[], widen: boolean): Scale {
  const finite = values.filter(isPlottable);
  let [low, high] = axis.domain ?? [
    finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0),
    finite.reduce((a, b) => Math.max(a, b), finite[0] ?? 1),
  ];
  const magnitude = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= Math.max(1e-9 * magnitude, 1e-300)) {
    const margin = magnitude > 1e-290 ? magnitude / 2 : 1;
    [low, high] = [low - margin, high + margin];
  }
  const step = Math.max(roundStep(high - low), axis.integer ? 1 : 0);
  if (widen && !axis.domain) [low, high] = [Math.floor(low / step) * step, Math.ceil(high / step) * step];
  const first = Math.ceil(tidy(low / step));
  const count = Math.floor(tidy(high / step)) - first + 1;
  return {
    at: (value) => (value - low) / (high - low),
    invert: (fraction) => low + fraction * (high - low),
    ticks: axis.ticks ?? Array.from({ length: count }, (_, index) => tidy((first + index) * step)),
    format: axis.format ?? formatTick,
  };
}
