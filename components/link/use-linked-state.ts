import { useEffect, useState } from 'preact/hooks';
import { onLinkedState } from './watch.ts';

/**
 * The state that the address carries for the element with this id, or null. `validate` turns untrusted JSON
 * into a state or throws; an `InputError`'s message is shown to the reader. It may be async, so as to load
 * its code only when there is a link.
 */
export function useLinkedState<State>(
  id: string,
  validate: (state: unknown) => State | Promise<State>,
): State | null {
  const [state, setState] = useState<State | null>(null);
  useEffect(() => onLinkedState(id, async (linked) => setState(await validate(linked))), [id]);
  return state;
}
