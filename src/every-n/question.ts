import { LimitError } from '../basics/errors.ts';
import { asDecimal } from '../formula/decimal.ts';
import type { Environment } from '../formula/environment.ts';
import { evaluate } from '../formula/evaluator.ts';
import { judge, type Judgement, slackOf } from '../formula/judge.ts';
import { relates } from '../formula/relations.ts';
import type { Expression, Formula, Relation } from '../formula/tree.ts';
import { Enclosure } from '../numbers/enclosure.ts';
import { Interval } from '../numbers/interval.ts';
import { Rational, type Sign } from '../numbers/rational.ts';
import { enclose } from '../numbers/real.ts';
import { theLetter } from './elementary.ts';
import { signsIn, signsOf } from './expansion.ts';
import { normalise } from './normal.ts';
import { attempt, type Run, EARLIEST, settingFrom } from './setting.ts';
import { binary, literal, minus, N, substitute, unary } from './trees.ts';
import { evaluating, valueAt } from './values.ts';

/** A claim about every whole value of one letter, from `from` to `to`, that meets the conditions. */
export interface Question {
  readonly formula: Formula;
  /** The constant of the formula's O-term. If there is none, one is looked for. */
  readonly constant: Expression | null;
  readonly letter: string;
  readonly from: bigint;
  readonly to: bigint | null;
  /** Each is worth 1 or 0. */
  readonly conditions: readonly Expression[];
  /** Other letters, each of which stands for an expression in those before it. */
  readonly values: readonly { readonly name: string; readonly value: Expression }[];
}

/** That a difference, written in n alone, stands in a relation to 0. */
export interface Goal {
  readonly link: number;
  readonly difference: Expression;
  readonly relation: Relation;
}

/** Ties at values up to this are looked into by algebra. */
const LARGEST_TIE = 128n;
const WORK_PER_BLOCK = 200;

/** A part of the question, written in n alone. */
export function inN(node: Expression, { letter, values }: Question): Expression {
  const known: Record<string, Expression> = { [letter]: N };
  for (const { name, value } of values) {
    const written = attempt(() => substitute(value, known));
    if (!(written instanceof Error)) known[name] = written;
  }
  return substitute(node, known);
}

/** Each link as one goal, or as two if it allows some slack. This follows `judge`. */
export function goalsOf(question: Question): Goal[] {
  const { sides, links, remainder } = question.formula;
  return links.flatMap((relation, link): Goal[] => {
    if (relation === ',') return [];
    const less = (a: number, b: number): Expression => inN(minus(sides[a], sides[b]), question);
    const within = (gap: Expression, [below, above]: Expression[]): Goal[] => [
      ...(relation === '≥'
        ? []
        : [{ link, difference: binary('subtract', gap, above), relation: '≤' as const }]),
      ...(relation === '≤' ? [] : [{ link, difference: binary('add', gap, below), relation: '≥' as const }]),
    ];
    for (const at of [link + 1, link]) {
      const decimal = asDecimal(sides[at]);
      if (!decimal || !(relation === '≃' || decimal.number.cutShort)) continue;
      return within(less(2 * link + 1 - at, at), slackOf(decimal, relation).map(literal));
    }
    if (!remainder || link < links.length - 1) return [{ link, difference: less(link, link + 1), relation }];
    if (!question.constant) return [];
    const slack = inN(binary('multiply', question.constant, unary('abs', remainder)), question);
    return within(less(link, link + 1), [slack, slack]);
  });
}

/** What those being the possible signs of its difference says of a goal. */
export function verdictOn({ relation }: Goal, signs: readonly Sign[], run: Run): 'holds' | 'fails' | null {
  const met = signs.map((sign) => relates(Rational.of(sign), relation, Rational.ZERO, run));
  return !met.includes(false) ? 'holds' : !met.includes(true) ? 'fails' : null;
}

/** By plain interval arithmetic, which is tight where the terms of an expansion cancel, as in (n − 10⁶)². */
export function holdsThroughout(goal: Goal, a: bigint, b: bigint, run: Run): boolean {
  const block = new Enclosure((bits) => new Interval(a, b, 0).withBits(bits), 1);
  const range = attempt(() => enclose(valueAt(goal.difference, block, run, WORK_PER_BLOCK), 64, run));
  return !(range instanceof Error) && verdictOn(goal, signsIn(range), run) === 'holds';
}

/** Runs the finite evaluator, on the formula as it was typed, with the letter at n. */
function at<T>(n: bigint, question: Question, run: Run, compute: (environment: Environment) => T): T | Error {
  return attempt(() =>
    evaluating(run, (environment) => {
      environment.variables.set(question.letter, Rational.of(n));
      for (const { name, value } of question.values) {
        attempt(() => environment.variables.set(name, evaluate(value, environment)));
      }
      return compute(environment);
    }),
  );
}

export const isAdmitted = (n: bigint, question: Question, run: Run): boolean | Error =>
  question.conditions.length === 0 ||
  at(n, question, run, (environment) =>
    question.conditions.every((test) => (evaluate(test, environment) as Rational).sign() !== 0),
  );

export const judgeAt = (n: bigint, question: Question, run: Run): Judgement | Error =>
  at(n, question, run, (environment) => judge(question.formula, question.constant, environment));

/** What is known of one value: the link that fails there, or why nothing is known. */
export type Outcome = 'holds' | 'excluded' | { readonly link: number } | Error;

export function outcomeAt(n: bigint, question: Question, run: Run): Outcome {
  const admitted = isAdmitted(n, question, run);
  if (admitted !== true) return admitted || 'excluded';
  const judgement = judgeAt(n, question, run);
  if (!(judgement instanceof Error))
    return judgement.failedLink === null ? 'holds' : { link: judgement.failedLink };
  if (!(judgement instanceof LimitError) || n > LARGEST_TIE) return judgement;
  // No interval shows that ln 4 = 2 ln 2, but the normal form does.
  const unused = theLetter(settingFrom(EARLIEST, 1n, run));
  const byAlgebra = attempt(() => {
    for (const goal of goalsOf(question)) {
      const signs = signsOf(normalise(substitute(goal.difference, { n: literal(n) }), unused));
      const verdict = verdictOn(goal, signs, run);
      if (verdict !== 'holds') return verdict ? { link: goal.link } : judgement;
    }
    return 'holds';
  });
  return byAlgebra instanceof Error ? judgement : byAlgebra;
}
