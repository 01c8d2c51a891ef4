import { excerpt, type Excerpt, type Stretch } from './excerpt.ts';
import type { IndexedPage, Passage, PassageKind } from './index-format.ts';
import { parseQuery, type Phrase, spell, type Term } from './query.ts';
import { type Token, tokenise } from './words.ts';

export interface Hit {
  /** With an anchor, if the match lies well down the page. */
  readonly address: string;
  readonly title: string;
  readonly excerpt: Excerpt;
}

const WEIGHTS: Record<PassageKind, number> = {
  term: 20,
  symbol: 15,
  title: 12,
  description: 5,
  heading: 4,
  statement: 3,
  text: 1,
};
/** The manual and the list of notation quote the mathematics, and come after it unless their title is what was asked for. */
const SECONDARY = /^\/(manual|notation)\//;
const SECONDARY_SHARE = 0.3;
/** What a match is worth in another form of the word, and under another name for the same thing. */
const INEXACT = 0.4;
const RENAMED = 0.8;
/** A word that the reader may not have finished counts for less than one that they have. */
const COMPLETED = 0.3;
const SHORTEST_PREFIX = 3;

type Tokenised = Passage & { readonly tokens: readonly Token[] };
type Page = Omit<IndexedPage, 'passages'> & { readonly passages: readonly Tokenised[] };

interface Match extends Stretch {
  readonly passage: Tokenised;
  readonly worth: number;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

function likeness(wanted: Token, found: Token | undefined, shortestPrefix: number): number {
  if (!found) return 0;
  if (wanted.key === found.key) return 1;
  // 0.264 finds 0.26424.
  if (/^\d+\.\d\d/.test(wanted.key)) return found.key.startsWith(wanted.key) ? INEXACT : 0;
  if (wanted.key.length > 3 && wanted.stem === found.stem) return INEXACT;
  const isWordSoFar = wanted.written.length >= shortestPrefix && /^[a-z]/.test(wanted.written);
  return isWordSoFar && [found.written, found.key].some((word) => word.startsWith(wanted.written))
    ? COMPLETED
    : 0;
}

function matchesIn(passage: Tokenised, phrase: Phrase, shortestPrefix: number): Match[] {
  const { tokens, kind } = passage;
  const matches: Match[] = [];
  // A symbol is asked for by how it starts, and not by a letter inside it.
  const starts = kind === 'symbol' ? 1 : tokens.length;
  for (let at = 0; at < starts; at++) {
    let worth = 1;
    for (let i = 0; worth > 0 && i < phrase.length; i++)
      worth *= likeness(phrase[i], tokens[at + i], i === phrase.length - 1 ? shortestPrefix : Infinity);
    if (worth === 0) continue;
    // "Neighbour" is only a little of what "residual neighbour set" defines.
    if (kind === 'term') worth *= (phrase.length / tokens.length) ** 3;
    if (kind === 'symbol') worth *= phrase.length / tokens.length;
    matches.push({ passage, worth, start: tokens[at].start, end: tokens[at + phrase.length - 1].end });
  }
  return matches;
}

/** For each page, where it has the term. The last word is always completed, and another, or a short one, if no page has it whole. */
function findTerm(pages: readonly Page[], term: Term, isLast: boolean): Match[][] {
  const find = (shortestPrefix: number): Match[][] =>
    pages.map(({ passages }) =>
      term.flatMap((phrase, form) =>
        passages
          .flatMap((passage) => matchesIn(passage, phrase, shortestPrefix))
          .map((match) => (form === 0 ? match : { ...match, worth: match.worth * RENAMED })),
      ),
    );
  const found = find(isLast ? SHORTEST_PREFIX : Infinity);
  return found.some((matches) => matches.length > 0) ? found : find(SHORTEST_PREFIX - 1);
}

/** The best match of each kind counts in full, and repeating it adds less and less. */
function scoreOf(matches: readonly Match[], share: number): number {
  return sum(
    Object.entries(WEIGHTS).map(([kind, weight]) => {
      const worths = matches.filter(({ passage }) => passage.kind === kind).map(({ worth }) => worth);
      if (worths.length === 0) return 0;
      const repeats = kind === 'text' ? 1 + Math.log(worths.length) : 1;
      return weight * Math.max(...worths) * repeats * (kind === 'title' ? 1 : share);
    }),
  );
}

/** The passage to show: the one with the most terms, and then the weightiest. */
function bestPassage(byTerm: readonly Match[][]): { passage: Tokenised; terms: number } | undefined {
  const shown = byTerm.flat().filter(({ passage }) => passage.kind !== 'title' && passage.kind !== 'term');
  return shown
    .map(({ passage, worth }) => ({
      passage,
      terms: byTerm.filter((matches) => matches.some((match) => match.passage === passage)).length,
      weight: WEIGHTS[passage.kind] * worth,
    }))
    .sort((a, b) => b.terms - a.terms || b.weight - a.weight)[0];
}

function rate(page: Page, terms: readonly Term[], byTerm: readonly Match[][]): Hit & { score: number } {
  const { address, title, passages } = page;
  const share = SECONDARY.test(address) ? SECONDARY_SHARE : 1;
  const all = byTerm.flat();
  const best = bestPassage(byTerm);
  const typed = terms.map(([phrase]) => spell(phrase)).join(' ');
  const isNamed = spell(tokenise(title.split(':')[0])) === typed;
  const isQuoted =
    terms.length > 1 && all.some(({ passage }) => ` ${spell(passage.tokens)} `.includes(` ${typed} `));
  const together = (best?.terms ?? terms.length) / terms.length;
  // The product keeps a page that is strong in one term from outranking one that has them all.
  const strength = byTerm.reduce(
    (product, matches) => product * scoreOf(matches, share) ** (1 / terms.length),
    1,
  );

  const isTitled = byTerm.every((matches) => matches.some(({ passage }) => passage.kind === 'title'));
  const passage = (!isNamed && best?.passage) || passages.find(({ kind }) => kind === 'description')!;
  const marks = all.filter((match) => match.passage === passage);
  return {
    address: address + (passage.anchor && !isTitled ? `#${passage.anchor}` : ''),
    title,
    excerpt: excerpt(passage.text + (passage.gloss ? `: ${passage.gloss}` : ''), marks),
    score: strength * together ** 2 * (isNamed ? 100 : isQuoted ? 3 : 1),
  };
}

/** The display that has this label, such as (K7Q2D), or this id, such as ranking-exact. */
function findDisplays(pages: readonly Page[], query: string): Hit[] {
  const name = query.toLowerCase().replace(/^\s*(formula|equation|eq\.?|tag)\s|[\s()#]/g, '');
  return pages.flatMap(({ address, title, passages }) =>
    passages
      .filter(
        ({ label, anchor }) => label && (name === label.toLowerCase() || (name === anchor && /-/.test(name))),
      )
      .map(({ anchor, label, text }) => ({
        address: `${address}#${anchor}`,
        title: `Formula (${label}) in ${title}`,
        excerpt: excerpt(text, []),
      })),
  );
}

/** A search over these pages. A hit has every term of the query, as it was typed. */
export function createSearch(index: readonly IndexedPage[]): (query: string) => Hit[] {
  const pages = index.map((page) => ({
    ...page,
    passages: page.passages.map((passage) => ({ ...passage, tokens: tokenise(passage.text) })),
  }));
  return (query) => {
    const terms = parseQuery(query);
    const found = terms.map((term, at) => findTerm(pages, term, at === terms.length - 1));
    const hits = pages.flatMap((page, at) => {
      const byTerm = found.map((matches) => matches[at]);
      return terms.length > 0 && byTerm.every(({ length }) => length > 0) ? rate(page, terms, byTerm) : [];
    });
    return [...findDisplays(pages, query), ...hits.sort((a, b) => b.score - a.score)];
  };
}
