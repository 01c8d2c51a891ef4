import type { JSX } from 'preact';
import { isSampled, type SampledSize, type Size } from '../../../src/analysis/expectation/size.ts';
import { decimal, evidenceOf, intervalOf, placesFor } from '../../../src/analysis/report/wording.ts';

const PLACES = 4;
const LONGEST_FRACTION = 15;

/** A size with what it is worth: its fraction, or its interval. `words` go between the two. */
export function ShownSize({ size, words }: { size?: Size | SampledSize; words?: string }): JSX.Element {
  if (!size) return <span class="wb-size">…</span>;
  const sampled = isSampled(size);
  const isShort = size.exact?.includes('/') && size.exact.length <= LONGEST_FRACTION;
  const worth = sampled ? intervalOf(size) : isShort ? size.exact : size.exact ? 'exact' : 'floating point';
  return (
    <span class="wb-size" title={evidenceOf(size)} data-exact={size.exact ?? undefined}>
      <b>
        {sampled && '≈\u2009'}
        {decimal(size.value, Math.min(PLACES, placesFor(size)))}
      </b>{' '}
      {words && `${words} `}
      <small>{words ? `(${worth})` : worth}</small>
    </span>
  );
}
