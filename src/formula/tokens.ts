import { FormulaError, type Span } from './error.ts';
import { type KatexNode, katexTree } from './katex-tree.ts';
import { SPELLINGS } from './spellings.ts';

export const MAX_NESTING = 32;
export const TOO_DEEP = `The formula is nested more than ${MAX_NESTING} deep. Flatten it.`;

/**
 * One visible sign. Scripts (`_`, `^`), `frac`, `binom` and `sqrt` carry their contents in `parts`.
 * Braces leave no trace, because a reader cannot see them: {a+b}c displays, and is read, as a + bc.
 */
export interface Token {
  readonly text: string;
  readonly parts: readonly (readonly Token[])[];
  readonly span: Span;
  /** The white space displayed before it. */
  readonly gap: 'none' | 'thin' | 'wide' | 'line';
}

const TRANSPARENT = new Set(['ordgroup', 'styling', 'sizing', 'mclass', 'tag']);
const UPRIGHT_FONTS = new Set(['mathrm', 'mathit', 'mathsf', '\\text', '\\textrm', '\\textit', '\\textsf']);

const childrenOf = (node: KatexNode): KatexNode[] => (node.body ? [node.body].flat(2) : []);

/** The letters of a name such as \mathrm{Ranking}, or null if it holds anything else. */
function lettersOf(node: KatexNode): string | null {
  if (node.text !== undefined) return /^[A-Za-z]$/.test(node.text) ? node.text : null;
  const letters = childrenOf(node).map((child) =>
    child.type.endsWith('ord') || child.type === 'ordgroup' ? lettersOf(child) : null,
  );
  return letters.length > 0 && !letters.includes(null) ? letters.join('') : null;
}

function wordOf(node: KatexNode): string | null {
  if (node.type === 'accent') {
    const letter =
      node.label === '\\bar' && node.base?.type !== 'font' ? lettersOf(node.base as KatexNode) : null;
    return letter && `\\bar{${letter}}`;
  }
  const letters = lettersOf(node);
  if (letters === null || node.type === 'operatorname' || UPRIGHT_FONTS.has(node.font ?? '')) return letters;
  return node.font === 'mathcal' && letters === 'O' ? 'O' : `\\${node.font}{${letters}}`;
}

class Tokenizer {
  readonly #tex: string;
  #cursor = 0;
  #gap: Token['gap'] = 'none';

  constructor(tex: string) {
    this.#tex = tex;
  }

  list(nodes: readonly KatexNode[], depth: number): Token[] {
    if (depth > MAX_NESTING) throw new FormulaError(TOO_DEEP, { start: this.#cursor, end: this.#tex.length });
    return nodes.flatMap((node) => this.#read(node, depth));
  }

  /** KaTeX gives no place for many nodes, and for those from a macro it gives a place in the macro. */
  #locate(node: KatexNode | null, spelling: RegExp | string): Span {
    const from = this.#cursor;
    if (node?.loc?.lexer.input === this.#tex) return { start: node.loc.start, end: node.loc.end };
    const rest = this.#tex.slice(from);
    const text = typeof spelling === 'string' ? spelling : (spelling.exec(rest)?.[0] ?? '');
    const offset = rest.indexOf(text);
    return offset < 0
      ? { start: from, end: from }
      : { start: from + offset, end: from + offset + text.length };
  }

  #emit(text: string, span: Span, parts: readonly KatexNode[] = [], depth: number = 0): Token {
    const gap = this.#gap;
    this.#gap = 'none';
    this.#cursor = Math.max(this.#cursor, span.end);
    const tokens = parts.map((part) => this.list([part], depth + 1));
    return { text: SPELLINGS.get(text) ?? text, span, gap, parts: tokens };
  }

  #space(gap: Token['gap']): Token[] {
    if (this.#gap === 'none' || this.#gap === 'thin' || gap === 'line') this.#gap = gap;
    return [];
  }

  #delimiter(spelling: string, role: string | undefined): Token {
    const bar = ['|', '\\vert'].includes(spelling) && { mopen: '\\lvert', mclose: '\\rvert' }[role ?? ''];
    // As a delimiter, < displays as an angle bracket.
    const angle = /^([<>]|\\[lg]t)$/.test(spelling) && '⟨ ⟩';
    return this.#emit(bar || angle || spelling, this.#locate(null, spelling));
  }

  #scripts({ base, sub, sup }: KatexNode, depth: number): Token[] {
    const tokens = base ? this.list([base], depth + 1) : [];
    const raised = sup?.type === 'ordgroup' ? childrenOf(sup) : sup ? [sup] : [];
    let primes = 0;
    while (raised[primes]?.text === '\\prime') primes++;
    const here = { start: this.#cursor, end: this.#cursor };
    for (let i = 0; i < primes; i++) tokens.push(this.#emit("'", here));
    if (sub) tokens.push(this.#emit('_', here, [sub], depth));
    const exponent = { type: 'ordgroup', body: raised.slice(primes) };
    if (sup && (primes === 0 || raised.length > primes))
      tokens.push(this.#emit('^', here, [exponent], depth));
    return tokens;
  }

  #read(node: KatexNode, depth: number): Token[] {
    if (TRANSPARENT.has(node.type)) return this.list(childrenOf(node), depth + 0.25);
    switch (node.type) {
      case 'mathord':
      case 'textord':
      case 'atom':
        return [this.#emit(node.text ?? '', this.#locate(node, node.text ?? ''))];
      case 'op':
        if (node.name) return [this.#emit(node.name, this.#locate(node, node.name))];
        break;
      case 'spacing':
        return this.#space('thin');
      case 'kern': {
        const { number = 0, unit = '' } = node.dimension ?? {};
        // A large negative space could print one sign over another.
        if (number < 0 && !(unit === 'mu' && number >= -5)) break;
        return this.#space(unit === 'mu' && number < 18 ? 'thin' : 'wide');
      }
      case 'cr':
        return this.#space('line');
      case 'supsub':
        return this.#scripts(node, depth);
      case 'delimsizing':
        return [this.#delimiter(node.delim ?? '', node.mclass)];
      case 'leftright':
        return [
          this.#delimiter(node.left ?? '', 'mopen'),
          ...this.list(childrenOf(node), depth + 1),
          this.#delimiter(node.right ?? '', 'mclose'),
        ];
      case 'genfrac': {
        const name = node.hasBarLine ? !node.leftDelim && 'frac' : node.leftDelim === '(' && 'binom';
        const span = this.#locate(null, /^[\s{}&\\]*?\\[dtc]?(?:frac|binom)/);
        if (name) return [this.#emit(`\\${name}`, span, [node.numer, node.denom] as KatexNode[], depth)];
        break;
      }
      case 'sqrt': {
        const parts = [...(node.index ? [node.index] : []), ...childrenOf(node)];
        return [this.#emit(node.index ? '\\root' : '\\sqrt', this.#locate(null, '\\sqrt'), parts, depth)];
      }
      case 'htmlmathml':
        if (childrenOf(node.mathml?.[0] ?? node)[0]?.text !== '≠') break;
        return [this.#emit('≠', this.#locate(null, /\\neq?|≠/))];
      case 'array':
        if (node.colSeparationType !== 'align' && node.colSeparationType !== 'gather') break;
        return (node.body as KatexNode[][]).flatMap((cells, row) => {
          if (row > 0) this.#space('line');
          return cells.flatMap((cell, column) => {
            if (column > 0 && column % 2 === 0) this.#space('wide');
            return this.list([cell], depth + 1);
          });
        });
      case 'font':
      case 'text':
      case 'operatorname':
      case 'accent': {
        const word = wordOf(node);
        if (word)
          return [
            this.#emit(word, this.#locate(null, /\\(?:math|text|operatorname|bar)[a-z]*\s*(?:\{[^}]*\}|.)/)),
          ];
      }
    }
    const span = this.#locate(node, /\\(?!left|right)[A-Za-z]+|\S/);
    const typed = this.#tex.slice(span.start, span.end);
    throw new FormulaError(`"${typed}" is not part of the formula language. Write it another way.`, span);
  }
}

export function tokenize(typed: string): Token[] {
  // Both spellings have five characters, so places in the source stay right.
  const tex = typed.replaceAll('\\not=', '\\neq ');
  return new Tokenizer(tex).list(katexTree(tex), 0);
}

/** A spelling that is equal for two token lists just when they display the same signs. */
export const spell = (tokens: readonly Token[]): string =>
  tokens.map(({ text, parts }) => text + parts.map((part) => `{${spell(part)}}`).join('')).join(' ');

/** The tokens as a line of ordinary text, such as (n−k)/n. */
export function plainText(tokens: readonly Token[]): string {
  const grouped = (part: readonly Token[]): string =>
    part.length > 1 ? `(${plainText(part)})` : plainText(part);
  const write = ({ text, parts }: Token): string => {
    if (text === '\\frac') return parts.map(grouped).join('/');
    if (parts.length > 0) return text.replace('\\', '') + parts.map(grouped).join('');
    return /^[=≠<≤>≥]$/.test(text) ? ` ${text} ` : text.replace('-', '−').replace("'", '′');
  };
  return tokens.map(write).join('');
}
