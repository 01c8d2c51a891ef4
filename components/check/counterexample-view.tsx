import type { JSX } from 'preact';
import type { Counterexample, ShownValue } from '../../src/checks/result.ts';
import { toSetNotation } from '../../src/graph/set-notation.ts';
import { GraphDrawing } from '../drawing/graph-drawing.tsx';
import { Value } from './value.tsx';
import { sideName } from './wording.ts';
import './counterexample-view.css';

const MOST_VERTICES_DRAWN = 30;
const LONGEST_EXACT = 60;

/** A long fraction cannot be compared by eye, and its decimal can. */
const legible = (value: ShownValue): ShownValue =>
  value.exact && (value.exact.includes('…') || value.exact.length > LONGEST_EXACT)
    ? { ...value, exact: null }
    : value;

interface Props {
  readonly counterexample: Counterexample;
  /** Set if the formula's O-term came with no constant. */
  readonly isBare?: boolean;
}

export function CounterexampleView({ counterexample, isBare = false }: Props): JSX.Element {
  const { instance, graph, sides, link, remainder } = counterexample;
  const drawable = graph && Math.max(graph.offline, graph.neighbours.length) <= MOST_VERTICES_DRAWN;
  return (
    <div class="om-counterexample">
      <div>
        <p>
          <strong>Counterexample{instance && ':'}</strong> {instance}
        </p>
        <dl>
          {sides.slice(link, link + 2).map((value, offset) => (
            <div>
              <dt>{sideName(link + offset, sides.length)}</dt>
              <dd>
                <Value value={legible(value)} />
              </dd>
            </div>
          ))}
          {remainder && (
            <div>
              <dt>Scaled remainder</dt>
              <dd>
                <Value value={legible(remainder)} />
              </dd>
            </div>
          )}
        </dl>
        {remainder && link === sides.length - 2 && (
          <small>
            The difference of the sides, divided by what stands inside O(·),{' '}
            {isBare ? 'passes every constant sooner or later' : 'is beyond the constant'}.
          </small>
        )}
      </div>
      {drawable && <GraphDrawing graph={graph} label={`The graph ${toSetNotation(graph)}`} />}
    </div>
  );
}
