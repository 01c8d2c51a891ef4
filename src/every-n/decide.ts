import type { Counterexample, Decision } from '../checks/result.ts';
import { Explainer } from './explain.ts';
import { tryConstants } from './o-constant.ts';
import type { Question } from './question.ts';
import { type Definition, ifAffordable, Run } from './setting.ts';
import { counterexampleOf, curveOf } from './show.ts';
import { type Trial, trueFrom, tryOut } from './trial.ts';

/** In units of work: for the decision, and then for each of the things that are shown of it. */
const WORK_LIMITS = { decision: 4e6, display: 5e5 };

export interface Answer {
  readonly decision: Decision;
  /** With the method `algebra`, nothing was used but the symbols' own formulas and recurrences. */
  readonly proof: { readonly method: string; readonly uses: readonly string[]; readonly from: bigint } | null;
  readonly counterexample: Counterexample | null;
  /** Whether every value before the counterexample is known to be right. */
  readonly isFirst: boolean;
}

export interface DecideSettings {
  readonly seconds?: number;
  /** Whether to try many more values where there is no argument. It does by default. */
  readonly scans?: boolean;
}

export const noDecision = (letter: string, why: string | null): Decision => ({
  letter,
  steps: [],
  obstacle: why && `It could not be decided for every ${letter}: ${why}.`,
  trueFrom: null,
  constant: null,
  curve: null,
});

function proofOf({ question, sweep, passages, found }: Trial): Answer['proof'] {
  const settings = [...found, ...passages.map(({ argument }) => argument)].map(({ setting }) => setting);
  const methods = [
    ...passages.map(({ argument }) => argument.method),
    ...settings.flatMap(({ lemmas }) =>
      [...lemmas].map(({ sides }) => (sides ? 'induction' : 'asymptotics')),
    ),
  ];
  const method = (['asymptotics', 'induction', 'algebra'] as const).find((name) => methods.includes(name));
  const uses = [...new Set(settings.flatMap(({ uses }) => [...uses]))];
  return { method: (!sweep.scanned && method) || 'cases', uses, from: question.from };
}

/** Proves a question, or finds its first counterexample, or says what stood in the way. */
export function decide(
  question: Question,
  definitions: ReadonlyMap<string, Definition>,
  { seconds = Infinity, scans = true }: DecideSettings = {},
): Answer {
  const run = new Run(definitions, WORK_LIMITS.decision, seconds);
  const isBare = question.formula.remainder !== null && !question.constant;
  const { unbounded, ...trial } = isBare
    ? tryConstants(question, run)
    : { ...tryOut(question, run, scans), unbounded: undefined };
  const { sweep, found, passages } = trial;
  const proof = sweep.isProof && !unbounded ? proofOf(trial) : null;
  const isUnsettled = isBare && (unbounded || !trial.question.constant);
  const from = sweep.first && !isUnsettled ? ifAffordable(() => trueFrom(trial)) : null;

  function display<T>(compute: () => T): T | null {
    run.limit = run.spent + WORK_LIMITS.display;
    return ifAffordable(compute);
  }
  const counterexample = display(() => counterexampleOf(trial, run));
  const explainer = new Explainer(trial, run);
  const constant = isBare && (proof || (unbounded && counterexample)) && trial.question.constant;
  const link = counterexample?.link ?? found.find((argument) => 'estimate' in argument)?.goal.link ?? 0;
  const threshold = passages.reduce(
    (most, { threshold }) => (proof && threshold > most ? threshold : most),
    0n,
  );
  const why = unbounded
    ? 'no constant will do for its O-term, but no value that shows it is within reach'
    : sweep.why;
  const decision = {
    ...noDecision(
      question.letter,
      proof || counterexample ? null : (why ?? 'a counterexample was not confirmed'),
    ),
    steps: ((proof || counterexample) && display(() => explainer.steps(from, unbounded))) ?? [],
    trueFrom: from === null ? null : Number(from),
    constant: constant ? explainer.tex(constant) : null,
    curve: display(() => curveOf(link, from ?? sweep.first?.n ?? threshold, trial, run)),
  };
  return { decision, proof, counterexample, isFirst: sweep.isFirst };
}
