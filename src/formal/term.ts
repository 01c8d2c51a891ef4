import { InputError } from '../basics/errors.ts';
import type { Expression, SymbolNode } from '../formula/tree.ts';
import { symbolById } from '../matching/symbols/index.ts';

/** How tightly a term holds together. One that is looser than its place allows goes in brackets. */
const [SUM, PRODUCT, APPLICATION, ATOM] = [1, 2, 3, 4];

const OPERATORS: Partial<Record<string, readonly [sign: string, tightness: number]>> = {
  add: ['+', SUM],
  subtract: ['-', SUM],
  multiply: ['*', PRODUCT],
  divide: ['/', PRODUCT],
};

type Printed = readonly [text: string, tightness: number];

export function refuse(what: string): never {
  throw new InputError(`A Lean statement cannot be printed for ${what}. Write the formula without it.`);
}

/** The statement itself binds e, C and G, so no variable may take those names. */
export const leanLetter = (name: string): string =>
  /^[a-df-z]$/.test(name) ? name : refuse(`the letter ${name}`);

/** Prints the terms of one formula, and gathers what its statement must introduce for them. */
export class TermPrinter {
  /** From the property that singles out a maximum or a minimum to the name given to its value. */
  readonly extrema = new Map<string, string>();
  mentionsE = false;
  private sumsOpen = 0;

  /** Lean then casts every whole number in the term, and in one compared with it, before any arithmetic. */
  rational(node: Expression): string {
    return `(${this.print(node, false)[0]} : Rat)`;
  }

  term(node: Expression, least: number = SUM): string {
    return this.bracketed(node, least, false);
  }

  factor(node: Expression): string {
    return this.bracketed(node, APPLICATION, false);
  }

  /** An index or a size. Lean's whole numbers neither go below 0 nor divide exactly, so − and / are refused. */
  whole(node: Expression, least: number = SUM): string {
    return this.bracketed(node, least, true);
  }

  private bracketed(node: Expression, least: number, whole: boolean): string {
    const [text, tightness] = this.print(node, whole);
    return tightness < least ? `(${text})` : text;
  }

  private print(node: Expression, whole: boolean): Printed {
    if (node.kind === 'variable') return [leanLetter(node.name), ATOM];
    if (node.kind === 'symbol') return this.symbol(node);
    if (node.kind === 'number' && /^\d+$/.test(node.digits) && !node.cutShort) return [node.digits, ATOM];
    if (node.kind === 'constant' && node.name === 'e' && !whole) {
      this.mentionsE = true;
      return ['e', ATOM];
    }
    if (node.kind === 'unary' && node.operator === 'factorial') {
      return [`factorial ${this.whole(node.operands[0], ATOM)}`, APPLICATION];
    }
    if (node.kind === 'fold' && node.operator === 'add' && !whole) {
      const [from, to] = node.operands.slice(0, 2).map((limit) => this.whole(limit, ATOM));
      this.sumsOpen++;
      const body = this.term(node.operands[2]);
      this.sumsOpen--;
      return [`sumFromTo ${from} ${to} (fun ${leanLetter(node.index)} => ${body})`, APPLICATION];
    }
    const operator = node.kind === 'binary' && OPERATORS[node.operator];
    if (!operator) return refuse('operator' in node ? `"${node.operator}"` : `this ${node.kind}`);
    const [sign, tightness] = operator;
    if (whole && '-/'.includes(sign)) refuse(`"${sign}" in an index`);
    const [left, right] = node.operands.map((operand, i) => this.bracketed(operand, tightness + i, whole));
    return [`${left} ${sign} ${right}`, tightness];
  }

  private symbol({ id, operands }: SymbolNode): Printed {
    const { lean, notation, parameters } = symbolById(id);
    if (!lean) return refuse(`${notation}, whose row names no Lean definition`);
    const words = lean.split(' ');
    const given = new Map<string, string>(parameters.map((name, i) => [name, this.whole(operands[i], ATOM)]));
    const fill = (): string => words.map((word) => given.get(word) ?? word).join(' ');
    if (!words.includes('x')) return [fill(), words.length > 1 ? APPLICATION : ATOM];
    // It is introduced before the formula, where the index of a sum would mean nothing, or something else.
    if (this.sumsOpen > 0) refuse(`${notation} inside a sum`);
    const property = fill();
    if (!this.extrema.has(property)) this.extrema.set(property, `x${this.extrema.size + 1}`);
    return [this.extrema.get(property)!, ATOM];
  }
}
