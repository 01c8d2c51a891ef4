import { InputError } from '../../src/basics/errors.ts';
import { isNotLoaded, NOT_LOADED_SENTENCE } from '../jobs/failure.ts';
import { DAMAGED, decodeLink, type Link } from './codec.ts';
import { clearLinkNotice, showLinkNotice } from './notice.ts';
import { unfold } from './unfold.ts';

function showNotice(error: unknown): void {
  const cause = error instanceof InputError ? error.message : DAMAGED;
  showLinkNotice(isNotLoaded(error) ? NOT_LOADED_SENTENCE : `${cause} The page below works as usual.`);
}

/** Scrolls to the link's element, which also wakes an island that waits to be seen. */
export async function openLink(fragment: string): Promise<Link | null> {
  clearLinkNotice();
  try {
    const link = await decodeLink(fragment);
    const target = document.getElementById(link.id);
    if (!target) throw new InputError(`It points to “${link.id}”, which is not on this page.`);
    unfold(target);
    target.scrollIntoView();
    return link;
  } catch (error) {
    showNotice(error);
    return null;
  }
}

/** Takes the state that a link carries. Throws, an `InputError` if it can say why, to refuse it. */
export type Receiver = (state: unknown) => void | Promise<void>;

export async function deliver(link: Link, receiver: Receiver): Promise<void> {
  try {
    await receiver(link.state);
  } catch (error) {
    showNotice(error);
  }
}
