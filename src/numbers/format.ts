import { refine } from './decide.ts';
import { EFraction, type EPolynomial } from './e-fraction.ts';
import { LimitError } from '../basics/errors.ts';
import { absolute } from './integers.ts';
import type { Interval } from './interval.ts';
import { Rational } from './rational.ts';
import { enclose, type Real } from './real.ts';
import { Work } from './work.ts';

const LONGEST_INTEGER = 48;
const USUAL_DIGITS = 10;
const DISPLAY_WORK = 100_000;

function integerText(a: bigint): string {
  const digits = absolute(a).toString();
  if (digits.length <= LONGEST_INTEGER) return digits;
  return `${digits.slice(0, 12)}…(${digits.length - 24} digits)…${digits.slice(-12)}`;
}

function termText(power: number, root: number, { numerator, denominator }: Rational): string {
  const exponent = Rational.of(Math.abs(power), root);
  const e = !exponent.isInteger() ? `e^(${exponent})` : exponent.equals(Rational.ONE) ? 'e' : `e^${exponent}`;
  const factor = (a: bigint): string => (absolute(a) === 1n ? e : integerText(a) + e);
  const top = power > 0 ? factor(numerator) : integerText(numerator);
  if (power < 0) return denominator === 1n ? `${top}/${e}` : `${top}/(${factor(denominator)})`;
  return denominator === 1n ? top : `${top}/${integerText(denominator)}`;
}

function polynomialText(p: EPolynomial, root: number = 1): string {
  const terms = [...p].sort(([i], [j]) => j - i);
  const text = terms.map(([power, c]) => `${c.sign() < 0 ? '−' : '+'} ${termText(power, root, c)}`).join(' ');
  return text.replace(/^\+ /, '').replace(/^− /, '−');
}

/** The exact value for a reader, with the middle of very long integers left out; null if there is none. */
export function exactText(x: Real): string | null {
  if (x instanceof Rational) return polynomialText(new Map([[0, x]]));
  if (!(x instanceof EFraction)) return null;
  return x.bottom.size === 1
    ? polynomialText(x.top, x.root)
    : `(${polynomialText(x.top, x.root)})/(${polynomialText(x.bottom, x.root)})`;
}

/** x rounded to that many significant digits, in scientific notation when very large or small. */
export function decimalText(x: Rational, digits: number = USUAL_DIGITS): string {
  if (x.sign() === 0) return '0';
  const p = absolute(x.numerator);
  const q = x.denominator;
  const scaled = (exponent: number): bigint => {
    const shift = digits - 1 - exponent;
    const [top, bottom] = shift >= 0 ? [p * 10n ** BigInt(shift), q] : [p, q * 10n ** BigInt(-shift)];
    return (2n * top + bottom) / (2n * bottom);
  };
  let exponent = p.toString().length - q.toString().length - 1;
  while (scaled(exponent) >= 10n ** BigInt(digits)) exponent++;
  const figures = scaled(exponent).toString();
  const scientific = exponent < -5 || exponent >= digits;
  const whole = scientific ? 1 : Math.max(1, exponent + 1);
  const padded = scientific || exponent >= 0 ? figures : '0'.repeat(-exponent) + figures;
  const mantissa = `${padded.slice(0, whole)}.${padded.slice(whole)}`.replace(/\.?0*$/, '');
  return `${x.sign() < 0 ? '-' : ''}${mantissa}${scientific ? `e${exponent}` : ''}`.replaceAll('-', '−');
}

const middle = ({ lo, hi, bits }: Interval): Rational => Rational.of(lo + hi, 2n << BigInt(bits));

function narrowed(x: Real, digits: number): Interval | null {
  const bits = BigInt(Math.round(Math.min(5.6 * digits, 3.4 * digits + 22)));
  try {
    return refine(x, new Work(DISPLAY_WORK), (it) => ((it.hi - it.lo) << bits < absolute(it.lo) ? it : null));
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}

/** x in decimals, with its radius where it cannot be narrowed to the digits shown. */
export function approximate(
  x: Real,
  digits: number = USUAL_DIGITS,
): { decimal: string; value: number | null } {
  const shown = (centre: Rational, radius: string = ''): { decimal: string; value: number | null } => {
    const value = centre.toNumber();
    return { decimal: decimalText(centre, digits) + radius, value: Number.isFinite(value) ? value : null };
  };
  if (x instanceof Rational) return shown(x);
  const narrow = narrowed(x, digits);
  if (narrow) return shown(middle(narrow));
  const wide = enclose(x, 128, new Work(DISPLAY_WORK));
  if (!wide) return { decimal: 'unknown', value: null };
  const radius = wide.upper.subtract(middle(wide));
  return shown(middle(wide), ` ± ${decimalText(radius, 2)}`);
}
