import type { JSX } from 'preact';
import type { Verdict } from '../../src/checks/result.ts';
import { type Established, extentWords, statusWords } from './wording.ts';
import './marks.css';

/** A verdict in a few words: proved and over what, tested and how far, or fails. */
export function StatusMark({ result, expected }: { result: Established; expected?: Verdict }): JSX.Element {
  return (
    <>
      <strong data-part="verdict" data-mark={result.status}>
        {statusWords(result, expected)}
      </strong>{' '}
      <span data-part="extent">{extentWords(result)}</span>
    </>
  );
}
