import { LimitError } from '../basics/errors.ts';
import { argue, type Argument, finalVerdict } from './argument.ts';
import { isAdmitted, type Outcome, outcomeAt, type Question, verdictOn } from './question.ts';
import { attempt, type Context, EARLIEST, Memory, Setting } from './setting.ts';

const MOST_BLOCKS = 4000;
const FARTHEST = 10n ** 60n;
/** For values that are tried one by one with no end in sight. */
const SCANNING_WORK = 400_000;

/** How an argument was carried through. From `threshold` on it needs no single values. */
export interface Passage {
  readonly argument: Argument;
  readonly threshold: bigint;
}

/** Goes through the values from left to right, and records the first that fails. */
export class Sweep {
  first: { readonly n: bigint; readonly link: number } | null = null;
  /** The first value that was left open, and why. */
  gap: { readonly n: bigint; readonly why: string } | null = null;
  /** Set if more was left open than single values that are undefined or too hard. */
  gaveUp = false;
  /** The last value that is not known to be right, unless it gave up. */
  last: bigint | null = null;
  /** Whether to go on past a failure, to find the last. */
  goesOn = false;
  scanned = false;
  readonly #question: Question;
  readonly #context: Context;
  readonly #outcomes = new Memory();

  constructor(question: Question, context: Context) {
    this.#question = question;
    this.#context = context;
  }

  #isOpen(n: bigint): boolean {
    const { to } = this.#question;
    return (to === null || n <= to) && (this.goesOn || !this.first || n < this.first.n);
  }

  #record(n: bigint, found: { link: number } | { why: string }): void {
    if ('link' in found && (!this.first || n < this.first.n)) this.first = { n, ...found };
    if ('why' in found && (!this.gap || n < this.gap.n)) this.gap = { n, ...found };
    if (this.last === null || n > this.last) this.last = n;
  }

  giveUp(n: bigint, why: string): void {
    this.gaveUp = true;
    this.#record(n, { why });
  }

  visit(n: bigint): Outcome {
    const outcome = this.#outcomes.recall(`${n}`, () => outcomeAt(n, this.#question, this.#context));
    if (outcome instanceof Error)
      this.#record(n, { why: `at ${this.#question.letter} = ${n}, ${outcome.message}` });
    else if (typeof outcome === 'object') this.#record(n, outcome);
    return outcome;
  }

  /** Tries that many values in turn, and gives the next. It stops early where they become too hard. */
  visitRun(from: bigint, count: bigint, step: bigint = 1n): bigint {
    let n = from;
    for (; n < from + count * step && this.#isOpen(n); n += step) {
      if (this.visit(n) instanceof LimitError && n > this.#question.from + EARLIEST) break;
    }
    return n;
  }

  /** With no argument to go by, single values may still hold a counterexample, or finish a finite question. */
  scan(why: string, isWanted: boolean): void {
    this.scanned = true;
    const limit = this.#context.work.spent + (isWanted ? SCANNING_WORK : 0);
    let n = this.#question.from;
    while (this.#isOpen(n) && this.#context.work.spent < limit && this.visitRun(n, 1n) > n) n++;
    if (this.#isOpen(n)) this.giveUp(n - 1n, why);
  }

  /** Settles one goal in one residue class. */
  follow(argument: Argument): Passage {
    const { start, step } = argument.setting;
    const from = argument.setting.align(this.#question.from);
    const reached = this.visitRun(from, (start - from) / step, step);
    if (reached < start && this.#isOpen(reached))
      this.giveUp(reached, 'its first values are too hard to compute');
    if (argument.method === 'asymptotics') return this.#inBlocks(argument);
    const threshold = start + step * BigInt(argument.method === 'induction' ? argument.depth : 0);
    for (let n = start; n < threshold && this.#isOpen(n); n += step) {
      if (this.visit(n) !== 'holds')
        this.giveUp(n, 'the first values of its induction could not be confirmed');
    }
    return { argument, threshold };
  }

  /** Certifies blocks that double while they succeed, and evaluates single values only where no block does. */
  #inBlocks(given: Argument): Passage {
    const { goal } = given;
    const { step } = given.setting;
    const context = this.#context;
    let [argument, n, width, run] = [given, given.setting.start, 0n, 1n];
    let [renewAt, scanned] = [n, 0];
    for (let blocks = 0; argument.method === 'asymptotics' && this.#isOpen(n); blocks++) {
      const { estimate } = argument;
      const on = (a: bigint, b: bigint | null): 'holds' | 'fails' | null =>
        verdictOn(goal, estimate.signsOn(a, b), context);
      const fails = (m: bigint): boolean =>
        on(m, m) === 'fails' && isAdmitted(m, this.#question, context) === true;
      const final = finalVerdict(argument);
      if (final === 'holds' && on(n, null) === 'holds') break;
      if (blocks > MOST_BLOCKS || n > FARTHEST || scanned > SCANNING_WORK) {
        this.giveUp(
          n,
          final
            ? 'the point at which its leading term takes over is out of reach'
            : 'its leading terms do not fix the sign of the difference',
        );
        // A counterexample may still be within reach, though not known to be the first.
        for (let m = 10n; final === 'fails' && m < FARTHEST ** 5n && this.#isOpen(m); m *= m) {
          const far = argument.setting.align(m);
          if (m > n && this.#isOpen(far) && fails(far)) this.#record(far, goal);
        }
        break;
      }
      const end = n + width * step;
      const verdict = on(n, end);
      if (verdict === 'holds' || (verdict === 'fails' && this.goesOn)) {
        if (verdict === 'fails') this.#record(end, goal);
        [n, width] = [end + step, 2n * width + 1n];
      } else if (width > 0n) width /= 4n;
      else if (fails(n)) this.#record(n, goal);
      else if (4n * n >= 5n * renewAt) {
        // Bounds that start later are tighter.
        const later = attempt(() => argue(goal, this.#question, new Setting(context, n, step)));
        if (!(later instanceof Error) && later.method !== 'induction') argument = later;
        renewAt = later instanceof Error ? 4n * n : n;
      } else {
        const [spent, next] = [context.work.spent, this.visitRun(n, run, step)];
        scanned += context.work.spent - spent;
        if (next < n + run * step && this.#isOpen(next)) {
          this.giveUp(next, 'a value near its threshold is too hard to compute');
          n = next + run * step;
        } else n = next;
        run = run < 64n || this.gaveUp ? 2n * run : run;
      }
    }
    for (const used of given.setting.uses) argument.setting.uses.add(used);
    return { argument, threshold: n };
  }
}
