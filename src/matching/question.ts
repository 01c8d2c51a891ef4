// What a check asks, and which parts of that no run of its domain can try.
import { type Expression, expressionsOf, type Formula, freeVariables, symbolNodes } from '../formula/tree.ts';
import { wholeNeighbours, wholeValues } from '../formula/whole-values.ts';
import { type Clause, limitsOf } from './clauses.ts';
import type { CompiledCheck, Gap, WholeRange } from './compiled.ts';
import { FAMILIES, type Family, LARGEST_NAMED } from './families.ts';
import type { Domain } from './parse-domain.ts';
import { symbolById } from './symbols/index.ts';

/** The symbols about a graph whose value stays the same when its offline vertices are renamed. */
export const NAME_BLIND: readonly string[] =
  `graph ranking-on-graph random-on-graph ranking-mean small-matchings
  ranking-in-random-order balance-on-graph balance-size balance-size-of poured poured-of level sorted-load
  sorted-prefix sorted-prefix-of online-count offline-count online-degree online-degree-as-size maximum-matching
  maximum-fractional-matching`.split(/\s+/);

function mayUseNames(id: string): boolean {
  const { reads, parameters } = symbolById(id);
  return !NAME_BLIND.includes(id) && [...reads, ...parameters].some((name) => /^[Gπp]$/.test(name));
}

const listsOneNaming = (clause: Clause): clause is Clause & { kind: 'family' } =>
  clause.kind === 'family' && (clause.family === 'G_n' || clause.family === 'all graphs');

/**
 * Of each graph with a perfect matching, the lists hold only the namings that put one on the diagonal. Where names
 * may matter, Gₙ takes them all. So does "all graphs" for an algorithm; its other symbols presuppose the diagonal.
 */
export function underEveryNaming(clause: Clause, symbols: readonly string[]): Clause {
  if (!listsOneNaming(clause) || !symbols.some(mayUseNames)) return clause;
  const hasAlgorithm = symbols.some((id) => symbolById(id).reads.includes('A'));
  return clause.family === 'G_n' || hasAlgorithm ? { ...clause, everyNaming: true } : clause;
}

const lettersIn = (expressions: readonly Expression[]): string[] => [
  ...expressions.flatMap(freeVariables).map(({ name }) => name),
  ...symbolNodes(expressions).flatMap(({ id }) => symbolById(id).reads),
];

/** The letters on which the expressions depend, directly or through the clauses that bind them. */
function lettersUsed(expressions: readonly Expression[], clauses: readonly Clause[]): Set<string> {
  const used = new Set(lettersIn(expressions));
  for (const clause of clauses.toReversed()) {
    if (!used.has(clause.name) || clause.name === 'A') continue;
    const isNumber = clause.kind === 'range' || clause.kind === 'value';
    for (const name of isNumber ? lettersIn(limitsOf(clause)) : ['G', 'n']) used.add(name);
  }
  return used;
}

/** Whether the clause is an author's range with a fixed end, which in a sample stands for a longer or finer one. */
const isSampleRange = (clause: Clause, isSample: boolean): boolean =>
  isSample && clause.kind === 'range' && !clause.parts && lettersIn([clause.to]).length === 0;

function gapsIn(clause: Clause, symbols: readonly string[], isSample: boolean): Gap[] {
  const { name: letter, seeding } = clause;
  const family: Family | null = clause.kind === 'family' ? FAMILIES[clause.family] : null;
  const why = isSampleRange(clause, isSample)
    ? `The range of ${letter} is a sample.`
    : (clause.gap ?? family?.gap);
  const gaps: Gap[] = why
    ? [{ letter, why, sampledFrom: clause.name === 'A' || isWhole(clause) ? null : 0 }]
    : [];
  if (seeding)
    gaps.push({
      letter,
      why: `From n = ${seeding.from}, ${letter} was drawn at random.`,
      sampledFrom: seeding.from,
    });
  if (listsOneNaming(clause) && symbols.some(mayUseNames)) {
    const sampledFrom = clause.everyNaming ? LARGEST_NAMED + 1 : null;
    const where = sampledFrom ? `From n = ${sampledFrom}, only` : 'Only';
    gaps.push({ letter, why: `${where} graphs that contain the diagonal were tried.`, sampledFrom });
  }
  return gaps;
}

const isWhole = (clause: Clause): clause is Clause & { kind: 'range' } =>
  clause.kind === 'range' && (clause.parts ?? 1) === 1;

function narrowed(letter: string, from: number, to: number, tests: readonly Expression[]): WholeRange {
  const stated = wholeValues(letter, tests);
  const last = Math.min(to, stated.to);
  return {
    letter,
    from: Math.max(from, stated.from),
    to: last < Infinity ? last : null,
    conditions: stated.conditions,
  };
}

/** The values of a letter other than n, if its clause has a first one and says where they end. */
function valuesOf(clause: Clause, tests: readonly Expression[], isSample: boolean): WholeRange | undefined {
  if (!isWhole(clause) || clause.endless?.includes(-1) || isSampleRange(clause, isSample)) return undefined;
  const [from, to] = [clause.from, clause.to].map(wholeNeighbours);
  if (!from || !to) return undefined;
  // A range that the conditions gave ends where they say, even if it was cut short for the run.
  return narrowed(clause.name, from[1], clause.parts ? Infinity : to[0], tests);
}

export function pose(
  formula: Formula,
  tests: readonly Expression[],
  { sizes, clauses }: Domain,
  isSample: boolean,
): Pick<CompiledCheck, 'asked' | 'question' | 'gaps'> {
  const expressions = [...expressionsOf(formula), ...tests];
  const used = lettersUsed(expressions, clauses);
  const needed = clauses.filter(({ name }) => used.has(name));
  const symbols = symbolNodes([...expressions, ...needed.flatMap(limitsOf)]).map(({ id }) => id);
  const standIns = [...new Set(symbols)].flatMap((id): Gap[] => {
    const { notation: letter, standIn: why } = symbolById(id);
    return why ? [{ letter, why, sampledFrom: null }] : [];
  });
  const gaps = [...needed.flatMap((clause) => gapsIn(clause, symbols, isSample)), ...standIns];
  const asked =
    sizes && used.has('n') ? narrowed('n', sizes.from, isSample ? Infinity : sizes.to, tests) : undefined;
  const [varying, ...others] = needed.filter(({ kind }) => kind !== 'value');
  // A range that is not used may still be empty, and so excuse a value.
  const isExcused = clauses.some((clause) => clause.kind === 'range' && clause !== varying);
  const question =
    isExcused || others.length > 0 || standIns.length > 0 || formula.links.length === 0
      ? undefined
      : varying
        ? asked
          ? undefined
          : valuesOf(varying, tests, isSample)
        : asked;
  return {
    gaps,
    ...(asked && { asked: { to: asked.to } }),
    ...(question && question.from <= (question.to ?? Infinity) && { question }),
  };
}
