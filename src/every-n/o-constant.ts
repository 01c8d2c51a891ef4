import { UndefinedError } from '../basics/errors.ts';
import type { Expression } from '../formula/tree.ts';
import { approximate } from '../numbers/format.ts';
import { Rational } from '../numbers/rational.ts';
import type { Expansion } from './expansion.ts';
import { compare } from './growth.ts';
import { expansionOf } from './normal.ts';
import { inN, type Question } from './question.ts';
import { attempt, type Run, ifAffordable, inEachClass } from './setting.ts';
import { binary, literal, minus, unary } from './trees.ts';
import { type Trial, tryOut } from './trial.ts';
import { valueAt } from './values.ts';

const SAMPLES = 32n;
/** What the largest quotient seen is multiplied by, to give the constants that are tried in turn. */
const MARGINS = [1, 10, 1e6];

/** The remainder divided by what stands inside O(·). */
export function quotientOf(question: Question): Expression {
  const { sides, remainder } = question.formula;
  const [left, right] = sides.slice(-2);
  return inN(binary('divide', minus(left, right), unary('abs', remainder as Expression)), question);
}

/** The next number of one significant digit. */
function roundedUp(x: number): Expression {
  if (!(x > 1e-100 && x < 1e100)) return literal(1);
  const exponent = Math.floor(Math.log10(x));
  const digit = Rational.of(Math.floor(x / 10 ** exponent) + 1);
  return literal(Rational.of(10).power(exponent).multiply(digit));
}

/** `unbounded` is certain. `largest` is only a guess, for a sweep to try. */
function study(question: Question, run: Run): { from: bigint; largest: number; unbounded?: Expansion } {
  const quotient = quotientOf(question);
  const relation = question.formula.links.at(-1);
  const excess = (x: number): number => (relation === '≤' ? x : relation === '≥' ? -x : Math.abs(x));
  const estimates = inEachClass(run, question.from, (setting) => expansionOf(quotient, setting));
  let [from, largest] = [question.from, 0];
  for (let n = from; n < question.from + SAMPLES; n++) {
    const value = attempt(() => approximate(valueAt(quotient, n, run)).value);
    // O(ln n) can bound nothing at n = 1, and nobody means it to.
    if (value instanceof UndefinedError) from = n + 1n;
    else if (typeof value === 'number') largest = Math.max(largest, excess(value));
  }
  for (const { monomial, range } of estimates.flatMap(({ parts }) => parts)) {
    if (monomial.length > 0) continue;
    largest = Math.max(largest, excess(range.lower.toNumber()), excess(range.upper.toNumber()));
  }
  const passesAll = ({ parts, finalSigns }: Expansion): boolean =>
    finalSigns.every((sign) => excess(sign) > 0) && compare(parts[0].monomial, []) > 0;
  // Under conditions, the values at which it grows might all be excluded.
  const takesAll = question.conditions.length === 0 && question.to === null;
  return { from, largest, unbounded: takesAll ? estimates.find(passesAll) : undefined };
}

/** Finds a constant for a bare O-term. If none can exist, the trial shows where one is passed. */
export function tryConstants(question: Question, run: Run): Trial & { unbounded?: Expansion } {
  const studied = ifAffordable(() => study(question, run));
  if (studied) {
    const { from, largest, unbounded } = studied;
    for (const margin of unbounded ? [2] : MARGINS) {
      const trial = tryOut({ ...question, constant: roundedUp(margin * (largest || 1)), from }, run, false);
      if (unbounded || trial.sweep.first?.link !== question.formula.links.length - 1)
        return { ...trial, unbounded };
    }
  }
  const trial = tryOut(question, run, false);
  trial.sweep.giveUp(question.from, 'no constant for its O-term was found, and none was ruled out');
  return trial;
}
