import type { ComponentChildren, JSX } from 'preact';
import { range } from '../../../src/numbers/counting.ts';
import { CellGrid } from '../../controls/cell-grid.tsx';
import { Stage } from './stage.tsx';
import { Narration } from './words.tsx';
import './triangle.css';

export type Entry = readonly [n: number, i: number];

interface Group {
  heading: ComponentChildren;
  orders: readonly (readonly number[])[];
}

interface Props {
  /** The i of each row's first entry. */
  firstColumn: number;
  /** Row n − 1 lists the entries for n. */
  values: readonly (readonly number[])[];
  name(entry: Entry): string;
  chosen: Entry;
  onChoose(n: number, i: number): void;
  /** The two entries that give the chosen one: one in its row, and one in the row above. */
  recurrence?: { beside: Entry; above: Entry; sign: '+' | '−' };
  groups: readonly Group[];
  /** Picks out places in each listed permutation. */
  marked(order: readonly number[], place: number): boolean;
}

/** A triangle of counts. The chosen entry shows its recurrence and the permutations that it counts. */
export function Triangle(props: Props): JSX.Element {
  const { firstColumn, values, name, chosen, recurrence, groups, marked } = props;
  // Row 0 is not drawn. Its one entry counts the empty permutation.
  const value = ([n, i]: Entry): number => (n === 0 ? 1 : values[n - 1][i - firstColumn]);
  const same = (a: Entry, b?: Entry): boolean => a[0] === b?.[0] && a[1] === b[1];
  const typeset = (entry: Entry): ComponentChildren => [<var>{name(entry)[0]}</var>, name(entry).slice(1)];
  const sum = (show: (entry: Entry) => ComponentChildren): ComponentChildren =>
    recurrence && [' = ', show(recurrence.beside), ` ${recurrence.sign} `, show(recurrence.above)];
  const cells = values.map((row, index) =>
    row.map((count, column) => {
      const entry: Entry = [index + 1, column + firstColumn];
      return {
        content: count,
        label: `${name(entry)} = ${count}`,
        pressed: same(entry, chosen),
        class: same(entry, recurrence?.beside)
          ? 'outlined'
          : same(entry, recurrence?.above)
            ? 'dashed'
            : undefined,
      };
    }),
  );
  return (
    <Stage layout="om-figure-pair om-triangle">
      <CellGrid
        label="The triangle, with a row for each n and a column for each i"
        class="numbers"
        letters={['n', 'i']}
        rows={range(1, values.length)}
        columns={range(firstColumn, values.length)}
        cells={cells}
        onPress={(row, column) => props.onChoose(row + 1, column + firstColumn)}
      />
      <div>
        <Narration lines={[2, 2]}>
          {typeset(chosen)}
          {sum(typeset)}
          <br />
          <b>{value(chosen)}</b>
          {sum(value)}
        </Narration>
        <div
          class="om-members"
          role="group"
          aria-label={`What ${name(chosen)} counts`}
          tabIndex={0}
          key={`${chosen}`}
        >
          {groups.map(({ heading, orders }, index) => (
            <div class={groups.length === 1 ? undefined : index === 0 ? 'outlined' : 'dashed'}>
              <p>
                {heading}: <b>{orders.length}</b>
              </p>
              <ul>
                {orders.map((order) => (
                  <li>{order.map((item, place) => (marked(order, place) ? <u>{item + 1}</u> : item + 1))}</li>
                ))}
              </ul>
            </div>
          ))}
        </div>
      </div>
    </Stage>
  );
}
