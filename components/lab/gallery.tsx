import type { ComponentChildren, JSX } from 'preact';
import type { ScoredGraph } from '../../src/analysis/worst-case/ranking/tree.ts';
import { changesFromMonotone } from '../../src/graph/against-monotone.ts';
import type { Graph } from '../../src/graph/graph.ts';
import { toSetNotation } from '../../src/graph/set-notation.ts';
import { GraphDrawing } from '../drawing/graph-drawing.tsx';
import { Stage } from '../figures/parts/stage.tsx';
import { listed, offline, online } from '../figures/parts/words.tsx';
import type { Standings } from './jobs.ts';
import { DRAWN } from './limits.ts';

export const count = (value: number): string => value.toLocaleString('en');

/** A triangular graph as a table: a dot for each edge, and a cross for each edge of MonotoneG that it lacks. */
function Matrix({ graph }: { graph: Graph }): JSX.Element {
  const dots = graph.neighbours.flatMap((row, u) => row.map((v) => `M${v} ${u}h0`));
  const crosses = changesFromMonotone(graph).map(([u, v]) => `M${v} ${u}m-.27 -.27l.54 .54m0 -.54l-.54 .54`);
  const side = graph.offline + 0.6;
  return (
    <svg
      class="om-lab-matrix"
      viewBox={`-0.8 -0.8 ${side} ${side}`}
      role="img"
      aria-label={toSetNotation(graph)}
    >
      <path class="edges" d={dots.join('')} />
      <path class="missing" d={crosses.join('')} />
    </svg>
  );
}

export function GraphName({ graph }: { graph: Graph }): ComponentChildren {
  const missing = changesFromMonotone(graph);
  if (missing.length === 0) return 'MonotoneG';
  if (missing.length > 2) return `${missing.length} edges fewer`;
  return [
    'without ',
    listed(missing.map(([u, v]) => <span class="om-symbol">{[online(u), offline(v)]}</span>)),
  ];
}

/** The first of the standings in full, and the next few as small tables. */
export function Gallery({ graphs, monotone, orders }: Standings): JSX.Element {
  const [first, ...others] = graphs;
  const card = ({ graph, total }: ScoredGraph): JSX.Element => (
    <>
      <Matrix graph={graph} />
      <span>
        <b>{count(total)}</b>
        {total !== monotone && ` (${total > monotone ? '+' : '−'}${count(Math.abs(total - monotone))})`}
      </span>
      <span>
        <GraphName graph={graph} />
      </span>
    </>
  );
  return (
    <Stage>
      <div class="om-lab-first">
        <div class="om-lab-card">{card(first)}</div>
        <GraphDrawing
          graph={first.graph}
          label={`A graph on which Ranking expects ${(first.total / orders).toFixed(4)} matches`}
        />
      </div>
      {others.length > 0 && (
        <ol class="om-lab-others" aria-label="The next graphs, lowest total first">
          {others.slice(0, DRAWN).map((scored) => (
            <li class="om-lab-card">{card(scored)}</li>
          ))}
        </ol>
      )}
    </Stage>
  );
}
