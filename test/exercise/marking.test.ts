import { describe, expect, test } from 'vitest';
import { requestFor, type Task } from '../../components/exercise/marking.ts';
import { requireSound } from '../../components/exercise/require-sound.ts';
import { runCheck } from '../../src/matching/run-check.ts';

const FORMULA: Task = { id: 'served', kind: 'formula', goal: 'K(n, n)/n!', for: 'n = 1..5', start: '' };
const REVENUE: Task = { ...FORMULA, goal: '\\mathbb{E}[\\mathrm{rev}(v_n)]', for: 'n = 1..3; G = MonotoneG' };
const GRAPH: Task = {
  id: 'coins',
  kind: 'graph',
  goal: '\\rho_3(\\mathrm{Random}, G) < \\rho_3(\\mathrm{Ranking}, G)',
  start: '{1}, {2}, {3}',
};

const mark = (task: Task, answer: string) => runCheck(requestFor(task, answer).compiled);

describe('a formula', () => {
  test.each([
    '1/n!',
    '$\\frac{1}{n!}$.',
    '(n!)^{-1}',
    '\\prod_{i=1}^{n} \\frac{1}{i}',
    '\\frac{H_n - H_{n-1}}{(n-1)!}',
    'h(n) := n!, \\quad 1/h(n)',
    '1/r \\text{ where } r = n!',
    '1/n! % = 0',
    'P = 1/n!',
    '$P(n) = \\dfrac1{n!}$',
    'K(n, n)/n! = \\prod_{i=1}^{n} 1/i = 1/n!',
    'P = 1/r \\text{ where } r = n!',
    '(n!)^(-1)',
  ])('%s is right, and only tested', (answer) => {
    expect(mark(FORMULA, answer).status).toBe('tested');
  });

  test.each([
    '= 1-1/e',
    'E[rev(v_n)] = 1-1/e',
    '\\mathbb{E}[\\mathrm{rev}(v_n)] = 1-1/e',
    'U = 1 - e^(-1) ≈ 0.63',
    '1-1/\\mathrm{e} \\approx 0.63',
    '1-e^-1',
    '1-exp(-1)',
    '1-1*e^(-1)',
  ])('%s is read as its exact expression', (answer) => {
    expect(mark(REVENUE, answer).verdict).toBe('holds');
  });

  test.each(['1-1/e = 1/2', 'R = 0.63 \\approx 1-1/e', '1-e^(-2)'])('%s is still wrong', (answer) => {
    expect(mark(REVENUE, answer).verdict).toBe('fails');
  });

  test('with a fault after its name is refused at the place of the fault', () => {
    expect(() => requestFor(FORMULA, 'P = 1/N!')).toThrow(expect.objectContaining({ start: 6 }));
  });

  test.each([
    ['1/N!', 0],
    ['1/n(n-1)!', 2],
  ])('%s is offered only readings that could be marked', (answer, length) => {
    expect(() => requestFor(FORMULA, answer)).toThrow(
      expect.objectContaining({ choices: expect.objectContaining({ length }) }),
    );
  });

  test('that is wrong gets its first counterexample', () => {
    const { counterexample } = mark(FORMULA, '1/n');
    expect(counterexample).toMatchObject({ n: 3, sides: [{ exact: '1/6' }, { exact: '1/3' }] });
  });

  test('that is undefined somewhere is not right', () => {
    expect(mark(FORMULA, '\\frac{n-1}{(n-1)\\,n!}').status).toBe('undecided');
  });

  test.each([
    ['K(n, n)/n!', /asks you to work out/],
    ['\\kappa(n, n)', /asks you to work out/],
    ['h(n) := \\kappa(n, n), \\quad h(n)', /asks you to work out/],
    ['1/n \\text{ for } n \\le 2', /whole question/],
    ['1/n! + 0 x, \\quad 0 \\le x \\le 1', /whole question/],
    ['P = K(n, n)/n!', /asks you to work out/],
    ['1/n * 1/(n-1)!', /unclear/],
    ['P <= 1/n!', /two signs/],
    ['0 \\le 1/n!', /no inequality/],
  ])('%s is refused', (answer, reason) => {
    expect(() => requestFor(FORMULA, answer)).toThrow(reason);
  });

  test('may not use even a plain sequence if that is the question', () => {
    expect(() => requestFor({ ...FORMULA, goal: 'd(n)' }, 'd(n)')).toThrow(/asks you to work out/);
  });
});

describe('the build', () => {
  test('accepts a right solution and a wrong answer', async () => {
    await expect(requireSound(GRAPH, '{1,3}, {2,3}, {3}', GRAPH.start)).resolves.toBeUndefined();
  });

  test.each([
    [FORMULA, '1/n', '1/n', /"served", mend the attribute "answer"/],
    [FORMULA, '1/n!', '1/n!', /attribute "wrong"/],
    [FORMULA, '1/n!', '1/(', /attribute "wrong"/],
    [GRAPH, '{2,3}, {1,3}, {3}', GRAPH.start, /contain the diagonal/],
  ])('refuses an unsound exercise: %#', async (task, right, wrong, message) => {
    await expect(requireSound(task, right, wrong)).rejects.toThrow(message);
  });
});
