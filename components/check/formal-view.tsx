import type { JSX } from 'preact';
import type { FormalProof } from '../../src/formal/formal-proof.ts';
import { withBase } from '../../src/site/address.ts';
import { leanAddress } from '../../src/site/checks/source-address.ts';

/** The statement that Lean has checked. Each defined name in it leads to its definition. */
export function FormalView({ formal }: { formal: FormalProof }): JSX.Element {
  const { statement, definitions, module, theorem } = formal;
  return (
    <div class="om-formal">
      <p class="om-eyebrow">What Lean has checked</p>
      <pre>
        {statement.split(/(\w+)/).map((word) =>
          definitions.includes(word) ? (
            <a href={leanAddress('Definitions', word)} data-no-preview>
              {word}
            </a>
          ) : (
            word
          ),
        )}
      </pre>
      <p>
        <span>Printed from the formula above.</span>
        <a href={leanAddress('Definitions')}>The definitions</a>
        <a href={leanAddress(module, theorem)} data-no-preview>
          The proof
        </a>
        <a href={withBase('/manual/lean/')}>What this establishes</a>
      </p>
    </div>
  );
}
