import * as v from 'valibot';
import type { CompiledCheck } from '../../src/matching/compile.ts';
import { fromSetNotation } from '../../src/graph/set-notation.ts';
import { InputError } from '../../src/basics/errors.ts';
import { compileFormula } from './compile-formula.ts';
import { type Draft, isSiteFormula, type SiteCheck } from './site-check.ts';
import type { Request } from './worker.ts';

/** What the formula runs on: the site's domain up to some n, or else one graph in set notation. */
export interface Domain {
  readonly upTo?: number;
  readonly graph?: string;
}

export interface Experiment {
  readonly formula: Draft;
  readonly domain: Domain;
}

const MAX_TEXT_LENGTH = 20_000;
const ROWS = 500;

const text = v.optional(v.pipe(v.string(), v.maxLength(MAX_TEXT_LENGTH)));
const LinkState = v.object({ tex: text, constant: text, upTo: v.optional(v.number()), graph: text });
type LinkState = v.InferOutput<typeof LinkState>;

export const siteExperiment = ({ tex, constant, compiled }: SiteCheck): Experiment => ({
  formula: { tex, constant: constant ?? '' },
  domain: { upTo: compiled.range?.to },
});

export const isSiteDomain = (check: SiteCheck, { upTo, graph }: Domain): boolean =>
  graph === undefined && upTo === check.compiled.range?.to;

/** The site's constant belongs to the site's formula. One that the reader typed stays. */
export function withTex(check: SiteCheck, draft: Draft, tex: string): Draft {
  const implied = (text: string): string => (text.trim() === check.tex.trim() && check.constant) || '';
  return { tex, constant: draft.constant === implied(draft.tex) ? implied(tex) : draft.constant };
}

/** Throws an `InputError` on a domain that the check cannot run on. */
export function toRequest(check: SiteCheck, compiled: CompiledCheck, { upTo, graph }: Domain): Request {
  if (graph !== undefined) {
    if (!compiled.takesGraph) throw new InputError('This formula does not run on a graph of your own.');
    if (graph.length > MAX_TEXT_LENGTH) {
      throw new InputError('That graph is too large for this box. Try it in the playground.');
    }
    return { compiled, graph: fromSetNotation(graph), rows: ROWS };
  }
  // A formula may state a range of its own, which the site's must not cut short.
  if (upTo === undefined || upTo === check.compiled.range?.to || !compiled.range)
    return { compiled, rows: ROWS };
  const { from, max } = compiled.range;
  if (upTo > max) throw new InputError(`n up to ${upTo} is too much work. This check goes up to n = ${max}.`);
  if (!Number.isInteger(upTo) || upTo < Math.min(from, check.compiled.range?.from ?? from)) {
    throw new InputError(`The last n must be a whole number from ${from} to ${max}.`);
  }
  return { compiled, sampleTo: upTo < from ? undefined : upTo, rows: ROWS };
}

/** The range is always recorded, so that a link replays the same run after the site widens its own. */
export function toLinkState(check: SiteCheck, { formula, domain }: Experiment): LinkState {
  const state = isSiteFormula(check, formula) ? { ...domain } : { ...formula, ...domain };
  if (!v.is(LinkState, state)) throw new InputError('This is too long to fit in a link. Shorten it.');
  return state;
}

export async function fromLinkState(check: SiteCheck, state: unknown): Promise<Experiment> {
  if (!v.is(LinkState, state) || Array.isArray(state)) {
    throw new InputError('It does not describe a run of this check. Copy it again from its source.');
  }
  const site = siteExperiment(check);
  const formula = { tex: state.tex ?? site.formula.tex, constant: state.constant ?? site.formula.constant };
  const domain = { upTo: state.upTo ?? site.domain.upTo, graph: state.graph };
  // Each formula has its own limit on n. One that cannot be read is left for the editor to point at.
  const { compiled } = isSiteFormula(check, formula) ? check : await compileFormula(check, formula);
  if (compiled) toRequest(check, compiled, domain);
  return { formula, domain };
}
