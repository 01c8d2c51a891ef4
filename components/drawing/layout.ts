// Drawings take x in percent and y in pixels. They fill any width without scaling their text,
// and their height is known before any script runs.

export const percent = (fraction: number): string => `${+(100 * fraction).toFixed(2)}%`;

/** The centre of a column, for `count` columns of equal width. `place` counts from 0 and may be fractional. */
export const columnCentre = (place: number, count: number): string => percent((place + 0.5) / count);

/** How far across an element the pointer is: 0 at its left edge and 1 at its right. */
export function pointerFraction(event: MouseEvent, element: Element): number {
  const { left, width } = element.getBoundingClientRect();
  return (event.clientX - left) / width;
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

export const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');

/** The change of row and column that each arrow key asks for. */
export const ARROWS: Partial<Record<string, readonly [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
