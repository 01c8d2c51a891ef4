import type { Cursor } from './cursor.ts';
import { depthChange } from './spellings.ts';
import { spell, type Token, tokenize } from './tokens.ts';

/** How a symbol is written. In `m_i(j)` with parameters i and j, any expression may replace those letters. */
export interface Declaration {
  readonly id: string;
  readonly notation: string;
  readonly parameters: readonly string[];
  /** For a parameter that numbers a list from 1, the id of the symbol that gives the list's length. */
  readonly lengths?: Readonly<Record<string, string | undefined>>;
}

export interface Pattern extends Declaration {
  readonly tokens: readonly Token[];
}

export interface Vocabulary {
  readonly symbols: readonly Pattern[];
  /** Notations for things other than numbers. They may stand only in place of the parameter so named. */
  readonly objects: {
    readonly parameter: string;
    readonly noun: string;
    readonly patterns: readonly Pattern[];
  };
}

export const toPattern = (declaration: Declaration): Pattern => ({
  ...declaration,
  tokens: tokenize(declaration.notation),
});

export interface Match {
  readonly pattern: Pattern;
  readonly length: number;
  readonly holes: ReadonlyMap<string, readonly Token[]>;
}

/** Where the expression that starts at `from` ends: at `stop`, a separator or an unmatched closing bracket. */
function holeEnd(tokens: readonly Token[], from: number, stop: string | undefined): number {
  let depth = 0;
  for (let at = from; at < tokens.length; at++) {
    const { text } = tokens[at];
    if (depth === 0 && (text === stop || text === ',' || text === ';' || depthChange(text) < 0)) return at;
    depth += depthChange(text);
  }
  return tokens.length;
}

function matchAt(pattern: Pattern, tokens: readonly Token[], from: number): Match | null {
  const holes = new Map<string, readonly Token[]>();

  function walk(wanted: readonly Token[], given: readonly Token[], start: number): number | null {
    let at = start;
    for (const [index, { text, parts }] of wanted.entries()) {
      if (pattern.parameters.includes(text)) {
        const filling = given.slice(at, holeEnd(given, at, wanted[index + 1]?.text));
        const earlier = holes.get(text);
        if (filling.length === 0 || (earlier && spell(earlier) !== spell(filling))) return null;
        holes.set(text, earlier ?? filling);
        at += filling.length;
        continue;
      }
      // A name may also be typed as bare letters.
      const letters = given.slice(at, at + text.length);
      if (text.length > 1 && letters.map((letter) => letter.text).join('') === text && letters.length > 1) {
        at += letters.length;
        continue;
      }
      const token = given[at++];
      if (token?.text !== text) return null;
      if (parts.some((part, i) => walk(part, token.parts[i], 0) !== token.parts[i].length)) return null;
    }
    return at;
  }

  const end = walk(pattern.tokens, tokens, from);
  return end === null ? null : { pattern, length: end - from, holes };
}

/** The longest notation that stands at the cursor; among equals, the one that leaves the least to parameters. */
export function bestMatch(patterns: readonly Pattern[], cursor: Cursor): Match | null {
  const filled = ({ holes }: Match): number => [...holes.values()].flat().length;
  const matches = patterns
    .filter(({ tokens }) => tokens[0].text.startsWith(cursor.text))
    .flatMap((pattern) => matchAt(pattern, cursor.tokens, cursor.position) ?? []);
  return matches.sort((a, b) => b.length - a.length || filled(a) - filled(b))[0] ?? null;
}
