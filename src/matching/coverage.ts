import { counted } from '../basics/wording.ts';
import type { Coverage, Sizes, Tally } from '../checks/domain.ts';
import { describeSizes } from '../checks/scope.ts';
import { wordForWhole } from '../formula/whole-letters.ts';
import { exactText } from '../numbers/format.ts';
import type { Real } from '../numbers/real.ts';
import type { Clause } from './clauses.ts';
import type { CompiledCheck } from './compiled.ts';
import type { Plan } from './plan.ts';

const SEEDED_THINGS: Record<string, string> = { G: 'graph', π: 'rank order', p: 'price vector' };

/** A clause in words. It says what was listed in full and what was drawn, among the sizes that were tried. */
function describeClause(clause: Clause, tried: Sizes | null): string {
  const { name, words, seeding } = clause;
  if ('probes' in clause) return `${words} and towards each end`;
  if (!seeding || !tried || tried.to < seeding.from) return words;
  const draws = `${counted(seeding.count, `seeded ${SEEDED_THINGS[name]}`)} per ${name === 'G' ? 'size' : 'graph'}`;
  if (tried.from < seeding.from) return `${words} to n = ${seeding.from - 1} and then ${draws}`;
  return name === 'G' && !/^(all|every) /.test(words) ? `${draws} among the ${words}` : draws;
}

function reachInSizes({ from, to }: Sizes, sampledFrom: number): string {
  const all = `${from === to ? 'at' : 'to'} n = ${to}`;
  if (sampledFrom > to) return all;
  return sampledFrom <= from ? `in samples ${all}` : `to n = ${sampledFrom - 1}, or in samples to ${to}`;
}

export function coverageOf(
  { asked, question, where }: CompiledCheck,
  plan: Plan,
  { sizes, instances, stopped, estimatedFrom }: Tally,
  variables: ReadonlyMap<string, Real>,
): Coverage {
  const { clauses, askedTo } = plan;
  const last = plan.sizes?.to ?? 0;
  const gaps = plan.gaps.filter(({ sampledFrom }) => (sampledFrom ?? 0) <= last);
  const beyond = askedTo <= last ? null : askedTo < Infinity ? `n goes on to ${askedTo}.` : 'n has no end.';
  const gap = beyond ?? gaps[0]?.why ?? null;
  const sampledFrom = Math.min(estimatedFrom, ...gaps.map((gap) => gap.sampledFrom ?? Infinity));
  const valueOf = (letter: string): string | null => {
    const value = variables.get(letter);
    return value ? exactText(value) : null;
  };
  const words = clauses.map((clause) => describeClause(clause, sizes ?? plan.sizes));
  // Without n, the outermost range is the one that a counterexample cuts short.
  const outermost = asked ? -1 : clauses.findIndex(({ kind }) => kind === 'range');
  if (stopped && outermost >= 0) {
    const value = valueOf(clauses[outermost].name);
    words[outermost] = clauses[outermost].words.replace(/= (.*?)….*?(?= in steps|$)/, (_, first) =>
      first === value ? `= ${value}` : `= ${first}…${value}`,
    );
  }

  const cases = `in ${counted(instances, 'case')}`;
  const graph = clauses.find((clause) => clause.kind === 'graph');
  const rules = gaps.some(({ letter }) => letter === 'A') ? 'for five rules ' : '';
  const ranges = clauses.flatMap((clause, i) =>
    clause.kind === 'range' ? `${clause.parts === 1 ? wordForWhole(clause.name) : ''}${words[i]}` : [],
  );
  // A question's ends already say what its bounds do.
  const conditions = where && question?.conditions.length !== 0 ? [`where ${where.words}`] : [];
  const covered = (reach: string, over: readonly string[]): Coverage => ({
    words,
    gap,
    reach,
    over: over.length > 0 ? `for ${[...over, ...conditions].join(', ')}` : '',
  });
  if (asked && graph) {
    const whose = graph.words.startsWith('G') ? 'this graph' : graph.words;
    const sampled = sampledFrom < Infinity ? 'in samples ' : '';
    return covered(`${rules}${sampled}on ${whose}`, [whose, ...ranges]);
  }
  if (asked && sizes) {
    const isCut = clauses.some(
      ({ name, kind }) => kind === 'range' && gaps.some(({ letter }) => letter === name),
    );
    const reach = isCut ? `${cases} to n = ${sizes.to}` : reachInSizes(sizes, sampledFrom);
    return covered(`${rules}${reach}`, [describeSizes([sizes]), ...ranges]);
  }
  if (!question) return covered(ranges.length > 0 || rules ? cases : '', ranges);
  const { letter, from, to } = question;
  return covered(`to ${letter} = ${valueOf(letter)}`, [`${wordForWhole(letter)}${letter} = ${from}…${to}`]);
}
