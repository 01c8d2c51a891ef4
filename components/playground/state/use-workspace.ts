import { useEffect, useLayoutEffect, useReducer, useState } from 'preact/hooks';
import { useLinkedState } from '../../link/use-linked-state.ts';
import { type Action, advance, type History } from './history.ts';
import { loadSession, saveSession, survivesAsEarlier } from './session.ts';
import { fromLink, toLink } from './stored.ts';
import { FIRST_WORKSPACE, isHeld, PLAYGROUND_ID, type Workspace } from './workspace.ts';

export interface WorkspaceControl extends History {
  /** False until the saved session has been looked for. */
  readonly ready: boolean;
  readonly storageProblem: string | null;
  dispatch(action: Action): void;
}

const NOT_SAVED =
  'This browser will not keep your work over a reload. Copy a link, or export the graph as JSON.';
const NOT_RESTORED = 'Your last session could not be restored, so the playground starts afresh.';
const notKept = (name: string): string =>
  `This browser did not keep ${name}, so open that file again. The rest of your work is here.`;

const isSameLink = (linked: Workspace, present: Workspace): boolean =>
  isHeld(present.subject) && JSON.stringify(linked) === JSON.stringify(fromLink(toLink(present)));

/** The workspace, with its undo history, saved on every change and replaced by that of a link. */
export function useWorkspace(): WorkspaceControl {
  const [history, apply] = useReducer(advance, { past: [], present: FIRST_WORKSPACE, future: [] });
  const [ready, setReady] = useState(false);
  const [touched, setTouched] = useState(false);
  const [storageProblem, setStorageProblem] = useState<string | null>(null);
  const linked = useLinkedState(PLAYGROUND_ID, fromLink);

  useEffect(() => {
    loadSession()
      .then(({ workspaces, lostFile }) => {
        apply({ restore: workspaces });
        if (lostFile !== undefined) setStorageProblem(notKept(lostFile));
      })
      .catch(() => setStorageProblem(NOT_RESTORED))
      .finally(() => setReady(true));
  }, []);

  useEffect(() => {
    // After a reload, the link is the present already.
    if (!ready || !linked || isSameLink(linked, history.present)) return;
    apply({ change: linked });
    // Saved, the link's graph reaches the workbench. But a click on a link must cost the reader nothing.
    if (storageProblem === null && survivesAsEarlier(history.present)) setTouched(true);
  }, [ready, linked]);

  // Merely looking writes nothing, so a session that this version cannot read is still there for one that can.
  useLayoutEffect(() => {
    if (!touched) return undefined;
    let isLatest = true;
    saveSession(history.past, history.present).then(
      () => isLatest && setStorageProblem(null),
      () => isLatest && setStorageProblem(NOT_SAVED),
    );
    return () => void (isLatest = false);
  }, [touched, history]);

  function dispatch(action: Action): void {
    // Left in the address, a link would be replayed over this change at the next reload.
    if (linked && location.hash) window.history.replaceState(null, '', location.pathname + location.search);
    setTouched(true);
    apply(action);
  }
  return { ...history, ready, storageProblem, dispatch };
}
