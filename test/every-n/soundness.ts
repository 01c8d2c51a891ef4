// Two properties of the procedure. Each takes it as an argument, so that a sabotaged copy can be tried too.
import * as fc from 'fast-check';
import { evaluate } from '../../src/formula/evaluator.ts';
import { parseExpression } from '../../src/formula/parse.ts';
import { compileCheck } from '../../src/matching/compile.ts';
import { definitionsOf } from '../../src/matching/decide-check.ts';
import { runCheck } from '../../src/matching/run-check.ts';
import { VOCABULARY } from '../../src/matching/vocabulary.ts';
import { harmonic } from '../../src/numbers/counting.ts';
import { approximate } from '../../src/numbers/format.ts';
import { Rational } from '../../src/numbers/rational.ts';
import { enclose } from '../../src/numbers/real.ts';
import { subfactorial } from '../../src/numbers/whole-functions.ts';
import { Work } from '../../src/numbers/work.ts';

const tex = String.raw;
const definitions = definitionsOf([]);

export async function procedureIn(folder: string) {
  const procedure = {};
  // One at a time. Asked for twice at once, Vite may run a file twice, and its errors then have two classes.
  for (const name of ['decide', 'normal', 'setting', 'trees'])
    Object.assign(procedure, await import(`${folder}/${name}.ts`));
  return procedure;
}

const small = fc.integer({ min: 1, max: 5 });

/** Positive from n = 1 on, and between them they reach every kind of expansion. */
const factor = fc.oneof(
  ...[
    (a, b) => `(${a} n + ${b})`,
    (a, b) => tex`\sqrt{n^2 + ${a} n + ${b}}`,
    (a, b) => tex`\ln(${a} n + ${b})`,
    (a, b) => `H_{${a} n + ${b - 1}}`,
    (a) => tex`\ln((${a} n)! \cdot 2)`,
    (a) => tex`(${a} + d(n) - \frac{n!}{e})`,
    (a, b) => tex`(1 + \frac{${a}}{n + ${b}})^{n}`,
    (a, b) => tex`\frac{1.0${a}^n}{n^${b}}`,
    (a) => tex`\frac{n!\,e^n}{n^{n + ${a}}}`,
    (a) => tex`\frac{d(n + ${a + 1})}{n!}`,
    (a, b) => tex`(\lfloor \frac{${a} n}{${b}} \rfloor + 1)`,
    (a, b) => tex`(\lceil \frac{${a} n}{e} \rceil + ${b})`,
    (a, b) => `(n + ${a + b} + ${a} (-1)^n)`,
    (a, b) => tex`(\sum_{k=1}^{n} \frac{${a}}{k^2 + ${b}})`,
    (a, b) => tex`(\prod_{k=1}^{n} \frac{${a + 1} k + ${b}}{${a + 1} k})`,
    (a, b) => tex`\max(n, ${10 * a + b})`,
  ].map((write) => fc.tuple(small, small).map(([a, b]) => `{${write(a, b)}}`)),
);

const term = fc.oneof(
  factor,
  fc.tuple(factor, fc.constantFrom('+', '-', '\\cdot'), factor).map((parts) => parts.join(' ')),
  fc.tuple(factor, factor).map(([a, b]) => tex`\frac{${a}}{${b}}`),
);

const treeOf = (text: string) => parseExpression(text, VOCABULARY, ['n']);

/** By the finite evaluator, with H and d summed exactly, so that no series is shared with the procedure. */
function exactValue(text: string, n: bigint) {
  const work = new Work(Infinity);
  const environment = {
    variables: new Map([['n', Rational.of(n)]]),
    work,
    symbol({ id, operands }) {
      const index = evaluate(operands[0], environment);
      return id === 'harmonic' ? harmonic(index.toNumber()) : subfactorial(index, work);
    },
  };
  return evaluate(treeOf(text), environment);
}

/** An expansion holds the exact value, at its threshold and far past it. `seen` gets each that was compared. */
export const expansionsEnclose = (procedure, seen: string[] = []) =>
  fc.property(term, (text) => {
    const { N, Run, align, expansionOf, ifAffordable, inEachClass, substitute } = procedure;
    const run = new Run(definitions, 2e6);
    const tree = substitute(treeOf(text), { n: N });
    const estimates = ifAffordable(() => inEachClass(run, 1n, (setting) => expansionOf(tree, setting)));
    run.limit = Infinity;
    if (!estimates || estimates.some(({ setting }) => setting.start > 128n)) return true;
    seen.push(text);
    return estimates.every((estimate) =>
      [1n, 3n, 20n].every((times) => {
        const n = align(times * estimate.setting.start, estimate.setting);
        const bounds = estimate.rangeOn(n, n);
        // It gives no range that is too large to write down.
        if (!bounds) return true;
        // In d(n) − n!/e, about n log n bits cancel.
        const bits = bounds.bits + (text.includes('d(n)') ? 12 * Number(n) : 0);
        const value = enclose(exactValue(text, n), bits, new Work(Infinity)).withBits(bounds.bits);
        return bounds.lo <= value.hi && value.lo <= bounds.hi;
      }),
    );
  });

const LAST_TRIED = 120;

/** A term against its own value at some n, moved in the ninth digit: the claim turns near there, if anywhere. */
const nearlyTight = fc
  .tuple(term, fc.integer({ min: 1, max: 100 }), fc.constantFrom('<', '>'), fc.constantFrom(-1, 1))
  .map(([text, n, relation, side]) => {
    const { value } = approximate(exactValue(text, BigInt(n)), 15);
    return `${text} ${relation} ${(value + side * 1e-9 * (Math.abs(value) || 1)).toFixed(30)}`;
  });

/** Up to where the finite evaluator goes, both find the same first counterexample, or both none. */
export const claimsAgree = (procedure, seen: string[] = []) =>
  fc.property(nearlyTight, fc.constantFrom(1, 20, 60), (claim, from) => {
    const compiled = compileCheck({
      tex: claim,
      for: `n = ${from}..${LAST_TRIED}`,
      where: null,
      constant: null,
    });
    const question = { ...compiled, letter: 'n', from: BigInt(from), to: null, conditions: [], values: [] };
    const { proof, counterexample, isFirst } = procedure.decide(question, definitions, { scans: false });
    if (!proof && !isFirst) return true;
    seen.push(proof ? 'proved' : 'refuted');
    const expected = runCheck(compiled).counterexample?.n;
    return expected === (counterexample?.n <= LAST_TRIED ? counterexample.n : undefined);
  });
