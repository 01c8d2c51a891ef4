import type { JSX } from 'preact';
import type { PlacedFault } from '../../../src/algorithms/replay/algorithm-error.ts';
import { ADVICE } from '../../../src/algorithms/replay/warnings.ts';
import { counted } from '../../../src/basics/wording.ts';
import { toSetNotation } from '../../../src/graph/set-notation.ts';
import type { Log } from '../../../src/sandbox/guest.ts';
import { GraphDrawing } from '../../drawing/graph-drawing.tsx';
import { failureWords } from '../../jobs/failure.ts';
import type { Failure } from '../../jobs/protocol.ts';

const LARGEST_DRAWN = 20;

export const fieldsOf = (failure: Failure | null): { fault?: PlacedFault; log?: Log } =>
  failure && 'refusal' in failure ? { ...failure.fields } : {};

function FaultDrawing({ fault: { graph, arrival, choices } }: { fault: PlacedFault }): JSX.Element | null {
  if (!graph || arrival === null || Math.max(graph.offline, graph.neighbours.length) > LARGEST_DRAWN)
    return null;
  return (
    <GraphDrawing
      compact
      graph={graph}
      label={`The graph ${toSetNotation(graph)}, at arrival ${arrival + 1}.`}
      matching={choices.map((v) => (v < 0 ? null : v))}
      arrived={arrival + 1}
      active={arrival}
    />
  );
}

/** What went wrong, with the graph and the arrival at which it did. */
export function Trouble({ failure }: { failure: Failure | null }): JSX.Element {
  const { fault } = fieldsOf(failure);
  return (
    <div role="alert" class="wb-trouble">
      {failure && <p>{failureWords(failure, 'run the code')}</p>}
      {fault && <FaultDrawing fault={fault} />}
    </div>
  );
}

/** What the writer of code that runs should know. */
export function Warnings({ warnings = [] }: { warnings?: readonly string[] }): JSX.Element {
  return (
    <div class="wb-warnings" role="status">
      {[...new Set(warnings)].map((warning) => (
        <p key={warning} class={ADVICE.includes(warning) ? 'wb-hint' : 'wb-notice'}>
          {warning}
        </p>
      ))}
    </div>
  );
}

export function Console({ log, of }: { log?: Log; of: string }): JSX.Element | null {
  if (!log?.lines.length) return null;
  return (
    <figure class="wb-console">
      <figcaption class="wb-hint">Console, {of}</figcaption>
      <pre tabIndex={0}>
        {log.lines.join('\n')}
        {log.dropped > 0 && `\n… and ${counted(log.dropped, 'more line')}`}
      </pre>
    </figure>
  );
}
