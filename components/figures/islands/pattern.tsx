import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { monotoneSizeCounts } from '../../../src/analysis/expectation/ranking/monotone-chain.ts';
import { atMost, ordersBySize } from '../../../src/analysis/proofs/small-matchings.ts';
import { counted } from '../../../src/basics/wording.ts';
import { withoutBackwardEdges } from '../../../src/graph/backward-edges.ts';
import { range } from '../../../src/numbers/counting.ts';
import { classes, percent } from '../../drawing/layout.ts';
import { PerfectGraphEditor } from '../parts/perfect-graph-editor.tsx';
import { Stage } from '../parts/stage.tsx';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { decimal, inked, Narration } from '../parts/words.tsx';
import './pattern.css';

/** Where MonotoneG's count stands, as a fraction of the room for a bar. */
const LINE = 0.92;

const meanSize = (bySize: readonly number[]): number =>
  bySize.reduce((sum, count, size) => sum + count * size, 0) / bySize.reduce((sum, count) => sum + count);

const signed = (excess: number): string => (excess > 0 ? `+${excess}` : `${excess}`.replace('-', '−'));

export function Pattern(props: FigureProps<'largeEditedGraph'>): JSX.Element {
  const [{ graph }, update, tools] = useFigure('largeEditedGraph', props);
  const n = graph.offline;
  const bySize = useMemo(() => ordersBySize(graph), [graph]);
  const monotoneBySize = monotoneSizeCounts(n).map(Number);
  const [small, monotoneSmall] = [bySize, monotoneBySize].map(atMost);
  const rows = range(Math.ceil(n / 2), n - 1).map((size) => ({
    size,
    count: small[size],
    limit: monotoneSmall[size],
  }));
  const crossing = rows.find(({ count, limit }) => count > limit);
  return (
    <>
      <Stage layout="om-figure-pair">
        <PerfectGraphEditor
          graph={graph}
          restrict={withoutBackwardEdges}
          onChange={(graph) => update({ graph })}
        />
        <ul
          class="om-pattern"
          aria-label="Rank orders with a small matching"
          style={{ '--line': percent(LINE) }}
        >
          {rows.map(({ size, count, limit }) => (
            <li class={classes(count > limit && 'crosses')}>
              <p>
                <span>
                  At most {size}: <b>{count}</b> against {limit}
                </span>{' '}
                <span class="om-excess">{signed(count - limit)}</span>
              </p>
              <div class="om-track">
                <div style={{ width: percent(Math.min(1, (LINE * count) / limit)) }} />
                <span />
              </div>
            </li>
          ))}
        </ul>
      </Stage>
      <Narration lines={[4, 2]}>
        <span class="om-line">
          {crossing ? (
            <>
              {inked('marked', 'The pattern fails:')} {counted(crossing.count - crossing.limit, 'rank order')}{' '}
              too many with size at most {crossing.size}.
            </>
          ) : (
            'This graph obeys the pattern.'
          )}
        </span>{' '}
        <span class="om-line">
          The mean size is <b>{decimal(meanSize(bySize))}</b>, against MonotoneG’s{' '}
          {decimal(meanSize(monotoneBySize))}.
        </span>
      </Narration>
      {tools}
    </>
  );
}
