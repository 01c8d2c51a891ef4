import { InputError } from '../../basics/errors.ts';
import { quote } from '../../basics/wording.ts';
import { isEllipsis } from '../cells.ts';
import { lineAt } from '../lines.ts';
import { LazyRows, type Literal, type Scalar } from './value.ts';

type Bracket = '[' | ']' | '(' | ')' | '{' | '}' | '<' | '>';
/** Each language's spelling of a mark comes down to one of these. LaTeX's matrix is in `<` and `>`. */
export type Token = Bracket | ',' | '&' | ';' | ':' | '→' | '∅' | 'value' | 'call' | 'end' | 'skip';

const SPELLINGS: readonly (readonly [Token, RegExp])[] = [
  ['<', /(?:\\left\s*[([]\s*)?\\begin\{(?:\w*matrix\*?\}|array\}\{[^}]*\})/y],
  ['>', /\\end\{(?:\w*matrix\*?|array)\}(?:\s*\\right\s*[)\]])?/y],
  [';', /;|\\\\(?:\[\w*\])?|\\cr\b/y],
  ['→', /<?->|[→↔]|\\\[(?:Und|D)irectedEdge\]/y],
  [
    'skip',
    /\s|(?:#|%|\/\/|>>> |sage: |^import |^from \S+ import ).*|\/\*[^]*?(?:\*\/|(?![^]))|\$|\\[[\], ]|\\(?:left|right|hline|quad)\b|\\(?:begin|end)\{\w+\*?\}|(?<=\S ?)\.\.\.\r?\n|\.(?=[\s$]*(?![^]))/my,
  ],
  ['{', /\\\{|<\|/y],
  ['}', /\\\}|\|>/y],
  [':', /:=?|=>?|<-/y],
  ['∅', /∅|\\(?:emptyset|varnothing)\b/y],
];
const STRINGS = { '"': /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y, "'": /'[^'\\\n]*(?:\\.[^'\\\n]*)*'/y };
const WORD = /<(?:class|function) [^>\n]{1,99}>+|\\?(?:[^\s,;:=&()[\]{}<>|"'\\$#%→↔-]|-(?!>))+/y;
const JSON_LIST = /\[\s*(?:"[^[\]{}\\]*|\[(?!\s*\[)[^{}\\]*?\]\s*)\]/y;
const JSON_CELL = String.raw`[ \t\r\n]*(?:"[^"\\\0-\x1f]*"|-?(?:0|[1-9]\d{0,14})(?:\.\d+)?)[ \t\r\n]*`;
const JSON_ROW = new RegExp(String.raw`[ \t\r\n]*\[${JSON_CELL}(?:,${JSON_CELL}){1,3}\][ \t\r\n]*[,\]]`, 'y');
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const CONSTANTS: Record<string, Scalar> = { true: true, false: false, null: null, none: null, nan: null };
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

const unescaped = (text: string): string =>
  text.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi, (_, long, short, letter) =>
    letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(parseInt(long ?? short, 16)),
  );

function valueOfWord(word: string): Scalar {
  // An identifier of many digits would be rounded to its neighbour.
  if (NUMBER.test(word)) return /^\d{16,}$/.test(word) ? word : Number(word);
  return Object.hasOwn(CONSTANTS, word.toLowerCase()) ? CONSTANTS[word.toLowerCase()] : word;
}

export class Tokens {
  /** Of the latest `value` or `call`. */
  value: Scalar = null;
  /** Whether a line ended just before the latest token. */
  onNewLine = false;
  private mayBeJson = true;
  private start = 0;
  private at = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Names the line of the latest token. */
  error(complaint: string): InputError {
    const { text, start } = this;
    const line = lineAt(text, Math.min(start, text.trimEnd().length));
    if (start < text.length)
      return new InputError(`Line ${line}, at ${quote(text.slice(start))}, ${complaint}`);
    return new InputError(`The text is cut off: it stops at line ${line} with a bracket still open.`);
  }

  next(): Token {
    this.onNewLine = false;
    for (;;) {
      const character = this.text[(this.start = this.at)];
      if (character === undefined) return 'end';
      this.at++;
      if (character === '\n') this.onNewLine = true;
      else if (character === ' ') continue;
      else if (character === ',' || character === '[' || character === ']') return character;
      else if (character >= '0' && character <= '9' && this.wholeNumber()) return 'value';
      else if (character === '"' || character === "'") return this.string(STRINGS[character]);
      else if ('(){}&'.includes(character)) return character as Token;
      else {
        const [token = this.word()] = SPELLINGS.find(([, spelling]) => this.matches(spelling)) ?? [];
        if (token !== 'skip') return token;
      }
    }
  }

  /** After `[`, a JSON list of names or of flat lists. The engine reads those faster, and into less memory. */
  jsonList(): Literal[] | null {
    if (!this.mayBeJson || !/[["\s]/.test(this.text[this.at])) return null;
    const list = this.matches(JSON_LIST) ? this.text.slice(this.start, this.at) : '';
    try {
      if (!/\[[^[\]]*\[|\d{16}/.test(list.slice(1))) return JSON.parse(list);
    } catch {
      // It is in another language.
    }
    [this.mayBeJson, this.at] = [false, this.start + 1];
    return null;
  }

  /** After `[`, a JSON list of short rows. */
  jsonRows(): LazyRows | null {
    const cuts = [(JSON_ROW.lastIndex = this.at)];
    while (JSON_ROW.test(this.text)) {
      cuts.push(JSON_ROW.lastIndex);
      if (this.text[JSON_ROW.lastIndex - 1] === ',') continue;
      this.at = JSON_ROW.lastIndex;
      return new LazyRows(this.text, cuts);
    }
    return null;
  }

  private matches(pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  /** Most of a large file is short whole numbers, which are worth reading without a pattern. */
  private wholeNumber(): boolean {
    let [end, number] = [this.start, 0];
    for (let digit; (digit = this.text.charCodeAt(end) - 48) >= 0 && digit <= 9; end++)
      number = 10 * number + digit;
    if (end - this.start > 9 || !',]) }'.includes(this.text[end])) return false;
    this.at = end;
    this.value = number;
    return true;
  }

  private string(pattern: RegExp): Token {
    if (!this.matches(pattern)) throw this.error('opens a quote. Close it; the file may be cut off.');
    const inside = this.text.slice(this.start + 1, this.at - 1);
    this.value = inside.includes('\\') ? unescaped(inside).normalize() : inside;
    return 'value';
  }

  private word(): Token {
    if (!this.matches(WORD)) throw this.error('has a mark that is not understood. Remove it.');
    const word = this.text.slice(this.start, this.at);
    if (isEllipsis(word)) throw this.error('has dots where a part was left out. Print the whole of it.');
    this.value = valueOfWord(word);
    return typeof this.value === 'string' && /[([]/.test(this.text[this.at] ?? '') ? 'call' : 'value';
  }
}
