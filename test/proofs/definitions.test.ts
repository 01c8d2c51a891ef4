// The Lean definitions and the printer against the TypeScript module, which shares no code with them.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { LEAN_FOLDER } from '../../src/catalogue/lean-record.ts';
import { LEAN_FAMILIES } from '../../src/formal/statement.ts';
import { TermPrinter } from '../../src/formal/term.ts';
import { containsDiagonal } from '../../src/analysis/proofs/normal-form.ts';
import { rectangularGraphs } from '../../src/graph/enumeration.ts';
import { compileCheck } from '../../src/matching/compile.ts';
import { FAMILIES, matchingNumber } from '../../src/matching/families.ts';
import { runCheck } from '../../src/matching/run-check.ts';
import { symbolById, SYMBOLS } from '../../src/matching/symbols/index.ts';
import { seededRandom } from '../../src/numbers/random.ts';
import { runLean } from './lean.ts';

/** Lean's answer to each question, in one run. Lean compiles each, which costs more than to answer it. */
function answersTo(questions: string[]) {
  const opening = ['import Feige.Definitions', 'open Feige', 'set_option linter.unusedVariables false'];
  const lines = questions.map((question) => `#eval IO.println (${question})`);
  return runLean(LEAN_FOLDER, [...opening, ...lines].join('\n'))
    .trim()
    .split('\n');
}

/** Graphs as a Lean term. Lean reads a string far faster than a long list of numerals. */
function listOf(graphs) {
  const rowsOf = (graph) => graph.neighbours.map((row) => [...row].map((v) => v + 1).join(' ')).join(',');
  const split = (name: string, separator: string) => `(${name}.splitOn "${separator}")`;
  const numbers = `${split('row', ' ')}.filterMap String.toNat?`;
  const text = `"${graphs.map(rowsOf).join(';')}"`;
  return `(${split(text, ';')}.map fun rows => ${split('rows', ',')}.map fun row => ${numbers})`;
}

/** The values of a term by the module, at each size or on each graph, and the same question for Lean. */
function bothWays(tex: string, { sizes = [], graphs = null }, indices: string[] = []) {
  const runs = (graphs ?? sizes).map((instance) => {
    const n = graphs ? instance.offline : instance;
    const clauses = [
      `n = ${n}..${n}`,
      ...(graphs ? ['G in all graphs'] : []),
      ...indices.map((i) => `${i} = 1..n`),
    ];
    const compiled = compileCheck({
      tex: `${tex} = ${tex}`,
      for: clauses.join('; '),
      where: null,
      constant: null,
    });
    const { rows, verdict } = runCheck(compiled, { graph: graphs ? instance : undefined, rows: 100 });
    expect(verdict).toBe('holds');
    return { compiled, values: rows.map(({ sides }) => sides[0].exact.replace('−', '-')) };
  });
  const { formula, symbols } = runs[0].compiled;
  const instances = graphs
    ? `${listOf(graphs)}.flatMap fun G => let n := G.length;`
    : `[${sizes}].flatMap fun (n : Nat) =>`;
  const loops = indices.map((i) => `(fromTo 1 n).flatMap fun ${i} => `).join('');
  return {
    question: `${instances} ${loops}[${new TermPrinter().rational(formula.sides[0])}]`,
    answer: `[${runs.flatMap(({ values }) => values).join(', ')}]`,
    symbols,
  };
}

function expectAgreement(cases) {
  const answers = answersTo(cases.map(({ question }) => question));
  expect(cases.map(({ question }, i) => [question, answers[i]])).toEqual(
    cases.map(({ question, answer }) => [question, answer]),
  );
}

const random = seededRandom(1812);
const drawn = (family: string, sizes: number[]) => sizes.map((n) => FAMILIES[family].draw(n, random));

test('every definition with a value gives the same fractions as the module', () => {
  const onAny = ['\\rho_n(\\mathrm{Ranking}, G)', 'm', "m(G')", '\\beta'];
  const onSizes = [
    '\\rho_n(\\mathrm{Ranking}, D_n)',
    '\\rho_{f,n}(\\mathrm{Balance}, D_n)',
    'd(n+1)',
    'H_n',
    "m'(\\mathrm{MonotoneG})",
  ];
  const any = { graphs: drawn('all graphs', [2, 3, 3, 4, 4, 4, 5, 5, 5, 6, 6, 6]) };
  const triangular = { graphs: drawn('triangular graphs', [3, 4, 4, 5, 5, 6, 6, 7]) };
  const cases = [
    ...onSizes.map((tex) => bothWays(tex, { sizes: [1, 2, 3, 4, 5] })),
    ...onAny.map((tex) => bothWays(tex, any)),
    bothWays('m_i(j)', any, ['i', 'j']),
    bothWays("m'", triangular),
    ...['s(i)', 'C_i', "m'_i(i)"].map((tex) => bothWays(tex, triangular, ['i'])),
  ];
  expectAgreement(cases);
  const tried = new Set(cases.flatMap(({ symbols }) => symbols.map((id) => symbolById(id).lean)));
  const untried = SYMBOLS.filter(({ lean }) => lean && !/\bx\b/.test(lean) && !tried.has(lean));
  expect(untried.map(({ id }) => id)).toEqual([]);
});

test('the families have the same members', () => {
  const graphs = [
    ...[...rectangularGraphs(3, 3)].filter((graph, index) => containsDiagonal(graph) || index % 8 === 0),
    ...['all graphs', 'triangular graphs', 'ordered graphs', 'normal graphs'].flatMap((family) =>
      drawn(family, [4, 4, 4, 5, 5, 5]),
    ),
  ];
  const belongs = (family: string, graph) =>
    family === 'G_n' ? matchingNumber(graph) === graph.offline : FAMILIES[family].hypothesis.holds(graph);
  const answers = answersTo(
    Object.values(LEAN_FAMILIES).map(
      (name) => `${listOf(graphs)}.map fun (G : Graph) => decide (${name} G.length G)`,
    ),
  );
  expect(answers).toEqual(
    Object.keys(LEAN_FAMILIES).map(
      (family) => `[${graphs.map((graph) => belongs(family, graph)).join(', ')}]`,
    ),
  );
  for (const answer of answers) expect(answer).toMatch(/true.*false|false.*true/);
});

test('a printed term has the value of the formula, whatever its brackets, differences and quotients', async () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3, depthSize: 'xlarge' },
      fc.constantFrom(
        '1',
        '2',
        '7',
        'n',
        'n!',
        '(n+1)!',
        'd(n)',
        'H_{2n}',
        '\\sum_{i=2}^{n} \\frac{1-i}{n+i}',
      ),
      fc
        .tuple(tie('term'), fc.constantFrom('+', '-', '\\cdot'), tie('term'))
        .map(([a, sign, b]) => `(${a}) ${sign} (${b})`),
      fc.tuple(tie('term'), tie('term')).map(([a, b]) => `\\frac{${a}}{1 + (${b}) \\cdot (${b})}`),
    ),
  }));
  expectAgreement((await fc.sample(term, 20)).map((tex) => bothWays(tex, { sizes: [1, 3] })));
});
