import type { JSX } from 'preact';
import { balanceTrace, edgeWeight } from '../../../src/algorithms/balance.ts';
import { loadsAfter } from '../../../src/analysis/proofs/final-loads.ts';
import { toSetNotation } from '../../../src/graph/set-notation.ts';
import { GraphDrawing, type GraphDrawingProps } from '../../drawing/graph-drawing.tsx';

interface Props extends Pick<GraphDrawingProps, 'graph' | 'compact' | 'edgeKind' | 'children'> {
  /** Shows the arrival of this many vertices, the last picked out. Without it, the finished matching. */
  step?: number;
}

export function BalanceDrawing({ graph, step, ...rest }: Props): JSX.Element {
  const trace = balanceTrace(graph);
  const loads = loadsAfter(graph, step);
  return (
    <GraphDrawing
      graph={graph}
      label={`Balance on the graph ${toSetNotation(graph)}. The loads are ${loads.join(', ')}.`}
      arrived={step}
      active={step ? step - 1 : undefined}
      loads={loads}
      loadsBefore={step ? loadsAfter(graph, step - 1) : undefined}
      weight={(u, v) => edgeWeight(trace, u, v).toNumber()}
      edgeKind={(u) => (step && u < step - 1 ? 'faint' : undefined)}
      {...rest}
    />
  );
}
