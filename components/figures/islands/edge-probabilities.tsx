import type { JSX } from 'preact';
import { edgeProbabilities } from '../../../src/analysis/proofs/edge-probabilities.ts';
import { Rational } from '../../../src/numbers/rational.ts';
import { GraphDrawing } from '../../drawing/graph-drawing.tsx';
import { PerfectGraphEditor } from '../parts/perfect-graph-editor.tsx';
import { Stage } from '../parts/stage.tsx';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { exactly, Narration, stacked } from '../parts/words.tsx';

export function EdgeProbabilities(props: FigureProps<'editedGraph'>): JSX.Element {
  const [{ graph }, update, tools] = useFigure('editedGraph', props);
  const chances = edgeProbabilities(graph);
  const loads = chances.map((_, v) => Rational.sum(chances.map((row) => row[v])));
  const size = Rational.sum(loads);
  return (
    <>
      <Stage layout="om-figure-pair">
        <PerfectGraphEditor
          graph={graph}
          decorate={(u, v) => ({
            content: stacked(chances[u][v]),
            label: `Edge from u${u + 1} to v${v + 1}, probability ${chances[u][v]}`,
          })}
          sums={{
            rows: chances.map((row) => stacked(Rational.sum(row))),
            columns: [...loads, size].map(stacked),
          }}
          onChange={(graph) => update({ graph })}
        />
        <GraphDrawing
          graph={graph}
          label={`Ranking’s edge probabilities as a fractional matching, with the loads ${loads.join(', ')}.`}
          weight={(u, v) => chances[u][v].toNumber()}
          loads={loads}
        />
      </Stage>
      <Narration lines={[2, 1]}>
        The weights add up to <b>{exactly(size)}</b>, the expected size of Ranking’s matching.
      </Narration>
      {tools}
    </>
  );
}
