import { checks } from 'virtual:checks';
import type { CheckResult } from '../../src/checks/result.ts';
import type { SiteCheck } from './site-check.ts';

/** What the gate found for one check, and what the page must carry to run it again. */
export function builtCheck(id: string): { check: SiteCheck; result: CheckResult } {
  const built = checks.find(({ source }) => source.id === id);
  if (!built) throw new Error(`The check "${id}" was not run. Write it in a page under content/.`);
  const { source, compiled, result, formal, without } = built;
  const { tex, where, constant, range, expected } = source;
  const text = { tex, for: source.for, where, constant, range };
  return { check: { id, ...text, expected, compiled, proof: result.proof, formal, without }, result };
}

/** What a page does by itself. It runs the cases, and a reader must not take that for a check of any other proof. */
export const wordForRun = ({ proof }: CheckResult): string =>
  proof && proof.method !== 'cases' ? 'tested' : 'checked';
