import type { CheckResult } from '../checks/result.ts';
import { decide, noDecision } from '../every-n/decide.ts';
import type { Definition } from '../every-n/setting.ts';
import { wordForWhole } from '../formula/whole-letters.ts';
import { Rational } from '../numbers/rational.ts';
import type { ParsedClosedForm } from './closed-forms.ts';
import type { CompiledCheck } from './compiled.ts';
import { fullRounds } from './symbols/sequences.ts';

export interface DecideOptions {
  /** For a check of the site: its own id, and the pages that rest on it. The proof may rely on none of them. */
  readonly without?: readonly string[];
  readonly seconds?: number;
}

const CLASSICAL: [string, Definition][] = [
  ['harmonic', { kind: 'harmonic', notation: 'H_n' }],
  ['derangements', { kind: 'derangements', notation: 'd(n)' }],
];

/** Only k is declared by a range. */
const definitionOf = (form: ParsedClosedForm): Definition =>
  form.within.length === 0
    ? { ...form, kind: 'formula' }
    : { ...form, kind: 'near', compute: (n, work) => Rational.of(fullRounds(n, work)) };

export const definitionsOf = (forms: readonly ParsedClosedForm[]): Map<string, Definition> =>
  new Map([...CLASSICAL, ...forms.map((form) => [form.id, definitionOf(form)] as const)]);

/** Takes a finite run on to the whole of the check's `question`, where it can. */
export function decideCheck(
  check: CompiledCheck,
  finite: CheckResult,
  options: DecideOptions = {},
): CheckResult {
  const { question, closedForms = [], formula, constant, clauses } = check;
  if (!question || finite.status === 'proved' || formula.links.length === 0) return finite;
  const { letter, from, to, conditions } = question;
  const { without = [], seconds } = options;
  const leftOpen = (why: string): CheckResult =>
    finite.counterexample ? finite : { ...finite, decision: noDecision(letter, why) };

  const definitions = definitionsOf(closedForms);
  if (!check.symbols.every((id) => definitions.has(id)))
    return leftOpen('no formula is known for one of its symbols');
  const isCircular = ({ provedOn, restsOn }: ParsedClosedForm): boolean =>
    [provedOn, ...restsOn].some((name) => without.includes(name));
  if (closedForms.some(isCircular))
    return leftOpen('the only formula known for one of its symbols rests on this claim');
  if (conditions.length > 0 && finite.instances === 0) return finite;

  const values = clauses.filter((clause) => clause.kind === 'value');
  const { decision, proof, counterexample, isFirst } = decide(
    {
      formula,
      constant,
      letter,
      conditions,
      values,
      from: BigInt(from),
      to: to === null ? null : BigInt(to),
    },
    definitions,
    // The site's own checks have been tried as far as their authors chose.
    { seconds, scans: without.length === 0 },
  );
  if (finite.counterexample) return { ...finite, decision: counterexample && decision };
  const decided = { ...finite, decision, reason: null, gap: null };
  const where = conditions.length > 0 && check.where ? `, where ${check.where.words}` : '';
  if (counterexample) {
    const value = counterexample.instance.slice(`${letter} = `.length);
    return {
      ...decided,
      verdict: 'fails',
      status: 'refuted',
      evidence: finite.evidence === 'exact' ? 'interval' : finite.evidence,
      counterexample,
      reach: `to ${counterexample.instance}`,
      scope: `${letter} = ${isFirst ? `${from}…` : ''}${value}${where}`,
    };
  }
  if (!proof) return { ...finite, decision };
  if (without.length > 0 && proof.method === 'algebra' && check.symbols.length > 0) {
    return leftOpen('it only restates the formula or recurrence by which one of its symbols is known');
  }
  const uses = [...new Set(closedForms.map(({ provedOn }) => provedOn)), ...proof.uses];
  const named = wordForWhole(letter) + letter;
  const over = to === null ? `for every ${named} ≥ ${proof.from}` : `for ${named} = ${proof.from}…${to}`;
  return {
    ...decided,
    verdict: 'holds',
    status: 'proved',
    proof: { method: proof.method, uses, over: over + where },
  };
}
