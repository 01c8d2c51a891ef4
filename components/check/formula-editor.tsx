import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { typesettable } from '../../src/formula/tex/source.ts';
import type { Reading } from '../../src/matching/reading.ts';
import { Choices } from './choices.tsx';
import type { Problem } from './compile-formula.ts';
import { ReadingView } from './reading-view.tsx';
import { Tex } from './tex.tsx';
import './formula-editor.css';

interface Props {
  /** Of the text box; unique on the page. */
  readonly id: string;
  readonly label: string;
  readonly tex: string;
  onInput(tex: string): void;
  readonly problem?: Problem | null;
  /** How the formula was understood, once it has been. */
  readonly reading?: Reading;
  /** Whether the reading starts folded away. */
  readonly folded?: boolean;
  /** Whether to typeset the formula under the box. That is what loads KaTeX. */
  readonly preview: boolean;
  /** The verdict, which stands just under the box. */
  readonly children?: ComponentChildren;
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

export function FormulaEditor({
  id,
  label,
  tex,
  onInput,
  problem,
  reading,
  folded,
  preview,
  children,
}: Props): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  // The last reading stays while the reader types, so that the page below does not jump.
  const shown = useRef(reading);
  if (reading || problem || tex.trim() === '') shown.current = reading;
  // The button is about to go, and the keyboard's focus would go with it.
  function choose(chosen: string): void {
    box.current?.focus({ preventScroll: true });
    onInput(chosen);
  }
  return (
    <div class="om-editor">
      <label for={id}>{label}</label>
      <textarea
        ref={box}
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
      {children}
      {preview && tex.trim() !== '' && (
        <div class="om-editor-preview" role="group" aria-label="Preview" tabIndex={0}>
          <Tex tex={typesettable(tex)} display />
        </div>
      )}
      <Choices question="Did you mean" choices={problem?.choices ?? []} onChoose={choose} />
      {shown.current && <ReadingView reading={shown.current} stale={!reading} folded={folded} />}
      <Choices question="Or did you mean" choices={reading?.others ?? []} onChoose={choose} />
    </div>
  );
}
