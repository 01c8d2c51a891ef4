import type { JSX } from 'preact';
import { Tex } from './tex.tsx';
import './formula-editor.css';

/** A message, with the offsets of the place in the TeX if there is one. A `FormulaError` fits. */
export interface Problem {
  readonly message: string;
  readonly start?: number;
  readonly end?: number;
}

interface Props {
  /** Of the text box; unique on the page. */
  readonly id: string;
  readonly label: string;
  readonly tex: string;
  onInput(tex: string): void;
  readonly problem?: Problem | null;
  /** Whether to typeset the formula under the box. That is what loads KaTeX. */
  readonly preview: boolean;
}

const CONTEXT = 24;

function Pointer({ tex, start, end }: { tex: string; start: number; end: number }): JSX.Element {
  const stop = Math.min(end, start + 4 * CONTEXT);
  return (
    <code class="om-editor-pointer">
      {start > CONTEXT && '…'}
      {tex.slice(Math.max(0, start - CONTEXT), start)}
      <mark>{tex.slice(start, stop) || '\u00a0'}</mark>
      {tex.slice(stop, stop + CONTEXT)}
      {stop + CONTEXT < tex.length && '…'}
    </code>
  );
}

export function FormulaEditor({ id, label, tex, onInput, problem, preview }: Props): JSX.Element {
  return (
    <div class="om-editor">
      <label for={id}>{label}</label>
      <textarea
        id={id}
        class="om-input"
        rows={3}
        value={tex}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        autocorrect="off"
        aria-invalid={Boolean(problem)}
        aria-describedby={`${id}-problem`}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      <div id={`${id}-problem`} class="om-editor-problem" role="status">
        {problem && <p>{problem.message}</p>}
        {problem?.start !== undefined && tex.trim() !== '' && (
          <Pointer tex={tex} start={problem.start} end={problem.end ?? problem.start} />
        )}
      </div>
      {preview && tex.trim() !== '' && (
        <div class="om-editor-preview" role="group" aria-label="Preview" tabIndex={0}>
          <Tex tex={tex} display />
        </div>
      )}
    </div>
  );
}
