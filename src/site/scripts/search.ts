import { withBase } from '../address.ts';

interface Hit {
  url: string;
  /** HTML: the page's text, escaped by Pagefind, with the matches in <mark>. */
  excerpt: string;
  meta: { title: string };
}

interface Pagefind {
  options(options: { baseUrl: string; excerptLength: number }): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<Hit> }[] }>;
}

const MOST_HITS = 20;

const dialog = document.querySelector<HTMLDialogElement>('.om-search')!;
const input = dialog.querySelector('input')!;
const status = dialog.querySelector('[role="status"]')!;
const list = dialog.querySelector('ol')!;

let engine: Promise<Pagefind> | undefined;

async function loadEngine(): Promise<Pagefind> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ withBase('/pagefind/pagefind.js'));
  await pagefind.options({ baseUrl: withBase('/'), excerptLength: 28 });
  return pagefind;
}

function itemFor({ url, excerpt, meta }: Hit): HTMLElement {
  const link = Object.assign(document.createElement('a'), { href: url, innerHTML: `${excerpt}&nbsp;…` });
  link.prepend(Object.assign(document.createElement('strong'), { textContent: meta.title }));
  const item = document.createElement('li');
  item.append(link);
  return item;
}

async function find(query: string): Promise<{ summary: string; hits: Hit[] }> {
  if (!query.trim()) return { summary: '', hits: [] };
  try {
    const { results } = await (await (engine ??= loadEngine())).search(query);
    const hits = await Promise.all(results.slice(0, MOST_HITS).map((result) => result.data()));
    // "Theorem 1" means that theorem, however often another page says "theorem" and "1".
    const isNamed = ({ meta }: Hit): number =>
      +meta.title.toLowerCase().startsWith(`${query.trim().toLowerCase()}:`);
    hits.sort((a, b) => isNamed(b) - isNamed(a));
    const count = results.length === 1 ? '1 page' : `${results.length} pages`;
    const shown = results.length > MOST_HITS ? `; the best ${MOST_HITS} are shown` : '';
    return { hits, summary: hits.length ? count + shown : `Nothing found for “${query}”. Try fewer words.` };
  } catch {
    engine = undefined;
    const remedy = import.meta.env.DEV ? 'Only the built site has one.' : 'Check the connection and reload.';
    return { summary: `The search index did not load. ${remedy}`, hits: [] };
  }
}

input.addEventListener('input', async () => {
  const query = input.value;
  const { summary, hits } = await find(query);
  if (query !== input.value) return;
  status.textContent = summary;
  list.replaceChildren(...hits.map(itemFor));
});

dialog.addEventListener('keydown', (event) => {
  const stops = [input, ...list.querySelectorAll('a')];
  const at = stops.findIndex((stop) => stop === event.target);
  if (event.key === 'ArrowDown') stops[at + 1]?.focus();
  else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
  else if (event.key === 'Enter' && at === 0) stops[1]?.click();
  else if (event.key === 'Escape') dialog.close();
  else return;
  event.preventDefault();
});

// A click on the backdrop has the dialog itself as its target.
dialog.addEventListener('click', ({ target }) => {
  if (target === dialog || (target as Element).closest('a')) dialog.close();
});

export function openSearch(): void {
  if (!dialog.open) dialog.showModal();
  input.select();
}
