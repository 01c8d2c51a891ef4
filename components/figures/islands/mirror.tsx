import type { JSX } from 'preact';
import { factorial, range } from '../../../src/numbers/counting.ts';
import { type Cell, CellGrid } from '../../controls/cell-grid.tsx';
import { Stage } from '../parts/stage.tsx';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { Narration } from '../parts/words.tsx';
import './mirror.css';

/** Row n − 1 holds the entries for i = 1, …, n. */
type Counts = number[][];

const entry = (letter: string, n: number | string, i: number | string): JSX.Element => (
  <span class="om-symbol">
    <var>{letter}</var>({typeof n === 'string' ? <var>{n}</var> : n},{' '}
    {typeof i === 'string' ? <var>{i}</var> : i})
  </span>
);

/** The state names an entry of the rank triangle. Its rows end at the mirror, where the other's begin. */
export function Mirror({
  ranks,
  fixedPoints,
  ...props
}: FigureProps<'mirror'> & Record<'ranks' | 'fixedPoints', Counts>): JSX.Element {
  const [{ n, i }, update, tools] = useFigure('mirror', props);
  const last = ranks.length;
  const rows = range(1, last);
  const reflected = (row: number, column: number): number => row + 1 - column;

  const cells = (letter: string, counts: Counts, rankOf: typeof reflected): Cell[][] =>
    rows.map((row) =>
      range(1, row).map((column) => {
        const [rank, count] = [rankOf(row, column), counts[row - 1][column - 1]];
        return {
          content: count,
          label: `${letter}(${row}, ${column}) = ${count}`,
          pressed: row === n && rank === i,
          class:
            row === n && rank === i + 1 ? 'outlined' : row === n - 1 && rank === i ? 'dashed' : undefined,
        };
      }),
    );

  return (
    <>
      <Stage layout="om-halves om-mirror">
        <div>
          <p>Rank orders, {entry('a', 'n', 'i')}</p>
          <CellGrid
            label="The rank triangle"
            class="numbers"
            letters={['n', 'i']}
            rows={rows}
            columns={rows.map((column) => [<var>n</var>, column < last && `−${last - column}`])}
            cells={cells('a', ranks, (_, column) => column)}
            indent={(row) => last - 1 - row}
            onPress={(row, column) => update({ n: row + 1, i: column + row + 2 - last })}
          />
        </div>
        <div>
          <p>Permutations, {entry('d', 'n', 'i')}</p>
          <CellGrid
            label="The fixed-point triangle"
            class="numbers"
            rows={rows}
            columns={rows}
            cells={cells('d', fixedPoints, reflected)}
            onPress={(row, column) => update({ n: row + 1, i: reflected(row + 1, column + 1) })}
          />
        </div>
      </Stage>
      <Narration lines={[4, 2]}>
        <span class="om-line">
          Rank {i} is matched under {entry('a', n, i)} = <b>{ranks[n - 1][i - 1]}</b> of the{' '}
          {`${factorial(n)}`} rank orders.
        </span>{' '}
        <span class="om-line">
          No place after place {reflected(n, i)} is fixed by {entry('d', n, reflected(n, i))} ={' '}
          <b>{fixedPoints[n - 1][n - i]}</b> of the permutations.
        </span>
      </Narration>
      {tools}
    </>
  );
}
