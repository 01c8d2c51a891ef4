import type { Proof } from '../checks/result.ts';
import type { Expression, Formula, Link } from '../formula/tree.ts';
import type { Clause } from '../matching/clauses.ts';
import type { CompiledCheck } from '../matching/compiled.ts';
import type { FamilyName } from '../matching/families.ts';
import { leanLetter, refuse, TermPrinter } from './term.ts';

export const LEAN_FAMILIES: Partial<Record<FamilyName, string>> = {
  G_n: 'InGn',
  'all graphs': 'HasDiagonal',
  'triangular graphs': 'IsTriangular',
  'ordered graphs': 'IsOrdered',
  'normal graphs': 'IsNormal',
};

function quantifier(clause: Clause, terms: TermPrinter): string {
  if (clause.kind === 'family' && LEAN_FAMILIES[clause.family]) {
    return `∀ G : Graph, ${LEAN_FAMILIES[clause.family]} n G →`;
  }
  if (clause.kind !== 'range' || clause.parts) return refuse(`the domain "${clause.words}"`);
  const name = leanLetter(clause.name);
  return `∀ ${name} : Nat, ${terms.whole(clause.from)} ≤ ${name} → ${name} ≤ ${terms.whole(clause.to)} →`;
}

function relation(left: Expression, link: Link, right: Expression, terms: TermPrinter): string {
  if (link === ',' || link === '≃') return refuse(`"${link}"`);
  return `${terms.rational(left)} ${link} ${terms.term(right)}`;
}

/** O(f) stands for a number of size at most C·|f|, with one C for the whole statement. */
function upToRemainder(
  left: Expression,
  link: Link,
  right: Expression,
  order: Expression,
  terms: TermPrinter,
): string {
  const bound = `C * abs (${terms.term(order)})`;
  const [a, b] = [terms.rational(left), terms.term(right)];
  if (link === '=') return `abs (${a} - (${b})) ≤ ${bound}`;
  return link === '≤' ? `${a} ≤ ${b} + ${bound}` : refuse(`an O-term after "${link}"`);
}

const claims = ({ sides, links, remainder }: Formula, terms: TermPrinter): string[] =>
  links.map((link, i) =>
    remainder && i === links.length - 1
      ? upToRemainder(sides[i], link, sides[i + 1], remainder, terms)
      : relation(sides[i], link, sides[i + 1], terms),
  );

function hypotheses(condition: Expression, terms: TermPrinter): string[] {
  if (condition.kind === 'all') return condition.operands.flatMap((part) => hypotheses(part, terms));
  if (condition.kind !== 'indicator') return refuse('this condition');
  const { operands, relations } = condition;
  return relations.map((link, i) => `${relation(operands[i], link, operands[i + 1], terms)} →`);
}

/** A check's formula and domain as a Lean proposition, for every n from the first of its range. */
export function leanStatement({ formula, clauses, where, range }: CompiledCheck): string {
  const terms = new TermPrinter();
  const domain = [
    ...(range ? [`∀ n : Nat, ${range.from} ≤ n →`] : []),
    ...clauses.map((clause) => quantifier(clause, terms)),
    ...(where ? hypotheses(where.formula.sides[0], terms) : []),
  ];
  if (terms.mentionsE || terms.extrema.size > 0) refuse('e, a maximum or a minimum in a hypothesis');
  const claim = claims(formula, terms).join(' ∧\n');
  return [
    ...(formula.remainder ? ['∃ C : Rat,'] : []),
    ...domain,
    ...[...terms.extrema].map(([property, name]) => `∃ ${name}, ${property.replace(/\bx\b/, name)} ∧`),
    ...(terms.mentionsE ? ['AtE fun e =>'] : []),
    claim,
  ].join('\n');
}

/** What Lean's proof of that statement establishes. */
export const leanProof = ({ range, formula }: CompiledCheck): Proof => ({
  method: 'lean',
  uses: [],
  over: [range && `for every n ≥ ${range.from}`, formula.remainder && 'with some constant']
    .filter(Boolean)
    .join(', '),
});
