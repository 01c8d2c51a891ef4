import type { Counterexample, Decision, ShownValue } from '../checks/result.ts';
import type { Expression } from '../formula/tree.ts';
import { range } from '../numbers/counting.ts';
import { Enclosure } from '../numbers/enclosure.ts';
import { approximate, exactText } from '../numbers/format.ts';
import type { Real } from '../numbers/real.ts';
import { box, expOfRange, lnOfRange, logarithmOn } from './growth.ts';
import { expansionOf } from './normal.ts';
import { quotientOf } from './o-constant.ts';
import { inN, judgeAt } from './question.ts';
import { align, type Run, ifAffordable } from './setting.ts';
import { binary, spelling } from './trees.ts';
import type { Trial } from './trial.ts';
import { valueAt } from './values.ts';

const CURVE_POINTS = 32;
const WORK_PER_POINT = 3000;
const DIGITS = [10, 16, 24, 48, 72];
/** A number with more digits than this keeps so many, which leaves it in scientific notation. */
const TENS_KEPT = 100n;

/** x · 10^tens, which may be too large to write out. */
type Scaled = readonly [x: Real, tens: bigint];

/** The value at n, from an expansion. */
function estimateAt(tree: Expression, n: bigint, { found }: Trial): Scaled | null {
  const { setting } = found.find(({ setting }) => n >= setting.start && align(n, setting) === n) ?? {};
  const estimate = setting?.recall(spelling(tree), () => ifAffordable(() => expansionOf(tree, setting)));
  const unit = estimate?.largestAt(n);
  const share = unit && estimate?.rangeOn(n, n, unit);
  if (!setting || !share) return null;
  const logarithm = logarithmOn(unit, n, n, setting);
  const lnTen = setting.recall('ln 10', () => lnOfRange(box(10), setting));
  const size = logarithm.lo / lnTen.lo;
  const tens = size > -30n && size < TENS_KEPT ? 0n : size - TENS_KEPT;
  const value = share.multiply(expOfRange(logarithm.add(lnTen.scale(-tens, 1n)), setting));
  return [new Enclosure((bits) => value.withBits(bits), 1), tens];
}

function shown(scaled: Scaled | null, digits?: number): ShownValue {
  const found = scaled && ifAffordable(() => approximate(scaled[0], digits));
  if (!found) return { exact: null, decimal: 'unknown', approximate: null };
  const [x, tens] = scaled;
  const value = (found.value ?? NaN) * 10 ** Number(tens);
  return {
    exact: exactText(x),
    decimal: found.decimal.replace(/e(\d+)/g, (_, k) => `e${BigInt(k) + tens}`.replace('-', '−')),
    approximate: Number.isFinite(value) ? value : null,
  };
}

/** The sides at the first failure. Null if the finite evaluator contradicts it, which no sound run brings about. */
export function counterexampleOf(trial: Trial, run: Run): Counterexample | null {
  const { question, sweep } = trial;
  if (!sweep.first) return null;
  const { n } = sweep.first;
  const judgement = ifAffordable(() => judgeAt(n, question, run));
  const link = judgement ? judgement.failedLink : sweep.first.link;
  if (link === null) return null;
  function valueOf(tree: () => Expression, known?: Real): Scaled | null {
    const value = known ?? ifAffordable(() => valueAt(tree(), n, run));
    return value ? [value, 0n] : ifAffordable(() => estimateAt(tree(), n, trial));
  }
  const { sides, remainder } = question.formula;
  const values = sides.map((side, i) => valueOf(() => inN(side, question), judgement?.sides[i]));
  // Far out, the sides of a first counterexample agree to many digits.
  const digits = DIGITS.find((k) => shown(values[link], k).decimal !== shown(values[link + 1], k).decimal);
  return {
    instance: `${question.letter} = ${n}`,
    n: Number(n),
    graph: null,
    verdict: 'fails',
    link,
    sides: values.map((value) => shown(value, digits)),
    remainder: remainder && shown(valueOf(() => quotientOf(question))),
  };
}

/** The difference of a link's sides, to well past the value `mark` at which something happens. */
export function curveOf(link: number, mark: bigint, trial: Trial, run: Run): Decision['curve'] {
  const { question, sweep } = trial;
  const { sides } = question.formula;
  const tree = inN(binary('subtract', sides[link], sides[link + 1]), question);
  const isIdentity =
    sweep.isProof && trial.found.every(({ goal }) => goal.relation === '=') && !sweep.scanned;
  function heightAt(n: bigint): number | null {
    if (isIdentity && question.conditions.length === 0) return 0;
    const { decimal, approximate: height } = shown(estimateAt(tree, n, trial), 3);
    if (height !== null && !decimal.includes('±')) return height;
    return approximate(valueAt(tree, n, run, WORK_PER_POINT), 3).value;
  }
  const from = Math.max(1, Number(question.from));
  const to = Math.min(Number(question.to ?? Infinity), Math.max(1000, 10 * from, 10 * Number(mark)));
  const spaced = range(0, CURVE_POINTS).map((i) => Math.round(from * (to / from) ** (i / CURVE_POINTS)));
  const points = [...new Set([...spaced, Number(mark)])]
    .filter((n) => n >= from && n <= to)
    .sort((a, b) => a - b)
    .map((n) => [n, ifAffordable(() => heightAt(BigInt(n))) ?? NaN] as const)
    .filter(([, height]) => Number.isFinite(height));
  return points.length > 1 ? { link, points } : null;
}
