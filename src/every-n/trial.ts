import { argue, type Argument, finalVerdict } from './argument.ts';
import { type Goal, goalsOf, type Question } from './question.ts';
import { attempt, type Run, inEachClass, OutOfWork } from './setting.ts';
import { type Passage, Sweep } from './sweep.ts';
import { minus, unary } from './trees.ts';

const FIRST_VALUES = 8n;

/** One sweep of a question, with the arguments that were found for its goals and how each was carried through. */
export interface Trial {
  readonly question: Question;
  readonly sweep: Sweep;
  readonly found: readonly Argument[];
  readonly passages: readonly Passage[];
}

/** One for each residue class. Sides such as 2^√n have no expansion, but their logarithms compare alike. */
function argumentsFor(goal: Goal, question: Question, run: Run): Argument[] {
  const find = (goal: Goal): Argument[] =>
    inEachClass(run, question.from, (setting) => argue(goal, question, setting));
  const direct = attempt(() => find(goal));
  if (!(direct instanceof Error)) return direct;
  const { difference } = goal;
  if (difference.kind !== 'binary' || difference.operator !== 'subtract') throw direct;
  const [a, b] = difference.operands.map((side) => unary('ln', side));
  const byLogarithms = attempt(() => find({ ...goal, difference: minus(a, b) }));
  if (byLogarithms instanceof Error) throw direct;
  return byLogarithms;
}

export function tryOut(question: Question, run: Run, scans: boolean): Trial {
  const sweep = new Sweep(question, run, scans);
  const found: Argument[] = [];
  const passages: Passage[] = [];
  const obstacles: Error[] = [];
  function each<T>(items: readonly T[], compute: (item: T) => unknown): void {
    obstacles.push(...items.map((item) => attempt(() => compute(item))).filter((x) => x instanceof Error));
  }
  try {
    sweep.visitRun(question.from, FIRST_VALUES);
    const goals = attempt(() => goalsOf(question));
    if (goals instanceof Error) obstacles.push(goals);
    else each(goals, (goal) => found.push(...argumentsFor(goal, question, run)));
    each(found, (argument) => passages.push(sweep.follow(argument)));
    if (obstacles.length > 0) sweep.scan(obstacles[0].message);
  } catch (error) {
    if (!(error instanceof OutOfWork)) throw error;
    sweep.giveUp(question.from, error.message);
  }
  return { question, sweep, found, passages };
}

/** The value from which a false claim is true, if its leading terms say that there is one. */
export function trueFrom({ question, sweep, found }: Trial): bigint | null {
  if (sweep.gaveUp || sweep.scanned || found.some((argument) => finalVerdict(argument) !== 'holds'))
    return null;
  const onward = sweep.onward();
  for (const argument of found) onward.follow(argument);
  const next = (onward.last ?? question.from) + 1n;
  return onward.gaveUp || next > (question.to ?? Number.MAX_SAFE_INTEGER) ? null : next;
}
