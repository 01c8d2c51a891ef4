import { afterAll, expect, test } from 'vitest';
import { loadCatalogue } from '../../../src/catalogue/catalogue.ts';
import { formalProofOf } from '../../../src/catalogue/lean-record.ts';
import { compileCheck } from '../../../src/matching/compile.ts';
import { decideCheck } from '../../../src/matching/decide-check.ts';
import { runCheck } from '../../../src/matching/run-check.ts';
import { mutantsOf } from './mutants.ts';

const sources = loadCatalogue().flatMap(({ checks }) => checks);
const withQuestion = sources.filter((source) => compileCheck(source).question);
const inLean = sources.filter((source) => formalProofOf(compileCheck(source)));
const named = (list) => list.map((source) => [source.id, source]);
const wellFormed = (source) => mutantsOf(source).filter(({ check }) => !(check instanceof Error));

/** Past the values that the procedure simply evaluates, so that its argument has to find the fault. */
const LATE = 20;
let falseMutants = 0;

afterAll(() => console.log('False mutants put to the procedure:', falseMutants));

test.each(named(withQuestion))('no false mutant of %s is proved', (_, source) => {
  const passed = {
    ...runCheck(compileCheck(source)),
    verdict: 'holds',
    status: 'tested',
    counterexample: null,
  };
  const proved = wellFormed(source).filter(({ check }) => {
    const late = check.range?.to >= LATE && check.question?.letter === 'n' && check.question.from < LATE;
    const from = (part) => ({ ...part, from: LATE });
    const variants = [
      check,
      ...(late ? [{ ...check, range: from(check.range), question: from(check.question) }] : []),
    ];
    return variants.some((variant) => {
      if (runCheck(variant).verdict !== 'fails') return false;
      falseMutants++;
      // The procedure is told that the cases passed.
      return decideCheck(variant, passed).status === 'proved';
    });
  });
  expect(proved.map(({ name }) => name)).toEqual([]);
});

test.each(named(inLean))('no mutant of %s keeps the mark of Lean', (_, source) => {
  const marked = wellFormed(source).filter(({ check }) => formalProofOf(check));
  expect(marked.map(({ name }) => name)).toEqual([]);
});
