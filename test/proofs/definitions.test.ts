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

const listOf = (graph) => JSON.stringify(graph.neighbours.map((row) => [...row].map((v) => v + 1)));

/** Lean's answer to each question, in one run. */
function answersTo(questions: string[]) {
  const lines = questions.map((question) => `#eval IO.println (${question})`);
  return runLean(
    LEAN_FOLDER,
    ['import Feige.Definitions', 'open Feige', 'set_option linter.unusedVariables false', ...lines].join(
      '\n',
    ),
  )
    .trim()
    .split('\n');
}

/** The values of a term on each instance, by the module, and the question that asks Lean for the same. */
function bothWays(tex: string, n: number, graph?, indices: string[] = []) {
  const clauses = [
    `n = ${n}..${n}`,
    ...(graph ? ['G in all graphs'] : []),
    ...indices.map((i) => `${i} = 1..n`),
  ];
  const compiled = compileCheck({
    tex: `${tex} = ${tex}`,
    for: clauses.join('; '),
    where: null,
    constant: null,
  });
  const { rows, verdict } = runCheck(compiled, { graph, rows: 100 });
  const term = `[toString ${new TermPrinter().rational(compiled.formula.sides[0])}]`;
  const loops = indices.map((i) => `(fromTo 1 n).flatMap fun ${i} => `).join('');
  return {
    verdict,
    question: `let n : Nat := ${n}; let G : Graph := ${graph ? listOf(graph) : '[]'}; ${loops}${term}`,
    answer: `[${rows.map(({ sides }) => sides[0].exact.replace('−', '-')).join(', ')}]`,
    symbols: compiled.symbols,
  };
}

function expectAgreement(cases) {
  expect(cases.map(({ verdict }) => verdict)).toEqual(cases.map(() => 'holds'));
  const answers = answersTo(cases.map(({ question }) => question));
  expect(cases.map(({ question }, i) => [question, answers[i]])).toEqual(
    cases.map(({ question, answer }) => [question, answer]),
  );
}

const random = seededRandom(1812);
const drawn = (family: string, sizes: number[]) => sizes.map((n) => [n, FAMILIES[family].draw(n, random)]);

test('every definition with a value gives the same fractions as the module', () => {
  const onAny = ['\\rho_n(\\mathrm{Ranking}, G)', 'm', "m(G')", '\\beta'];
  const onSizes = [
    '\\rho_n(\\mathrm{Ranking}, D_n)',
    '\\rho_{f,n}(\\mathrm{Balance}, D_n)',
    'd(n+1)',
    'H_n',
    "m'(\\mathrm{MonotoneG})",
  ];
  const cases = [
    ...[1, 2, 3, 4, 5].flatMap((n) => onSizes.map((tex) => bothWays(tex, n))),
    ...drawn('all graphs', [2, 3, 3, 4, 4, 4, 5, 5, 5, 6, 6, 6]).flatMap(([n, graph]) => [
      ...onAny.map((tex) => bothWays(tex, n, graph)),
      bothWays('m_i(j)', n, graph, ['i', 'j']),
    ]),
    ...drawn('triangular graphs', [3, 4, 4, 5, 5, 6, 6, 7]).flatMap(([n, graph]) => [
      bothWays("m'", n, graph),
      ...['s(i)', 'C_i', "m'_i(i)"].map((tex) => bothWays(tex, n, graph, ['i'])),
    ]),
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
      drawn(family, [4, 4, 4, 5, 5, 5]).map(([, graph]) => graph),
    ),
  ];
  const belongs = (family: string, graph) =>
    family === 'G_n' ? matchingNumber(graph) === graph.offline : FAMILIES[family].hypothesis.holds(graph);
  const lists = graphs.map((graph) => listOf(graph)).join(', ');
  const answers = answersTo(
    Object.values(LEAN_FAMILIES).map(
      (name) => `[${lists}].map fun (G : Graph) => decide (${name} G.length G)`,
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
  expectAgreement((await fc.sample(term, 40)).map((tex) => bothWays(tex, 3)));
});
