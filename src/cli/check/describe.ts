import { describeMethods } from '../../checks/methods.ts';
import type { CheckResult, Proof, Status } from '../../checks/result.ts';
import type { CheckSource } from '../../checks/source.ts';

const INDENT = '    ';
const MARKS: Record<Status, string> = { proved: '✓', tested: '○', refuted: '✗', undecided: '?' };
const METHODS: Record<string, string | undefined> = { cases: 'by trying every case', lean: 'in Lean' };

const sentence = (...parts: (string | null | undefined)[]): string => parts.filter(Boolean).join(' ');

function describeProof({ method, uses, over }: Proof): string {
  const basis = uses.length > 0 ? `, using ${uses.join(', ')}` : '';
  const how = method === 'cases' && !over ? 'by computing it' : (METHODS[method] ?? `by ${method}`);
  return `${sentence('proved', over)}, ${how}${basis}`;
}

function headline({ status, proof, reach }: CheckResult, expected: CheckSource['expected']): string {
  if (proof) return describeProof(proof);
  if (status === 'tested') return sentence('tested: no counterexample', reach);
  return status === 'undecided' ? status : expected === 'fails' ? 'fails, as expected' : 'fails';
}

export function describeResult({ id, expected }: CheckSource, result: CheckResult, idWidth: number): string {
  const { status, scope, evidence, caveat, counterexample, reason, gap, decision, suggestion } = result;
  const basis = [scope, caveat ? `${evidence} (${caveat})` : evidence, ...describeMethods(result)].join('; ');
  const lines = [`${MARKS[status]} ${id.padEnd(idWidth)}  ${headline(result, expected)}`, `tried: ${basis}`];
  if (status === 'tested') lines.push(sentence('not proved:', gap, decision?.obstacle));
  if (counterexample) {
    const [left, right] = counterexample.sides
      .slice(counterexample.link)
      .map(({ exact, decimal }) => (exact && exact !== decimal ? `${exact} (${decimal})` : decimal));
    lines.push(
      `counterexample: ${counterexample.instance || 'the constants'}`,
      `left:  ${left}`,
      `right: ${right}`,
    );
  }
  if (decision && decision.trueFrom !== null)
    lines.push(`true from ${decision.letter} = ${decision.trueFrom}`);
  if (suggestion) lines.push(`The digits are cut, not rounded. Write ${suggestion.tex}`);
  if (decision?.constant) {
    const lead = counterexample ? 'No constant will do for O(·). That value passes' : 'constant of O(·):';
    lines.push(`${lead} ${decision.constant}`);
  }
  if (reason) lines.push(sentence(reason, decision?.obstacle));
  if (expected === 'fails' && result.verdict === 'holds') lines.push('It was expected to fail.');
  return lines.join(`\n${INDENT}`);
}
