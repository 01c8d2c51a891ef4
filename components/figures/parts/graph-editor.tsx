import type { ComponentProps, JSX } from 'preact';
import { monotoneGraph, randomPerfectGraph } from '../../../src/graph/families.ts';
import { createGraph, type Graph, hasEdge } from '../../../src/graph/graph.ts';
import { seededRandom } from '../../../src/numbers/random.ts';
import { type Cell, CellGrid } from './cell-grid.tsx';
import { Button, freshSeed } from './inputs.tsx';
import { offline, online } from './words.tsx';

interface Props {
  /** Square, with the diagonal. The reader cannot remove that, so the graph stays in G_n. */
  graph: Graph;
  onChange(graph: Graph): void;
  /** Changes the look of an edge that is present. */
  decorate?(u: number, v: number): Partial<Cell>;
  /** Is applied to each random graph. */
  restrict?(graph: Graph): Graph;
  sums?: ComponentProps<typeof CellGrid>['sums'];
}

/** The graph's edges as a table to tap, since crossing lines are too fine for a finger. */
export function GraphEditor({
  graph,
  onChange,
  decorate,
  restrict = (same) => same,
  sums,
}: Props): JSX.Element {
  const { offline: n, neighbours } = graph;
  const cell = (u: number, v: number): Cell => ({
    label: `Edge from u${u + 1} to v${v + 1}`,
    pressed: hasEdge(graph, u, v),
    locked: u === v,
    ...(hasEdge(graph, u, v) && decorate?.(u, v)),
  });

  function toggle(u: number, v: number): void {
    const row = hasEdge(graph, u, v) ? neighbours[u].filter((other) => other !== v) : [...neighbours[u], v];
    onChange(createGraph(neighbours.with(u, row), n));
  }

  return (
    <div class="om-graph-editor">
      <CellGrid
        label="Edges of the graph"
        class={sums ? 'edges valued' : 'edges'}
        rows={neighbours.map((_, u) => online(u))}
        columns={neighbours.map((_, v) => offline(v))}
        cells={neighbours.map((_, u) => neighbours.map((_, v) => cell(u, v)))}
        sums={sums}
        onPress={toggle}
      />
      <div class="om-controls print:hidden">
        <Button onPress={() => onChange(monotoneGraph(n))}>MonotoneG</Button>
        <Button onPress={() => onChange(restrict(randomPerfectGraph(n, 0.5, seededRandom(freshSeed()))))}>
          Random
        </Button>
      </div>
    </div>
  );
}
