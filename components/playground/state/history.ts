import type { Settings, Workspace } from './workspace.ts';

const DEPTH = 200;

export interface History {
  readonly past: readonly Workspace[];
  readonly present: Workspace;
  readonly future: readonly Workspace[];
}

export type Action =
  /** A step that Undo takes back. */
  | { readonly change: Partial<Workspace> }
  /** A change too slight for that, such as a keystroke. */
  | { readonly adjust: Partial<Settings> }
  | { readonly restore: readonly Workspace[] }
  | 'undo'
  | 'redo';

export function advance(history: History, action: Action): History {
  const { past, present, future } = history;
  if (action === 'undo') {
    const previous = past.at(-1);
    return previous ? { past: past.slice(0, -1), present: previous, future: [present, ...future] } : history;
  }
  if (action === 'redo') {
    return future.length > 0
      ? { past: [...past, present], present: future[0], future: future.slice(1) }
      : history;
  }
  if ('restore' in action) {
    return { past: action.restore.slice(0, -1), present: action.restore.at(-1) ?? present, future: [] };
  }
  if ('change' in action) {
    return {
      past: [...past.slice(1 - DEPTH), present],
      present: { ...present, ...action.change },
      future: [],
    };
  }
  // The other workspaces that share the formula follow its edits, so that undoing an edge loses no typing.
  const { formula } = action.adjust;
  const follow = (other: Workspace): Workspace =>
    formula && JSON.stringify(other.formula) === JSON.stringify(present.formula)
      ? { ...other, formula }
      : other;
  return { past: past.map(follow), present: { ...present, ...action.adjust }, future: future.map(follow) };
}
