import type { JSX } from 'preact';
import { Button } from '../../controls/button.tsx';
import type { Sources } from '../use-sources.ts';

/** Code that a starter, a link, another tab or a later visit has replaced. */
export function EarlierCode({
  sources: { earlier, replace, discard },
}: {
  sources: Sources;
}): JSX.Element | null {
  if (earlier.length === 0) return null;
  return (
    <details class="wb-earlier print:hidden">
      <summary>Your earlier code ({earlier.length})</summary>
      {earlier.map((source) => (
        <div key={source} class="wb-console">
          <pre tabIndex={0}>{source}</pre>
          <div class="wb-row">
            <Button onClick={() => replace(source)}>Bring it back</Button>
            <Button look="quiet" onClick={() => discard(source)}>
              Discard
            </Button>
          </div>
        </div>
      ))}
    </details>
  );
}
