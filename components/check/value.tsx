import type { JSX } from 'preact';
import type { ShownValue } from '../../src/checks/result.ts';

/** The exact form, where there is one, and the decimal, unless it would only repeat it. */
export function Value({ value: { exact, decimal } }: { value: ShownValue }): JSX.Element {
  return (
    <span class="om-value">
      <span>{exact ?? decimal}</span>{' '}
      {exact !== null && exact !== decimal && <span class="om-decimal">{decimal}</span>}
    </span>
  );
}
