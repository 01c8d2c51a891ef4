import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isMonotone } from '../../src/graph/against-monotone.ts';
import { monotoneGraph } from '../../src/graph/families.ts';
import { GraphDrawing } from '../drawing/graph-drawing.tsx';
import { PerfectGraphEditor } from '../figures/parts/perfect-graph-editor.tsx';
import { SizeSlider } from '../figures/parts/inputs.tsx';
import { Stage } from '../figures/parts/stage.tsx';
import { Narration } from '../figures/parts/words.tsx';
import { loaded } from '../jobs/failure.ts';
import { CopyLink } from '../link/copy-link.tsx';
import { useLinkedState } from '../link/use-linked-state.ts';
import { count } from './gallery.tsx';
import type { Standings } from './jobs.ts';
import { MOST } from './limits.ts';

function verdict({ graphs: [{ graph, total }], monotone, orders }: Standings): JSX.Element {
  const gap = count(Math.abs(total - monotone));
  const tie = isMonotone(graph) ? 'This is MonotoneG, the graph to beat.' : 'A tie with MonotoneG.';
  return (
    <>
      <b class="om-line">
        {total > monotone
          ? `${gap} above MonotoneG.`
          : total < monotone
            ? `${gap} below MonotoneG: you have beaten it.`
            : tie}
      </b>{' '}
      Ranking’s total is {count(total)} over {count(orders)} rank orders, an expectation of{' '}
      {+(total / orders).toFixed(7)}.
    </>
  );
}

/** An editor that scores the reader's graph against MonotoneG. */
export function Challenge({ id, built }: { id: string; built: Standings }): JSX.Element {
  const [graph, setGraph] = useState(built.graphs[0].graph);
  const [scored, setScored] = useState<Standings | null>(built);
  const linked = useLinkedState(id, async (state) => (await loaded(import('./states.ts'))).readGraph(state));
  useEffect(() => {
    if (linked) setGraph(linked);
  }, [linked]);
  useEffect(() => {
    if (scored?.graphs[0].graph === graph) return;
    import('./jobs.ts').then(({ scoreGraph }) => setScored(scoreGraph(graph))).catch(() => setScored(null));
  }, [graph]);

  const isCurrent = scored?.graphs[0].graph === graph;
  return (
    <>
      <SizeSlider n={graph.offline} most={MOST.edited} onSlide={(n) => setGraph(monotoneGraph(n))} />
      <div class="om-lab-score" aria-busy={scored !== null && !isCurrent}>
        <Narration lines={[3, 2]}>
          {scored
            ? verdict(scored)
            : 'The scoring could not be loaded. Copy the link to keep your graph, and reload.'}
        </Narration>
      </div>
      <Stage>
        {' '}
        <div class="om-figure-pair om-lab-editor" style={{ '--n': graph.offline }}>
          <PerfectGraphEditor
            graph={graph}
            onChange={setGraph}
            decorate={(u, v) => (v < u ? { class: 'backward' } : {})}
          />
          <GraphDrawing
            graph={graph}
            label="Your graph"
            edgeKind={(u, v) => (v < u ? 'marked' : undefined)}
          />
        </div>
      </Stage>
      <div class="om-controls om-figure-tools print:hidden">
        <CopyLink id={id} state={graph} />
      </div>
    </>
  );
}
