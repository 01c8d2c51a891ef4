import { expect, test } from 'vitest';
import { differencePlot, plotOf } from '../../components/check/plot-data.ts';
import { checkFormula } from '../../src/matching/check-formula.ts';
import { compileCheck } from '../../src/matching/compile.ts';
import { runCheck } from '../../src/matching/run-check.ts';

function plot(tex: string, domain = 'n = 2..4', constant: string | null = null) {
  const compiled = compileCheck({ tex, for: domain, where: null, constant });
  return plotOf(compiled, runCheck(compiled, { rows: 100 }).rows);
}

test('an inequality shows its room, whichever way it points', () => {
  const room = [
    [2, 2],
    [3, 6],
    [4, 12],
  ];
  expect(plot('n \\le n^2').series).toMatchObject([{ name: 'Right side − left side', points: room }]);
  expect(plot('n^2 > n').series).toMatchObject([{ name: 'Left side − right side', points: room }]);
});

test('several instances of one size are plotted in order, as points', () => {
  expect(plot('i \\le n', 'n = 1..2; i = 1..n').series).toMatchObject([
    {
      mark: 'points',
      points: [
        [1, 0],
        [2, 1],
        [3, 0],
      ],
    },
  ]);
});

test('an O-term shows its remainder between the bounds that the relation sets', () => {
  const both = plot('n + \\frac{1}{2n} = n + O(1/n)', 'n = 2..4', '3/4');
  expect(both.series[0].points.map(([, y]) => y)).toEqual([0.5, 0.5, 0.5]);
  expect(both.rules).toMatchObject([{ y: 0.75 }, { y: -0.75 }]);
  expect(plot('n \\le n + O(1)', 'n = 2..4', '2').rules).toMatchObject([{ y: 2 }]);
});

test('there is no plot of an equation, or of values past the range of a double', () => {
  expect(plot('2n = n + n')).toBeNull();
  expect(plot('n \\le n!', 'n = 200..210')).toBeNull();
});

test.each([String.raw`\sum_{k=1}^{n} \frac{1}{k^2} < 1.6449`, '(1 + 1/n)^n < 2.718', 'H_n < 6', 'H_n < 20'])(
  'the plot of %s can be seen on both sides of 0',
  (claim) => {
    const { series } = differencePlot({ relations: ['<'], constantValue: null }, checkFormula(claim));
    const heights = series[0].points.map(([, y]) => y);
    const [low, high] = [Math.min(...heights), Math.max(...heights)];
    expect(Math.min(-low, high) / (high - low)).toBeGreaterThan(0.05);
  },
);
