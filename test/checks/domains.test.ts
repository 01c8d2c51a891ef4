import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/basics/errors.ts';
import { monotoneGraph } from '../../src/graph/families.ts';
import { checkFormula, checkFormulaAsync } from '../../src/matching/check-formula.ts';
import { compileCheck } from '../../src/matching/compile.ts';
import { FAMILIES } from '../../src/matching/families.ts';
import { runCheck } from '../../src/matching/run-check.ts';

const compile = (tex, domain, where = null) => compileCheck({ tex, for: domain, where, constant: null });
const run = (tex, domain, options = {}, where = null) => runCheck(compile(tex, domain, where), options);

describe('limits', () => {
  test('a vast range is not listed before it is tried', () => {
    expect(checkFormula('n < 0', { for: 'n = 1..100000000' })).toMatchObject({
      verdict: 'fails',
      instances: 1,
    });
    expect(checkFormula('m = n', { for: 'n = 9; G in all graphs' }).verdict).toBe('fails');
  });

  test.each([
    ['m > 0', 'n = 100000; G = MonotoneG', 'built up to n = 1000'],
    ['m > 0', 'n = 9; G in normal graphs', 'built up to n = 7'],
    ['m > 0', 'n = 40; G in all graphs (2 seeded from n = 4)', 'built up to n = 12'],
    ['\\nu_f(G) = n', 'n = 1000; G = MonotoneG', '100,000 edges'],
  ])('%s for %s is undecided', (tex, domain, words) => {
    expect(checkFormula(tex, { for: domain })).toMatchObject({
      verdict: 'undecided',
      reason: expect.stringContaining(words),
    });
  });

  test.each([
    ['n > 0', 'n = 1..100000000'],
    ['i > 0', 'i = 1..10^{12}; j = 2..1'],
    ['i + j > 0', 'i = 1..99999; j = 1..99999'],
    ['m > 0', 'n = 9; G in all graphs'],
    ['m > 0', 'n = 12; G in D_n'],
    ['m > 0', 'n = 4..100000000; G in rectangular graphs'],
  ])('%s for %s runs out of steps, with or without instances', (tex, domain) => {
    expect(run(tex, domain, { steps: 20 }).reason).toContain('domain is larger');
  });

  test('a caller’s seconds end a run that has no other limit', () => {
    expect(
      checkFormula('\\gcd(n, n + 1) = 1', { for: 'n = 1..1000000000000', seconds: 0.01 }).reason,
    ).toContain('0.01 seconds');
  });

  test('an instance that is past a limit does not hide a later counterexample', () => {
    expect(run('d(10^9 [n < 3]) = 5', 'n = 1..5').counterexample.n).toBe(3);
  });

  test.each([
    ['x = 1..3..9', 'not a range'],
    ['x = 1....3', 'not a range'],
    ['x = 1..', 'not a range'],
    ['n = 1..3..9', 'cannot bind n'],
    ['n = 1..99999999999999999999', 'largest n'],
    ['n = 5; G = {1}, {2}', 'sets n'],
    ['G = {999999}', '1000 vertices'],
    ['x in 1..3', 'i = 1..n'],
    ['n = 1..4; G = MonotoneG (3 seeded from n = 2)', 'cannot be seeded'],
    ['n = 1..4; G in all graphs (0 seeded from n = 2)', 'seeded draws'],
  ])('the domain %s is refused', (domain, words) => {
    expect(() => checkFormula('1 = 1', { for: domain })).toThrow(InputError);
    expect(() => checkFormula('1 = 1', { for: domain })).toThrow(words);
  });

  test('an ellipsis is a range', () => {
    for (const dots of ['...', '…', ' .. '])
      expect(run('x > 0', `n = 1${dots}2; x = 1${dots}3`).instances).toBe(6);
  });
});

describe('what ran', () => {
  test.each([
    ['n > 4', 'n = 5…12'],
    ['n \\ne 2', 'n = 1, 3…12'],
    ['\\lfloor n/2 \\rfloor = n/2', '6 sizes from n = 2 to 12'],
  ])('the scope names the sizes that meet %s', (where, sizes) => {
    expect(run('n > 0', 'n = 1..12', {}, where).scope.split(', where')[0]).toBe(sizes);
  });

  test('each method is recorded with its sizes', () => {
    expect(run('\\rho_n(\\mathrm{Ranking}, D_n) \\le n', 'n = 6..9').methods).toMatchObject([
      { method: null, sizes: 'n = 6…7' },
      { method: 'Markov chain', sizes: 'n = 8…9' },
    ]);
  });

  test('seeded draws begin where the clause says, repeat, and are named in the scope', () => {
    const domain =
      'n = 2..5; G in all graphs (4 seeded from n = 3); \\pi in rank orders (2 seeded from n = 4)';
    const on = (options) => run('\\mu_\\pi(G) \\ge n/2', domain, { rows: 100, ...options });
    expect(on({})).toEqual(on({}));
    expect(on({})).toMatchObject({
      instances: 4 * 2 + 4 * 6 + 2 * 4 * 2,
      scope:
        'n = 2…5, all graphs to n = 2 and then 4 seeded graphs per size, every π to n = 3 and then 2 seeded rank orders per graph',
    });
    expect(on({ upTo: 2 }).scope).toBe('n = 2, all graphs, every π');
    expect(on({ graph: monotoneGraph(20) }).scope).toBe('n = 20, your graph, 2 seeded rank orders per graph');
  });

  test.each(Object.entries(FAMILIES).filter(([, { draw, hypothesis }]) => draw && hypothesis))(
    'seeded members of %s meet its hypothesis, and vary',
    (name, { hypothesis }) => {
      const { rows, verdict } = run('\\nu(G) = n', `n = 6; G in ${name} (5 seeded from n = 6)`, { rows: 5 });
      expect([verdict, rows.every(({ graph }) => hypothesis.holds(graph))]).toEqual(['holds', true]);
      expect(new Set(rows.map(({ instance }) => instance)).size).toBeGreaterThan(1);
    },
  );

  test('a range may step in fractions', () => {
    const check = compile('x < 9', 'x = -1/3..4/5');
    const { rows } = runCheck({ ...check, clauses: [{ ...check.clauses[0], parts: 4 }] }, { rows: 9 });
    expect(rows.map(({ sides }) => sides[0].approximate)).toEqual([-0.25, 0, 0.25, 0.5, 0.75]);
  });

  test('degrees count the edges from either side', () => {
    const tex = '\\sum_i \\deg(u_i) = \\sum_j |N(v_j)| = \\sum_i \\sum_j E_{i,j}';
    expect(run(tex, 'n = 1; G in rectangular graphs').verdict).toBe('holds');
    expect(run('|N(u_i)| = \\deg(v_i)', 'n = 2; G in all graphs; i in U').verdict).toBe('fails');
  });
});

describe('the library', () => {
  test('the asynchronous twin decides a linear program, and the other points to it', async () => {
    const [right, wrong] = ['\\rho_3 = 13/6', '\\rho_3 = 9/4'];
    const options = { for: 'n = 3' };
    expect(await checkFormulaAsync(right, options)).toMatchObject({ verdict: 'holds', evidence: 'numeric' });
    expect((await checkFormulaAsync(wrong, options)).verdict).toBe('fails');
    expect(checkFormula(right, options).reason).toContain('checkFormulaAsync');
  });

  test('an algorithm stands in for A', () => {
    const tex = '\\rho_n(A, G) = n';
    const onTriangles = (algorithm) =>
      checkFormula(tex, { for: 'n = 1..3; G in triangular graphs; A in greedy rules', algorithm });
    expect(onTriangles('first')).toMatchObject({
      verdict: 'holds',
      scope: expect.stringContaining('A = First'),
    });
    expect(
      onTriangles(
        () =>
          ({ exposed }) =>
            exposed.at(-1),
      ).counterexample.instance,
    ).toBe('n = 2; G = {1,2}, {2}; A = your algorithm');
    expect(() => onTriangles(() => () => 99)).toThrow(InputError);
    const adversary = { for: 'n = 1..3; A in greedy rules', algorithm: 'ranking' };
    expect(checkFormula('\\rho_n(A, G_A) \\le n', adversary).reason).toContain('deterministic');
  });

  test.each([
    [undefined, {}],
    [5, {}],
    ['1 = 1', null],
    ['1 = 1', 'n = 1..3'],
    ['1 = 1', { for: 3 }],
    ['n = O(n)', { constant: 2 }],
    ['1 = 1', { seconds: -1 }],
    ['1 = 1', { seconds: NaN }],
    ['1 = 1', { algorithm: 'ranking' }],
    ['\\rho_n(A, G) \\le n', { algorithm: 'best' }],
    ['m \\le n', { graph: { offline: 3, neighbours: [[1, 2], [2, 3], [3]] } }],
    ['m \\le n', { graph: '{1}' }],
  ])('%j with %j is bad input', async (tex, options) => {
    expect(() => checkFormula(tex, options)).toThrow(InputError);
    await expect(checkFormulaAsync(tex, options)).rejects.toThrow(InputError);
  });
});
