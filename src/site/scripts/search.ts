import { withBase } from '../address.ts';
import { createSearch, type Hit } from '../search/engine.ts';
import { INDEX_ADDRESS } from '../search/index-format.ts';
import { createSpeller } from '../search/spelling.ts';

const MOST_HITS = 20;

const dialog = document.querySelector<HTMLDialogElement>('.om-search')!;
const input = dialog.querySelector('input')!;
const status = dialog.querySelector('[role="status"]')!;
const list = dialog.querySelector('ol')!;

/** Gives the hits, and the query that they answer: the reader's, or if that finds nothing, its mended spelling. */
type Engine = (query: string) => { hits: Hit[]; answered: string };

let engine: Promise<Engine | null> | null = null;

/** Gives null if the index cannot be had, and the next keystroke then tries again. */
async function loadEngine(): Promise<Engine | null> {
  try {
    const index = await (await fetch(withBase(INDEX_ADDRESS))).json();
    const search = createSearch(index);
    const respell = createSpeller(index, (word) => search(word).length > 0);
    return (query) => {
      const hits = search(query);
      const answered = hits.length > 0 ? query : respell(query);
      return { hits: answered === query ? hits : search(answered), answered };
    };
  } catch {
    return (engine = null);
  }
}

const withText = (tag: string, textContent: string): HTMLElement =>
  Object.assign(document.createElement(tag), { textContent });

function itemFor({ address, title, excerpt }: Hit): HTMLElement {
  const link = Object.assign(document.createElement('a'), { href: withBase(address) });
  link.append(
    withText('strong', title),
    ...excerpt.map(({ text, marked }) => (marked ? withText('mark', text) : text)),
  );
  const item = document.createElement('li');
  item.append(link);
  return item;
}

function summaryOf(query: string, hits?: Hit[], answered?: string): string {
  if (!hits) {
    const remedy = import.meta.env.DEV
      ? 'Only the built site has one.'
      : 'Check your connection and type again.';
    return `The search index did not load. ${remedy}`;
  }
  if (!query) return '';
  if (hits.length === 0)
    return `Nothing found for “${query}”. ${query.includes(' ') ? 'Try fewer words.' : 'Try another word.'}`;
  const shown = hits.length > MOST_HITS ? `; the best ${MOST_HITS} are shown` : '';
  const count = `${hits.length} ${hits.length === 1 ? 'result' : 'results'}`;
  return answered === query ? count + shown : `No page has “${query}”. ${count} for “${answered}”${shown}`;
}

async function update(): Promise<void> {
  if (!engine) status.textContent = 'Loading the index…';
  const search = await (engine ??= loadEngine());
  const query = input.value.trim();
  const { hits, answered } = search?.(query) ?? {};
  status.textContent = summaryOf(query, hits, answered);
  list.replaceChildren(...(hits ?? []).slice(0, MOST_HITS).map(itemFor));
}

input.addEventListener('input', update);

dialog.addEventListener('keydown', (event) => {
  const stops = [input, ...list.querySelectorAll('a')];
  const at = stops.findIndex((stop) => stop === event.target);
  if (event.key === 'ArrowDown') stops[at + 1]?.focus();
  else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
  else if (event.key === 'Enter' && at === 0) void update().then(() => list.querySelector('a')?.click());
  else if (event.key === 'Escape') dialog.close();
  else return;
  event.preventDefault();
});

// A click on the backdrop has the dialog itself as its target.
dialog.addEventListener('click', ({ target }) => {
  if (target === dialog || (target as Element).closest('a')) dialog.close();
});

// The reader may have typed while this script was on its way.
void update();
