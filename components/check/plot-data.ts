import type { CompiledCheck } from '../../src/matching/compiled.ts';
import type { CheckResult, Row } from '../../src/checks/result.ts';
import { isPlottable } from '../drawing/axis.ts';
import type { ChartProps, Point, Rule } from '../drawing/chart.tsx';
import { sideName } from './wording.ts';

type Check = Pick<CompiledCheck, 'relations' | 'constantValue'>;

const FEWEST_POINTS = 3;
const MOST_POINTS_ON_A_LINE = 40;
const MOST_SERIES = 4;
/** In powers of ten. */
const WIDEST_LINEAR_AXIS = 2;
const MOST_GROWTH_PAST_CROSSING = 4;

/** Each link of a chain that is an inequality, as its larger side minus its smaller one. */
function gaps({ relations }: Check): { name: string; of(row: Row): number | null }[] {
  return relations.flatMap((relation, link) => {
    if (!'<≤>≥'.includes(relation)) return [];
    const [larger, smaller] = '>≥'.includes(relation) ? [link, link + 1] : [link + 1, link];
    const name = (side: number): string => sideName(side, relations.length + 1);
    const of = ({ sides }: Row): number | null => {
      const [a, b] = [sides[larger]?.approximate ?? null, sides[smaller]?.approximate ?? null];
      if (a === null || b === null) return null;
      // A difference this small is the rounding of doubles, and would be drawn as if it meant something.
      return Math.abs(a - b) < 1e-12 * Math.abs(a) ? 0 : a - b;
    };
    return [{ name: `${name(larger)} − ${name(smaller).toLowerCase()}`, of }];
  });
}

function bounds({ relations }: Check, constant: number): Rule[] {
  const relation = relations[relations.length - 1];
  return [
    ...(relation === '≥' ? [] : [{ y: constant, label: 'constant' }]),
    ...(relation === '≤' ? [] : [{ y: -constant, label: '− constant', below: true }]),
  ];
}

/** Leaves room outside the bounds for their labels. */
function extent(points: readonly Point[], constant: number): [number, number] {
  const values = points.map(([, y]) => y);
  return [Math.min(-1.45 * constant, ...values), Math.max(1.2 * constant, ...values)];
}

/**
 * The remainder against its constant, the room left in an inequality, or the value of an expression that claims
 * nothing. An equation has nothing to plot.
 */
export function plotOf(check: Check, rows: readonly Row[]): ChartProps | null {
  const { constantValue } = check;
  const isQuestion = check.relations.length === 0;
  const quantities = isQuestion
    ? [{ name: 'Value', of: (row: Row) => row.sides[0]?.approximate ?? null }]
    : constantValue === null
      ? gaps(check).slice(0, MOST_SERIES)
      : [{ name: 'Scaled remainder', of: (row: Row) => row.remainder?.approximate ?? null }];
  const bySize = rows.every(({ n }, index) => n !== null && n !== rows[index - 1]?.n);
  const series = quantities.map(({ name, of }) => ({
    name,
    mark: !bySize
      ? ('points' as const)
      : rows.length > MOST_POINTS_ON_A_LINE
        ? ('line' as const)
        : ('both' as const),
    points: rows.flatMap((row, index): Point[] => {
      const y = of(row);
      return y === null || !Number.isFinite(y) ? [] : [[bySize ? row.n! : index + 1, y]];
    }),
  }));
  if (!series.some(({ points }) => points.length >= FEWEST_POINTS)) return null;
  const across = bySize ? 'n' : 'instance, in the order of the table';
  return {
    label: `${series.map(({ name }) => name).join(' and ')}, against ${across}. The table gives the values.`,
    series,
    x: { label: across },
    y: constantValue ? { domain: extent(series[0].points, constantValue) } : {},
    rules: isQuestion ? [] : constantValue === null ? [{ y: 0 }] : bounds(check, constantValue),
    height: 130,
  };
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function powerOfTen(exponent: number): string {
  if (exponent > -3 && exponent < 4) return `${Number(`1e${exponent}`)}`;
  return `10${`${exponent}`.replace('-', '⁻').replace(/\d/g, (digit) => SUPERSCRIPTS[+digit])}`;
}

/**
 * The difference of the sides against a logarithmic axis, with the crossing marked. Values that outgrow the rest
 * would flatten it, so the vertical axis is then linear only near 0, and the curve ends soon after the crossing.
 */
export function differencePlot(check: Check, { decision, counterexample }: CheckResult): ChartProps | null {
  if (!decision?.curve) return null;
  const { letter, curve, trueFrom } = decision;
  const crossing = trueFrom ?? counterexample?.n;
  const all = curve.points.filter(([x, y]) => x >= 1 && isPlottable(y));
  const early = all.filter(([x]) => x <= 2 * (crossing ?? Infinity)).map(([, y]) => Math.abs(y));
  const points = all.filter(
    ([, y]) => Math.abs(y) <= Math.max(1, ...early) * 10 ** MOST_GROWTH_PAST_CROSSING,
  );
  if (points.length < FEWEST_POINTS || points.every(([, y]) => y === 0)) return null;
  // The linear part must be narrow enough for the curve to show on both sides of 0.
  const peaks = [-1, 1].map((sign) => Math.max(0, ...points.map(([, y]) => sign * y)));
  const unit = peaks.includes(0) ? 0 : Math.min(0, Math.floor(Math.log10(Math.min(...peaks))) - 1);
  const squeezed = Math.max(...peaks) > 10 ** (unit + WIDEST_LINEAR_AXIS + Number(unit < 0));
  const height = (y: number): number =>
    squeezed ? Math.sign(y) * Math.log10(1 + Math.abs(y) / 10 ** unit) : y;
  const [left, right] = [0, 1].map((offset) => sideName(curve.link + offset, check.relations.length + 1));
  const name = `${left} − ${right.toLowerCase()}`;
  const what = trueFrom === null ? 'fails at' : 'true from';
  return {
    label: `${name}, against ${letter} on a logarithmic axis.`,
    series: [{ name, mark: 'line', points: points.map(([x, y]) => [Math.log10(x), height(y)]) }],
    x: { label: `${letter}, on a logarithmic axis`, integer: true, format: powerOfTen },
    y: squeezed
      ? {
          integer: true,
          format: (y) => (y === 0 ? '0' : `${y < 0 ? '−' : ''}${powerOfTen(Math.abs(y) + unit)}`),
        }
      : {},
    rules: [
      { y: 0 },
      ...(crossing ? [{ x: Math.log10(crossing), label: `${what} ${crossing.toLocaleString('en')}` }] : []),
    ],
    height: 150,
  };
}

/** A remainder is best seen against its constant, unless it passes that only beyond the cases tried. */
export function bestPlot(check: Check, result: CheckResult): ChartProps | null {
  const { rows, counterexample } = result;
  const isInRows = !counterexample || rows.some(({ n }) => n === counterexample.n);
  const [ofRows, difference] = [plotOf(check, rows), differencePlot(check, result)];
  return check.constantValue !== null && isInRows ? (ofRows ?? difference) : (difference ?? ofRows);
}
