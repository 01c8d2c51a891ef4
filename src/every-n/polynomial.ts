import { EFraction } from '../numbers/e-fraction.ts';
import type { Interval } from '../numbers/interval.ts';
import { Rational } from '../numbers/rational.ts';
import { add, multiply, type Real } from '../numbers/real.ts';
import { refuse, type Setting } from './setting.ts';

const MOST_TERMS = 2000;
const HIGHEST_POWER = 200;
const HIGHEST_EXPONENT = 10_000;
const WORK_PER_TERM = 4;

/** A function of n that the normal form does not look into. It has a `range`, a `scale` or an `expand`. */
export interface Atom {
  readonly id: number;
  readonly key: string;
  /** Only a positive atom may have a negative or fractional exponent. */
  readonly positive?: boolean;
  /** It always lies in this interval. Unless it `varies`, it is a constant. */
  readonly range?: Interval;
  readonly varies?: true;
  /** Its logarithm is `rate` times ln n!, n, ln n, ln ln n or ln ln ln n, for a `level` from 0 to 4. */
  readonly scale?: { readonly level: number; readonly rate: Interval };
  /** The expansion of that power of it. */
  readonly expand?: (exponent: Rational) => Approximation;
  /** It stands for this positive polynomial, so that it can have any exponent. */
  readonly body?: Polynomial;
  readonly logarithm?: () => Polynomial;
  readonly logarithmOf?: Atom;
  /** It is a sum or product over a range, which an induction can remove. */
  readonly isFold?: true;
}

export type Traits = Omit<Atom, 'id' | 'key'>;
export type Monomial = readonly (readonly [atom: Atom, exponent: Rational])[];
export type Exact = Rational | EFraction;
type Operand = Polynomial | Exact | number;

export interface Term {
  readonly coefficient: Exact;
  readonly monomial: Monomial;
}

/** Some number in the range, times a product of scales. */
export interface Part {
  readonly monomial: Monomial;
  readonly range: Interval;
}

/** A function that differs from `main`, a polynomial in scales and bounded atoms, by no more than `error`. */
export interface Approximation {
  readonly main: Polynomial;
  readonly error: Part | null;
}

export const isExact = (x: unknown): x is Exact => x instanceof Rational || x instanceof EFraction;
const exactly = (x: Real): Exact => (isExact(x) ? x : refuse('a coefficient is too large to keep exact'));

/** The atom that `key` names. Equal keys must mean equal functions. */
export const atomOf = (setting: Setting, key: string, describe: () => Traits): Atom =>
  setting.recall(`atom ${key}`, () => ({ ...describe(), key, id: setting.atomCount++ }));

export const keyOf = (monomial: Monomial): string => monomial.map(([{ id }, k]) => `${id}^${k}`).join();
export const raised = (monomial: Monomial, k: Rational): Monomial =>
  monomial.map(([atom, exponent]) => [atom, exponent.multiply(k)]);

export const exponentOf = (atom: Atom, { monomial }: Term): Rational =>
  monomial.find(([other]) => other === atom)?.[1] ?? Rational.ZERO;

export function joined(...monomials: Monomial[]): Monomial {
  const exponents = new Map<Atom, Rational>();
  for (const [atom, k] of monomials.flat()) exponents.set(atom, exponents.get(atom)?.add(k) ?? k);
  return [...exponents].filter(([, k]) => k.sign() !== 0).sort(([a], [b]) => a.id - b.id);
}

/** The normal form: a sum of terms, each a number of Q(e) times powers of atoms. With no terms it is exactly 0. */
export class Polynomial {
  readonly setting: Setting;
  readonly terms: readonly Term[];

  constructor(setting: Setting, terms: readonly Term[]) {
    const { run } = setting;
    run.spend(WORK_PER_TERM * terms.length);
    const sums = new Map<string, Term>();
    for (let { coefficient, monomial } of terms) {
      for (const [atom, k] of monomial) {
        if (Math.abs(k.toNumber()) > HIGHEST_EXPONENT) refuse('it has too large an exponent');
        // Whole powers of a number join the coefficient.
        const base = k.floor() !== 0n && atom.body?.rational;
        if (!base) continue;
        run.spend(Math.abs(k.toNumber()));
        coefficient = exactly(multiply(coefficient, base.power(Number(k.floor())), run));
        monomial = joined(monomial, [[atom, Rational.of(-k.floor())]]);
      }
      const key = keyOf(monomial);
      const earlier = sums.get(key);
      if (earlier) coefficient = exactly(add(earlier.coefficient, coefficient, run));
      if (coefficient instanceof Rational && coefficient.sign() === 0) sums.delete(key);
      else sums.set(key, { coefficient, monomial });
    }
    if (sums.size > MOST_TERMS) refuse('it has too many terms when multiplied out');
    this.setting = setting;
    this.terms = [...sums].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, term]) => term);
  }

  static atom(setting: Setting, key: string, describe: () => Traits): Polynomial {
    const atom = atomOf(setting, key, describe);
    return new Polynomial(setting, [{ coefficient: Rational.ONE, monomial: [[atom, Rational.ONE]] }]);
  }

  /** Another polynomial in the same setting. */
  with(value: Operand, monomial: Monomial = []): Polynomial {
    if (value instanceof Polynomial) return value;
    const coefficient = typeof value === 'number' ? Rational.of(value) : value;
    return new Polynomial(this.setting, [{ coefficient, monomial }]);
  }

  plus(...others: Operand[]): Polynomial {
    const terms = others.flatMap((other) => this.with(other).terms);
    return new Polynomial(this.setting, [...this.terms, ...terms]);
  }

  minus(other: Operand): Polynomial {
    return this.plus(this.with(other).times(-1));
  }

  times(other: Operand): Polynomial {
    const { terms } = this.with(other);
    const products = this.terms.flatMap((a) =>
      terms.map((b) => ({
        coefficient: exactly(multiply(a.coefficient, b.coefficient, this.setting.run)),
        monomial: joined(a.monomial, b.monomial),
      })),
    );
    return new Polynomial(this.setting, products);
  }

  /** For a whole k ≥ 0. */
  toThe(k: number): Polynomial {
    if (k > HIGHEST_POWER) refuse('it has too high a power of a sum');
    return k === 0 ? this.with(1) : this.times(this.toThe(k - 1));
  }

  filter(keeps: (term: Term) => boolean): Polynomial {
    return new Polynomial(this.setting, this.terms.filter(keeps));
  }

  /** The sum of what `change` makes of each term. */
  map(change: (term: Term) => Operand): Polynomial {
    return this.with(0).plus(...this.terms.map(change));
  }

  get atoms(): Atom[] {
    return this.terms.flatMap(({ monomial }) => monomial.map(([atom]) => atom));
  }

  get key(): string {
    const text = (c: Exact): string =>
      c instanceof Rational ? `${c}` : `[${[...c.top]}/${[...c.bottom]}/${c.root}]`;
    return `(${this.terms.map(({ coefficient, monomial }) => `${text(coefficient)}*${keyOf(monomial)}`).join('+')})`;
  }

  get isZero(): boolean {
    return this.terms.length === 0;
  }

  /** Whether it is one term, in positive atoms. */
  get isSimple(): boolean {
    return this.terms.length === 1 && this.atoms.every(({ positive }) => positive);
  }

  get isConstant(): boolean {
    return this.atoms.every(({ range, varies }) => range && !varies);
  }

  get rational(): Rational | null {
    const coefficient = this.terms[0]?.coefficient ?? Rational.ZERO;
    return this.atoms.length === 0 && coefficient instanceof Rational ? coefficient : null;
  }

  /** A positive multiple of it, in which no atom with a body has more than a fractional exponent. */
  get cleared(): Polynomial {
    const factors = this.terms.flatMap(({ monomial }) => monomial);
    const [atom] = factors.find(([{ body }, k]) => body && k.floor() !== 0n) ?? [];
    if (!atom) return this;
    const wholePower = (term: Term): number => Number(exponentOf(atom, term).floor());
    const least = Math.min(0, ...this.terms.map(wholePower));
    return this.map((term) => {
      const others = joined(term.monomial, [[atom, Rational.of(-wholePower(term))]]);
      return this.with(term.coefficient, others).times(
        (atom.body as Polynomial).toThe(wholePower(term) - least),
      );
    }).cleared;
  }
}
