import type { JSX } from 'preact';
import { type Graph, hasEdge } from '../../src/graph/graph.ts';
import { useGridFocus } from './use-grid-focus.ts';

interface Props {
  graph: Graph;
  ends(u: number, v: number): { x1: string; y1: number; x2: string; y2: number };
  name(u: number, v: number): string;
  onToggle(u: number, v: number): void;
}

/** A checkbox along every possible edge. Up and down choose its online end, left and right its offline end. */
export function EdgeToggles({ graph, ends, name, onToggle }: Props): JSX.Element {
  const cell = useGridFocus(graph.neighbours.length, () => graph.offline);
  const pairs = graph.neighbours.flatMap((_, u) => Array.from({ length: graph.offline }, (_, v) => [u, v]));
  return (
    <g
      class="om-edge-toggles"
      data-grid
      onKeyDown={(event) => {
        if (event.key !== ' ' && event.key !== 'Enter') return;
        event.preventDefault();
        event.target?.dispatchEvent(new MouseEvent('click'));
      }}
    >
      {pairs.map(([u, v]) => (
        <line
          {...ends(u, v)}
          {...cell(u, v)}
          role="checkbox"
          aria-checked={hasEdge(graph, u, v)}
          aria-label={name(u, v)}
          onClick={() => onToggle(u, v)}
        />
      ))}
    </g>
  );
}
