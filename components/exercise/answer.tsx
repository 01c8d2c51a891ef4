import { type JSX, render } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { fromSetNotation, toSetNotation } from '../../src/graph/set-notation.ts';
import type { Problem } from '../check/compile-formula.ts';
import { FormulaEditor } from '../check/formula-editor.tsx';
import { useRun } from '../check/use-run.ts';
import type { Request } from '../check/worker.ts';
import { Button } from '../controls/button.tsx';
import { GraphEditor } from '../controls/graph-editor.tsx';
import { GraphDrawing } from '../drawing/graph-drawing.tsx';
import { toggleEdge } from '../playground/state/edits.ts';
import { Editor } from '../workbench/code/editor.tsx';
import { isDrawable } from './drawable.ts';
import { Mark } from './mark.tsx';
import { requestFor, type Task } from './marking.ts';
import { type Attempt, keyOf, saveAttempt, savedAttempt } from './saved.ts';

function firstAttempt({ id, kind, start }: Task): Attempt {
  const saved = savedAttempt(id);
  return saved && (kind !== 'graph' || isDrawable(saved.answer, start))
    ? saved
    : { answer: start, submitted: kind === 'graph' };
}

function GraphAnswer({ sets, onChange }: { sets: string; onChange(sets: string): void }): JSX.Element {
  const graph = fromSetNotation(sets);
  const toggle = (u: number, v: number): void =>
    onChange(toSetNotation(toggleEdge(u, v)({ graph, labels: { online: null, offline: null } }).graph));
  return (
    <div class="om-exercise-graph">
      <GraphEditor graph={graph} onToggle={toggle} decorate={(u, v) => ({ locked: u === v })} />
      <GraphDrawing compact graph={graph} label={`Your graph: ${sets}`} />
    </div>
  );
}

function Answer({ task, takesFocus }: { task: Task; takesFocus: boolean }): JSX.Element {
  const { id, kind } = task;
  const [attempt, setAttempt] = useState(() => firstAttempt(task));
  const [isSaved, setIsSaved] = useState(true);
  const { answer, submitted } = attempt;
  function update(next: Attempt): void {
    setAttempt(next);
    setIsSaved(saveAttempt(id, next));
  }
  const edit = (text: string): void => update({ answer: text, submitted: kind === 'graph' });
  const isAwaited = useRef(false);
  function submit(): void {
    isAwaited.current = true;
    update({ answer, submitted: true });
  }

  // Following the other tabs keeps this one from saving a stale answer over theirs.
  useEffect(() => {
    const follow = ({ key }: StorageEvent): void =>
      void (key === keyOf(id) && setAttempt(firstAttempt(task)));
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, []);

  const { request = null, problem } = useMemo((): { request?: Request; problem?: Problem } => {
    try {
      return submitted ? { request: requestFor(task, answer) } : {};
    } catch (error) {
      return { problem: error as Error };
    }
  }, [attempt]);
  const run = useRun(request);

  // On a phone the button is often the last thing in view.
  const mark = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!isAwaited.current) return;
    mark.current!.scrollIntoView({ block: 'nearest' });
    if (run.outcome) isAwaited.current = false;
  }, [request, run.outcome]);

  function submitOnEnter(event: KeyboardEvent): void {
    if (
      event.key !== 'Enter' ||
      event.shiftKey ||
      event.isComposing ||
      !(event.target instanceof HTMLTextAreaElement)
    )
      return;
    event.preventDefault();
    submit();
  }

  return (
    <>
      {kind === 'graph' && <GraphAnswer sets={answer} onChange={edit} />}
      {kind === 'algorithm' && (
        <Editor label="Your algorithm" source={answer} takesFocus={takesFocus} onEdit={edit} />
      )}
      {kind === 'formula' && (
        <div onKeyDown={submitOnEnter}>
          <FormulaEditor
            id={`${id}-answer`}
            label="Your formula, in TeX"
            tex={answer}
            onInput={edit}
            problem={problem}
            preview
          />
        </div>
      )}
      {kind !== 'graph' && (
        <Button look="primary" onClick={submit}>
          Mark my answer
        </Button>
      )}
      <div ref={mark} class="om-exercise-mark" role="status">
        {request && <Mark kind={kind} answer={answer} compiled={request.compiled} outcome={run.outcome} />}
      </div>
      {!isSaved && <p role="alert">This browser will not keep your answer after a reload.</p>}
    </>
  );
}

/** Puts an editor in the place of the button that asked for it. */
export function mountAnswer(place: HTMLElement, task: Task, takesFocus: boolean): void {
  place.replaceChildren();
  render(<Answer task={task} takesFocus={takesFocus} />, place);
  if (takesFocus) place.querySelector<HTMLElement>('textarea, [tabindex="0"]')?.focus();
}
