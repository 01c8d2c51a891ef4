import { Rational } from '../numbers/rational.ts';
import type { BalanceStep } from './balance.ts';

export interface AveragingStep {
  /** The largest load among this round's own offline vertex and the later ones. */
  readonly maximum: Rational;
  /** The mean of the same loads. */
  readonly average: Rational;
  readonly slackness: Rational;
  /** This round's share of the slackness of earlier rounds. */
  readonly carried: Rational;
  /** average + carried, until that first reaches 1; from then on 1. */
  readonly credit: Rational;
}

/** The averaging process, run over Balance's steps on a square graph. */
export function averagingTrace(steps: readonly BalanceStep[]): AveragingStep[] {
  const n = steps.length;
  const accounts = new Array<Rational>(n).fill(Rational.ZERO);
  let ended = false;
  return steps.map(({ loads }, i) => {
    const remaining = loads.slice(i);
    const maximum = remaining.reduce((a, b) => (a.compare(b) >= 0 ? a : b));
    const average = Rational.sum(remaining).divide(Rational.of(n - i));
    const slackness = maximum.subtract(average);
    for (let j = i + 1; j < n; j++) accounts[j] = accounts[j].add(slackness.divide(Rational.of(n - i - 1)));
    const earned = average.add(accounts[i]);
    ended ||= earned.compare(Rational.ONE) >= 0;
    return { maximum, average, slackness, carried: accounts[i], credit: ended ? Rational.ONE : earned };
  });
}

export const averagingSize = (steps: readonly AveragingStep[]): Rational =>
  Rational.sum(steps.map((step) => step.credit));
