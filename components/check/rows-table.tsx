import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { CheckResult } from '../../src/checks/result.ts';
import { Value } from './value.tsx';
import { counted } from '../../src/basics/wording.ts';
import { sideName } from './wording.ts';

const PAGE = 50;

interface Props {
  readonly result: CheckResult;
  /** Set for an expression that claims nothing, and so has no verdicts to mark. */
  readonly valuesOnly?: boolean;
}

export function RowsTable({ result: { rows, instances }, valuesOnly }: Props): JSX.Element {
  const [limit, setLimit] = useState(PAGE);
  const shown = rows.slice(0, limit);
  const sides = Math.max(...shown.map((row) => row.sides.length));
  const hasRemainder = shown.some((row) => row.remainder);
  return (
    <div>
      <div
        class="om-rows"
        role="group"
        aria-label={`${valuesOnly ? 'The value' : 'Both sides'}, instance by instance`}
        tabIndex={0}
      >
        <table class="om-table">
          <thead>
            <tr>
              <th scope="col">Instance</th>
              {Array.from({ length: sides }, (_, index) => (
                <th scope="col">{valuesOnly ? 'Value' : sideName(index, sides)}</th>
              ))}
              {hasRemainder && <th scope="col">Scaled remainder</th>}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr>
                <th scope="row">
                  {!valuesOnly && (
                    <span data-mark={row.verdict}>
                      <span class="sr-only">{row.verdict}: </span>
                    </span>
                  )}
                  {row.instance || 'The only one'}
                </th>
                {[...row.sides, ...(row.remainder ? [row.remainder] : [])].map((value) => (
                  <td>
                    <Value value={value} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="om-result-note">
        {shown.length < instances && `The first ${shown.length} of ${counted(instances, 'instance')}. `}
        {hasRemainder &&
          'The sides leave out the O-term. The scaled remainder is their difference divided by what stands inside O(·). '}
        {limit < rows.length && (
          <button type="button" class="om-button quiet" onClick={() => setLimit(limit + PAGE)}>
            Show more
          </button>
        )}
      </p>
    </div>
  );
}
