import type { Counterexample, Decision, ShownValue } from '../checks/result.ts';
import { showJudgement } from '../checks/rows.ts';
import type { Expression } from '../formula/tree.ts';
import { range } from '../numbers/counting.ts';
import { Enclosure } from '../numbers/enclosure.ts';
import { approximate } from '../numbers/format.ts';
import type { Interval } from '../numbers/interval.ts';
import { theLetter } from './elementary.ts';
import { Estimate, expand } from './expansion.ts';
import { box, expOfRange, lnOfRange, logarithmOn } from './growth.ts';
import { normalise } from './normal.ts';
import { quotientTree } from './o-constant.ts';
import { inN, judgeAt, type Question } from './question.ts';
import { type Context, ifAffordable, type Setting } from './setting.ts';
import { binary, spelling } from './trees.ts';
import { valueAt } from './values.ts';

const CURVE_POINTS = 40;
const WORK_PER_POINT = 5000;
const UNKNOWN: ShownValue = { exact: null, decimal: 'unknown', approximate: null };

export const estimateOf = (tree: Expression, setting: Setting): Estimate | null =>
  setting.memory.recall(`estimate ${spelling(tree)}`, () =>
    ifAffordable(() => new Estimate(expand(normalise(tree, theLetter(setting))))),
  );

/** The value at n, from an expansion, as a range and a power of ten. */
function estimateAt(tree: Expression, n: bigint, settings: readonly Setting[]): [Interval, bigint] | null {
  const setting = settings.find((setting) => n >= setting.start && setting.align(n) === n);
  const estimate = setting && estimateOf(tree, setting);
  const unit = estimate?.largestAt(n);
  const share = unit && estimate?.rangeOn(n, n, unit);
  if (!setting || !share) return null;
  const logarithm = logarithmOn(unit, n, n, setting);
  const lnTen = setting.memory.recall('ln 10', () => lnOfRange(box(10), setting));
  const tens = logarithm.lo / lnTen.lo;
  const taken = tens > -30n && tens < 30n ? 0n : tens;
  return [share.multiply(expOfRange(logarithm.add(lnTen.scale(-taken, 1n)), setting)), taken];
}

function shownFrom([range, tens]: [Interval, bigint]): ShownValue {
  const { decimal, value } = approximate(new Enclosure((bits) => range.withBits(bits), 1));
  const scaled = (value ?? NaN) * 10 ** Number(tens);
  return {
    exact: null,
    decimal: tens === 0n ? decimal : `(${decimal}) × 10^${tens}`.replace('^-', '^−'),
    approximate: Number.isFinite(scaled) ? scaled : null,
  };
}

/** The sides at a counterexample. Null if the finite evaluator contradicts it, which no sound run can bring about. */
export function showCounterexample(
  { n, link }: { n: bigint; link: number },
  question: Question,
  settings: readonly Setting[],
  context: Context,
): Counterexample | null {
  const row = { instance: `${question.letter} = ${n}`, n: Number(n), graph: null, link };
  const judgement = ifAffordable(() => judgeAt(n, question, context));
  if (judgement) {
    return judgement.failedLink === null
      ? null
      : { ...row, ...showJudgement(judgement), link: judgement.failedLink };
  }
  const shown = (tree: () => Expression): ShownValue =>
    ifAffordable(
      () => showJudgement({ sides: [valueAt(tree(), n, context)], order: null, failedLink: null }).sides[0],
    ) ??
    ifAffordable(() => {
      const estimate = estimateAt(tree(), n, settings);
      return estimate && shownFrom(estimate);
    }) ??
    UNKNOWN;
  const { sides, remainder } = question.formula;
  return {
    ...row,
    verdict: 'fails',
    sides: sides.map((side) => shown(() => inN(side, question))),
    remainder: remainder && shown(() => quotientTree(question)),
  };
}

/** The difference of a link's sides, to well past the value `mark` at which something happens. */
export function curveOf(
  link: number,
  mark: bigint,
  question: Question,
  settings: readonly Setting[],
  context: Context,
): Decision['curve'] {
  const { sides } = question.formula;
  const tree = inN(binary('subtract', sides[link], sides[link + 1]), question);
  const from = Math.max(1, Number(question.from));
  const to = Math.min(Number(question.to ?? Infinity), Math.max(1000, 10 * from, 10 * Number(mark)));
  const spaced = range(0, CURVE_POINTS).map((i) => Math.round(from * (to / from) ** (i / CURVE_POINTS)));
  function heightAt(n: bigint): number | null {
    const [estimate, tens] = estimateAt(tree, n, settings) ?? [];
    const [lo, hi] = [estimate?.lower.toNumber() ?? NaN, estimate?.upper.toNumber() ?? NaN];
    if (hi - lo <= Math.abs(hi) / 100) return ((lo + hi) / 2) * 10 ** Number(tens);
    return approximate(valueAt(tree, n, context, WORK_PER_POINT)).value;
  }
  const points = [...new Set([...spaced, Number(mark)])]
    .filter((n) => n >= from && n <= to && Number.isFinite(n))
    .sort((a, b) => a - b)
    .map((n) => [n, ifAffordable(() => heightAt(BigInt(n))) ?? NaN] as const)
    .filter(([, height]) => Number.isFinite(height));
  return points.length > 1 ? { link, points } : null;
}
