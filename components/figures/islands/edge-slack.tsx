import type { JSX } from 'preact';
import { monotoneGraph } from '../../../src/graph/families.ts';
import { range } from '../../../src/numbers/counting.ts';
import { GraphDrawing } from '../../drawing/graph-drawing.tsx';
import { CellGrid } from '../../controls/cell-grid.tsx';
import { SizeSlider } from '../parts/inputs.tsx';
import { Stage } from '../parts/stage.tsx';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { decimal, Narration, offline, online } from '../parts/words.tsx';

export interface Expectations {
  revenue: number[];
  utility: number[];
  /** Row u holds the edges to u, u + 1, …. */
  slack: number[][];
}

/** A slack that is small but not 0 keeps a digit. */
const shown = (slack: number): string => (slack === 0 ? '0' : decimal(slack, slack < 0.001 ? 4 : 3));

export function EdgeSlack({
  markets,
  ...props
}: FigureProps<'slack'> & { markets: Expectations[] }): JSX.Element {
  const [{ n, u, v }, update, tools] = useFigure('slack', props);
  const { revenue, utility, slack } = markets[n - 1];
  const chosen = slack[u][v - u];
  const vertices = range(0, n - 1);
  const cells = slack.map((row, a) =>
    row.map((value, offset) => ({
      content: shown(value).replace('0.', '.'),
      label: `Edge from u${a + 1} to v${a + offset + 1}, slack ${shown(value)}`,
      pressed: a === u && a + offset === v,
      class: offset === 0 ? 'outlined' : undefined,
    })),
  );
  return (
    <>
      <SizeSlider
        n={n}
        most={markets.length}
        onSlide={(n) => update({ n, u: Math.min(u, n - 1), v: Math.min(v, n - 1) })}
      />
      <Stage layout="om-figure-pair">
        <CellGrid
          label="The slack on each edge"
          class="numbers"
          rows={vertices.map(online)}
          columns={vertices.map(offline)}
          cells={cells}
          indent={(row) => row}
          onPress={(u, v) => update({ u, v })}
        />
        <GraphDrawing
          graph={monotoneGraph(n)}
          label="MonotoneG, each edge as thick as its slack."
          active={u}
          activeOffline={v}
          weight={(a, b) => slack[a][b - a]}
          edgeKind={(a, b) => (a === u && b === v ? 'marked' : 'plain')}
        />
      </Stage>
      <Narration lines={[4, 2]}>
        {offline(v)} expects revenue {decimal(revenue[v])} and {online(u)} utility {decimal(utility[u])}:
        together{' '}
        {chosen === 0 ? (
          'exactly'
        ) : (
          <>
            <b>{shown(chosen)}</b> above
          </>
        )}{' '}
        1&nbsp;−&nbsp;1/<var>e</var>.
        <br />
        The slacks on the diagonal add up to{' '}
        <b>
          {decimal(
            slack.reduce((sum, [first]) => sum + first, 0),
            4,
          )}
        </b>
        .
      </Narration>
      {tools}
    </>
  );
}
