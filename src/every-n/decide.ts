import type { Counterexample, Decision, Step } from '../checks/result.ts';
import { symbolNodes } from '../formula/tree.ts';
import { argue, type Argument, finalVerdict } from './argument.ts';
import { Explainer } from './explain.ts';
import { type Quotient, studyQuotient } from './o-constant.ts';
import { goalsOf, type Question } from './question.ts';
import {
  attempt,
  Budget,
  type Context,
  type Definition,
  ifAffordable,
  inEachClass,
  Memory,
  OutOfWork,
} from './setting.ts';
import { curveOf, showCounterexample } from './show.ts';
import { type Passage, Sweep } from './sweep.ts';

/** In units of work: for the decision, and then for each of the things that are shown of it. */
const WORK_LIMITS = { decision: 4e6, display: 5e5 };
const FIRST_VALUES = 8n;
const METHODS = ['asymptotics', 'induction', 'algebra'] as const;

export interface Answer {
  readonly decision: Decision;
  /** With the method `algebra`, nothing was used but the symbols' own formulas and recurrences. */
  readonly proof: { readonly method: string; readonly uses: readonly string[]; readonly from: bigint } | null;
  readonly counterexample: Counterexample | null;
  /** Whether every value before the counterexample is known to be right. */
  readonly isFirst: boolean;
}

/** One sweep of a question whose constant, if it needs one, is given. */
interface Trial {
  readonly question: Question;
  readonly sweep: Sweep;
  readonly found: Argument[];
  readonly passages: Passage[];
}

function tryOut(question: Question, context: Context, scans: boolean): Trial {
  const trial: Trial = { question, sweep: new Sweep(question, context), found: [], passages: [] };
  const { sweep, found, passages } = trial;
  try {
    sweep.visitRun(question.from, FIRST_VALUES);
    const goals = attempt(() => goalsOf(question));
    let obstacle = goals instanceof Error ? goals : null;
    for (const goal of goals instanceof Error ? [] : goals) {
      const classes = attempt(() =>
        inEachClass(context, question.from, (setting) => argue(goal, question, setting)),
      );
      if (classes instanceof Error) obstacle ??= classes;
      else found.push(...classes);
    }
    for (const argument of found) {
      const passage = attempt(() => sweep.follow(argument));
      if (passage instanceof Error) obstacle ??= passage;
      else passages.push(passage);
    }
    if (obstacle) sweep.scan(obstacle.message, scans);
  } catch (error) {
    if (!(error instanceof OutOfWork)) throw error;
    sweep.giveUp(question.from, error.message);
  }
  return trial;
}

/** The value from which a false claim is true, if its leading terms say that there is one. */
function trueFrom({ question, sweep, found }: Trial): bigint | null {
  if (sweep.gaveUp || sweep.scanned || !found.every((argument) => finalVerdict(argument) === 'holds'))
    return null;
  sweep.goesOn = true;
  for (const argument of found) sweep.follow(argument);
  const next = (sweep.last ?? question.from) + 1n;
  return sweep.gaveUp || next > (question.to ?? Number.MAX_SAFE_INTEGER) ? null : next;
}

/** Tries constants for a bare O-term until one is proved or, if the quotient is unbounded, until one is passed. */
function tryConstants(question: Question, quotient: Quotient, context: Context): Trial {
  const lastLink = question.formula.links.length - 1;
  const [constant, ...others] = quotient.constants;
  const trial = tryOut({ ...question, constant, from: quotient.from }, context, false);
  const isPassed = trial.sweep.first?.link === lastLink;
  if (others.length > 0 && (quotient.unbounded ? !trial.sweep.first : isPassed)) {
    return tryConstants(question, { ...quotient, constants: others }, context);
  }
  if (isPassed && !quotient.unbounded) {
    trial.sweep.first = null;
    trial.sweep.giveUp(question.from, 'no constant for its O-term was found, and none was ruled out');
  }
  return trial;
}

function conclusion({ question, sweep, passages }: Trial, from: bigint | null): string {
  const { letter, to } = question;
  const { first, gap } = sweep;
  if (first) {
    const before =
      gap && gap.n < first.n
        ? ', though not every smaller value could be decided'
        : first.n > question.from
          ? ', and at no smaller value'
          : '';
    return `It fails at ${letter} = ${first.n}${before}.${from === null ? '' : ` It is true from ${letter} = ${from} on.`}`;
  }
  if (passages.length === 0 || sweep.scanned) return `Every value to ${letter} = ${to} was evaluated.`;
  const isLate = passages.some(
    ({ argument, threshold }) => argument.method === 'asymptotics' && threshold > argument.setting.start,
  );
  return `Smaller values are evaluated one by one${isLate ? ', or certified in blocks by the same bounds' : ''}, in exact or interval arithmetic.`;
}

function answer(trial: Trial, quotient: Quotient | null, context: Context): Answer {
  const { question, sweep, found, passages } = trial;
  const { first, gap } = sweep;
  function display<T>(run: () => T): T | null {
    context.work.limit = context.work.spent + WORK_LIMITS.display;
    return ifAffordable(run);
  }
  const isProved = !first && !gap && !sweep.gaveUp && !quotient?.unbounded;
  const isFirst = first !== null && !(gap && gap.n < first.n);
  const uses = [...new Set(passages.flatMap(({ argument }) => [...argument.setting.uses]))];
  const methods = passages.map(({ argument: { method, setting } }) =>
    method !== 'algebra' || setting.lemmas.size === 0
      ? method
      : [...setting.lemmas].some(({ sides }) => sides)
        ? 'induction'
        : 'asymptotics',
  );
  const from = first && !quotient?.unbounded ? ifAffordable(() => trueFrom(trial)) : null;
  const link =
    first?.link ?? (found.find(({ method }) => method === 'asymptotics') ?? found[0])?.goal.link ?? 0;
  const settings = found.map(({ setting }) => setting);
  const counterexample = first && display(() => showCounterexample(first, question, settings, context));
  const explainer = new Explainer(question, context);
  const constant = quotient && question.constant && explainer.tex(question.constant);

  function steps(): Step[] {
    const used = new Set(symbolNodes(found.map(({ goal }) => goal.difference)).map(({ id }) => id));
    for (const id of used) {
      const definition = context.definitions.get(id);
      if (definition && 'formula' in definition)
        for (const inner of symbolNodes([definition.formula])) used.add(inner.id);
    }
    const definitions = [...used].flatMap((id) =>
      explainer.definition(id, context.definitions.get(id) as Definition),
    );
    const last = { text: conclusion(trial, from), tex: null };
    if (quotient?.unbounded) {
      const tex = `${explainer.tex(quotient.tree)} = ${explainer.leadingTerms(quotient.unbounded)}`;
      const example = { text: 'For instance, take this constant.', tex: constant };
      return [
        ...definitions,
        { text: 'No constant will do, as this quotient is unbounded.', tex },
        example,
        last,
      ];
    }
    const ofLink = passages.filter(
      ({ argument }) => argument.goal.link === link && argument.method === 'asymptotics',
    );
    const failing = ofLink.filter(({ argument }) => finalVerdict(argument) !== 'holds');
    return [
      ...(constant && isProved ? [{ text: 'The O-term holds with this constant.', tex: constant }] : []),
      ...definitions,
      ...explainer.passages(isProved ? passages : failing.length > 0 ? failing : ofLink, isProved),
      last,
    ];
  }
  const why = first
    ? 'the evaluator did not confirm what the expansion found'
    : (gap?.why ?? 'its O-term could not be settled');
  const mark =
    from ?? first?.n ?? passages.reduce((most, { threshold }) => (threshold > most ? threshold : most), 0n);
  return {
    proof: isProved
      ? {
          method: (!sweep.scanned && METHODS.find((m) => methods.includes(m))) || 'cases',
          uses,
          from: question.from,
        }
      : null,
    counterexample,
    isFirst,
    decision: {
      letter: question.letter,
      steps: (isProved || counterexample ? display(steps) : null) ?? [],
      obstacle: isProved || counterexample ? null : obstacleOf(question.letter, why),
      trueFrom: from === null ? null : Number(from),
      constant: isProved ? constant : null,
      curve: display(() => curveOf(link, isProved || first ? mark : 0n, question, settings, context)),
    },
  };
}

export const obstacleOf = (letter: string, why: string): string =>
  `It could not be decided for every ${letter}: ${why}.`;

/** Decides a question, or says what stood in the way. Without `scans`, no values are tried past the first few. */
export function decide(
  question: Question,
  definitions: ReadonlyMap<string, Definition>,
  { seconds = Infinity, scans = true }: { seconds?: number; scans?: boolean } = {},
): Answer {
  const context = { work: new Budget(WORK_LIMITS.decision, seconds), definitions, memory: new Memory() };
  const isBare = question.formula.remainder && !question.constant;
  const quotient = isBare ? ifAffordable(() => studyQuotient(question, context)) : null;
  const trial = quotient
    ? tryConstants(question, quotient, context)
    : tryOut(question, context, scans && !isBare);
  if (isBare && !quotient)
    trial.sweep.giveUp(question.from, 'its remainder could not be compared with its O-term');
  return answer(trial, quotient, context);
}
