import { useState } from 'preact/hooks';
import { ARROWS, clamp } from './layout.ts';

interface CellProps {
  'data-cell': string;
  tabindex: 0 | -1;
  onFocus(): void;
  onKeyDown(event: KeyboardEvent): void;
}

/**
 * Makes a grid one stop of the Tab key, with the arrow keys moving inside it.
 * Spread the result on each cell, and mark an ancestor with `data-grid`.
 */
export function useGridFocus(
  rows: number,
  columnsIn: (row: number) => number,
  start: readonly [number, number] = [0, 0],
): (row: number, column: number) => CellProps {
  const [focused, setFocused] = useState(start);
  const nearest = (row: number, column: number): string => {
    const inside = clamp(row, 0, rows - 1);
    return `${inside}-${clamp(column, 0, columnsIn(inside) - 1)}`;
  };
  return (row, column) => ({
    'data-cell': `${row}-${column}`,
    tabindex: nearest(...focused) === `${row}-${column}` ? 0 : -1,
    onFocus: () => setFocused([row, column]),
    onKeyDown(event) {
      const move = ARROWS[event.key];
      if (!move) return;
      event.preventDefault();
      const grid = (event.currentTarget as Element).closest('[data-grid]');
      grid?.querySelector<HTMLElement>(`[data-cell="${nearest(row + move[0], column + move[1])}"]`)?.focus();
    },
  });
}
