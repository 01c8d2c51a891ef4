import type { ComponentChildren, JSX } from 'preact';
import { useGridFocus } from '../drawing/use-grid-focus.ts';
import './cell-grid.css';

export interface Cell {
  content?: ComponentChildren;
  label: string;
  /** Shown under a pointer. */
  hint?: string;
  /** Absent from a button that acts and does not toggle. */
  pressed?: boolean;
  role?: 'checkbox';
  locked?: boolean;
  class?: string;
}

interface Props {
  label: string;
  class: string;
  /** What the rows and the columns stand for, shown in the corner. */
  letters?: readonly [string, string];
  rows: readonly ComponentChildren[];
  columns: readonly ComponentChildren[];
  /** Each row's cells, and the column of its first if that is not 0. */
  cells: readonly (readonly Cell[])[];
  indent?(row: number): number;
  /** Totals: one for each row, and one for each column and then the whole. */
  sums?: { rows: readonly ComponentChildren[]; columns: readonly ComponentChildren[] };
  onPress(row: number, column: number): void;
}

/** A table of buttons, with one stop of the Tab key. */
export function CellGrid(props: Props): JSX.Element {
  const { rows, columns, cells, letters, sums, indent = () => 0 } = props;
  const focus = useGridFocus(rows.length, (row) => cells[row].length);
  return (
    <table class={`om-cells ${props.class}`} aria-label={props.label} data-grid>
      <tbody>
        <tr>
          <td>{letters && [<var>{letters[0]}</var>, '\\', <var>{letters[1]}</var>]}</td>
          {[...columns, ...(sums ? ['sum'] : [])].map((heading) => (
            <th scope="col">{heading}</th>
          ))}
        </tr>
        {rows.map((heading, row) => (
          <tr>
            <th scope="row">{heading}</th>
            {indent(row) > 0 && <td colSpan={indent(row)} />}
            {cells[row].map((cell, place) => (
              <td>
                <button
                  type="button"
                  class={cell.class}
                  aria-label={cell.label}
                  title={cell.hint}
                  role={cell.role}
                  {...{ [cell.role ? 'aria-checked' : 'aria-pressed']: cell.pressed }}
                  aria-disabled={cell.locked}
                  onClick={() => cell.locked || props.onPress(row, place + indent(row))}
                  {...focus(row, place)}
                >
                  {cell.content}
                </button>
              </td>
            ))}
            {sums && <td>{sums.rows[row]}</td>}
          </tr>
        ))}
        {sums && (
          <tr>
            <th scope="row">sum</th>
            {sums.columns.map((sum) => (
              <td>{sum}</td>
            ))}
          </tr>
        )}
      </tbody>
    </table>
  );
}
