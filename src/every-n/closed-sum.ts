import { type Expression, mentions, nodesOf } from '../formula/tree.ts';
import { range } from '../numbers/counting.ts';
import { Rational } from '../numbers/rational.ts';
import { multiply, subtract } from '../numbers/real.ts';
import type { Work } from '../numbers/work.ts';
import { theLetter } from './elementary.ts';
import type { Polynomial } from './polynomial.ts';
import { attempt, type Run, EARLIEST, inEachClass, type Lemma, refuse } from './setting.ts';
import { binary, foldOf, literal, N, spelling, symbol, unary } from './trees.ts';
import { valueAt } from './values.ts';

/** The normal form of a tree, with that value for n. It is handed in, as it calls on sums in its turn. */
export type Normalise = (node: Expression, n: Polynomial) => Polynomial;

/** A sum up to n, and a formula that equals it for every n ≥ `from`. */
export interface ClosedSum extends Lemma {
  readonly sides: readonly [Expression, Expression];
  readonly from: bigint;
}

const SPARE_EQUATIONS = 3;

/** Weights on the other columns that give the last, by Gaussian elimination. */
function solve(rows: Rational[][], work: Work): Rational[] | null {
  const last = rows[0].length - 1;
  const pivots: number[] = [];
  const pivotOf = (column: number): number =>
    rows.findIndex((row, i) => !pivots.includes(i) && row[column].sign());
  for (let column = 0; column < last; column++) {
    const at = pivotOf(column);
    pivots.push(at);
    if (at < 0) continue;
    const pivot = rows[at].map((x) => x.divide(rows[at][column]));
    const reduced = (row: Rational[]): Rational[] =>
      row.map((x, i) =>
        i < column ? x : (subtract(x, multiply(row[column], pivot[i], work), work) as Rational),
      );
    rows = rows.map((row, i) => (i === at ? pivot : reduced(row)));
  }
  return pivotOf(last) < 0 ? pivots.map((at) => rows[at]?.[last] ?? Rational.ZERO) : null;
}

function combination(weights: readonly Rational[], basis: readonly Expression[][]): Expression {
  const terms = basis.flatMap((factors, i) => {
    const size = weights[i].multiply(Rational.of(weights[i].sign()));
    const all = size.equals(Rational.ONE) && factors.length > 0 ? factors : [literal(size), ...factors];
    return size.sign()
      ? { sign: weights[i].sign(), term: all.reduce((a, b) => binary('multiply', a, b)) }
      : [];
  });
  const [first = { sign: 1, term: literal(0) }, ...others] = terms.reverse();
  return others.reduce(
    (total, { sign, term }) => binary(sign > 0 ? 'add' : 'subtract', total, term),
    first.sign > 0 ? first.term : unary('negate', first.term),
  );
}

/** The sequences that a guess may use besides the term itself, in the order in which they are tried. */
function companions(term: Expression, { definitions }: Run): Expression[][] {
  const overFactorial = (x: Expression): Expression => binary('divide', x, unary('factorial', N));
  const known = [...definitions].flatMap(([id, { kind }]) => {
    if (kind === 'harmonic') return [[symbol(id, N)]];
    return kind === 'derangements'
      ? [[symbol(id, N), binary('power', literal(-1), N)].map(overFactorial)]
      : [];
  });
  const exponentials = nodesOf(term)
    .filter((node) => node.kind === 'binary' && node.operator === 'power' && mentions(node.operands[1], 'n'))
    .map((node) => [node, binary('divide', literal(1), node)]);
  return [[], ...exponentials.slice(0, 1), ...known];
}

/** The formula is only fitted to the first values. What makes it true is the induction that follows. */
function find(term: Expression, first: bigint, run: Run, normalise: Normalise): ClosedSum {
  const from = first > 1n ? first : 1n;
  const total = foldOf('add', term, first, N);
  function fractionAt(node: Expression, n: bigint): Rational {
    const value = run.recall(`${spelling(node)} at ${n}`, () => valueAt(node, n, run));
    return value instanceof Rational ? value : refuse('a term is irrational');
  }
  const powerOfN = (k: number): Expression[] =>
    k === 0 ? [] : [k === 1 ? N : binary('power', N, literal(k))];
  for (const others of companions(term, run)) {
    const basis = [
      ...range(0, others.length > 0 ? 3 : 7).map(powerOfN),
      ...[...others, term].flatMap((factor) => range(0, 3).map((k) => [...powerOfN(k), factor])),
    ];
    const rows = range(0, basis.length + SPARE_EQUATIONS).map((i) =>
      [...basis, [total]].map((factors) =>
        factors.reduce((x, factor) => x.multiply(fractionAt(factor, from + BigInt(i))), Rational.ONE),
      ),
    );
    const weights = solve(rows, run);
    if (!weights) continue;
    const formula = combination(weights, basis);
    const starts = inEachClass(run, from + 1n, (setting) => {
      const n = theLetter(setting);
      const gap = normalise(formula, n)
        .minus(normalise(formula, n.minus(1)))
        .minus(normalise(term, n));
      return gap.cleared.isZero && setting.start < from + 8n * EARLIEST
        ? setting.start
        : refuse('the guess is wrong');
    });
    for (let n = from; starts.some((start) => n < start); n++) {
      if (!fractionAt(formula, n).equals(fractionAt(total, n))) refuse('the guess is wrong');
    }
    const text =
      'This sum has a closed form, by induction: the first values agree, and both sides rise by the same term.';
    return { text, sides: [total, formula], from };
  }
  return refuse('no guess fits');
}

export const closedSum = (
  term: Expression,
  first: bigint,
  run: Run,
  normalise: Normalise,
): ClosedSum | Error =>
  run.recall(`closed sum ${first} ${spelling(term)}`, () => attempt(() => find(term, first, run, normalise)));
