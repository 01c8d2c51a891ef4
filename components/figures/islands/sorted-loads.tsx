import type { JSX } from 'preact';
import { sortedLoads } from '../../../src/analysis/proofs/final-loads.ts';
import { monotoneGraph } from '../../../src/graph/families.ts';
import { Chart } from '../../drawing/chart.tsx';
import { fromOne } from '../parts/against-n.tsx';
import { PerfectGraphEditor } from '../parts/perfect-graph-editor.tsx';
import { Stage } from '../parts/stage.tsx';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { exactly, listed, Narration, stacked, subscripted } from '../parts/words.tsx';
import './sorted-loads.css';

export function SortedLoads(props: FigureProps<'editedGraph'>): JSX.Element {
  const [{ graph }, update, tools] = useFigure('editedGraph', props);
  const last = graph.offline - 1;
  const [own, monotone] = [sortedLoads(graph), sortedLoads(monotoneGraph(graph.offline))];
  const behind = (quantity: 'load' | 'sum', letter: string): JSX.Element[] =>
    own.flatMap((entry, i) =>
      entry[quantity].compare(monotone[i][quantity]) < 0 ? [subscripted(letter, i + 1)] : [],
    );
  const [lowLoads, lowSums] = [behind('load', 'x'), behind('sum', 'S')];
  const rows = [
    [<>Load {subscripted('x', 'i')}</>, own.map(({ load }) => load)],
    [<>Sum {subscripted('S', 'i')}</>, own.map(({ sum }) => sum)],
    [<>MonotoneG’s {subscripted('S', 'i')}</>, monotone.map(({ sum }) => sum)],
    ['Lead', own.map(({ sum }, i) => sum.subtract(monotone[i].sum))],
  ] as const;
  return (
    <>
      <Stage>
        <div class="om-figure-pair">
          <PerfectGraphEditor graph={graph} onChange={(graph) => update({ graph })} />
          <Chart
            label="Balance’s final loads in increasing order, on this graph and on MonotoneG."
            height={160}
            x={{ label: <var>i</var> }}
            y={{ label: 'Load', domain: [0, 1] }}
            series={[
              { name: 'this graph', mark: 'bars', points: fromOne(own.map(({ load }) => load.toNumber())) },
              {
                name: 'MonotoneG',
                mark: 'both',
                points: fromOne(monotone.map(({ load }) => load.toNumber())),
              },
            ]}
          />
        </div>
        <table class="om-table om-sums" aria-label="Sorted loads and their prefix sums">
          <thead>
            <tr>
              <th scope="row">
                <var>i</var>
              </th>
              {own.map((_, i) => (
                <th scope="col">{i + 1}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([heading, values]) => (
              <tr>
                <th scope="row">{heading}</th>
                {values.map((value) => (
                  <td>{stacked(value)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Stage>
      <Narration lines={[4, 2]}>
        Loads below MonotoneG’s: {lowLoads.length > 0 ? listed(lowLoads) : 'none'}. Sums below:{' '}
        {lowSums.length > 0 ? listed(lowSums) : 'none'}.
        <br />
        Balance matches <b>{exactly(own[last].sum)}</b> here, and {exactly(monotone[last].sum)} on MonotoneG.
      </Narration>
      {tools}
    </>
  );
}
