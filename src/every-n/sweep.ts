import { LimitError, UndefinedError } from '../basics/errors.ts';
import { argue, type Argument, finalVerdict } from './argument.ts';
import {
  holdsThroughout,
  isAdmitted,
  type Outcome,
  outcomeAt,
  type Question,
  verdictOn,
} from './question.ts';
import { align, attempt, type Run, EARLIEST, memory, settingFrom } from './setting.ts';

const MOST_BLOCKS = 4000;
const FARTHEST = 10n ** 60n;
const LONGEST_RUN = 64n;
/** For values that are tried one by one with no end in sight: if that is wanted, and if not. */
const SCANNING_WORK = { wanted: 400_000, otherwise: 20_000 };

/** How an argument was carried through. From `threshold` on it needs no single values and no blocks. */
export interface Passage {
  readonly argument: Argument;
  readonly threshold: bigint;
  readonly hasBlocks: boolean;
}

/** Goes through the values from left to right. One that is neither shown right nor recorded here lies past `first`. */
export class Sweep {
  first: { readonly n: bigint; readonly link: number } | null = null;
  /** The least value that was left open. */
  gap: bigint | null = null;
  /** The greatest value that fails or was left open, unless it gave up. */
  last: bigint | null = null;
  why: string | null = null;
  /** Set if more was left open than single values. */
  gaveUp = false;
  /** Set if some goal had no argument, so that only single values were tried for it. */
  scanned = false;
  #goesOn = false;
  #outcomes = memory();
  readonly #question: Question;
  readonly #run: Run;
  readonly #patience: number;

  constructor(question: Question, run: Run, scans: boolean) {
    this.#question = question;
    this.#run = run;
    this.#patience = scans ? SCANNING_WORK.wanted : SCANNING_WORK.otherwise;
  }

  /** A new sweep that goes on past failures, to find the last. */
  onward(): Sweep {
    const sweep = new Sweep(this.#question, this.#run, false);
    [sweep.#goesOn, sweep.#outcomes] = [true, this.#outcomes];
    return sweep;
  }

  get isProof(): boolean {
    return this.first === null && this.gap === null;
  }

  /** Whether every value before the counterexample is known to be right. */
  get isFirst(): boolean {
    return this.first !== null && (this.gap === null || this.gap >= this.first.n);
  }

  #isOpen(n: bigint): boolean {
    const { to } = this.#question;
    return (to === null || n <= to) && (this.#goesOn || !this.first || n < this.first.n);
  }

  /** That a link fails at n, or with null that n is left open. */
  #record(n: bigint, link: number | null): void {
    if (link !== null && (!this.first || n < this.first.n)) this.first = { n, link };
    if (link === null && (this.gap === null || n < this.gap)) this.gap = n;
    if (this.last === null || n > this.last) this.last = n;
  }

  giveUp(n: bigint, why: string): void {
    if (!this.gaveUp && !this.why?.includes('undefined')) this.why = why;
    this.gaveUp = true;
    this.#record(n, null);
  }

  #visit(n: bigint): Outcome {
    const outcome = this.#outcomes(`${n}`, () => outcomeAt(n, this.#question, this.#run));
    if (typeof outcome === 'object') this.#record(n, outcome instanceof Error ? null : outcome.link);
    if (outcome instanceof Error) {
      const fault = outcome instanceof UndefinedError ? 'is undefined' : 'could not be judged';
      this.why ??= `it ${fault} at ${this.#question.letter} = ${n} (${outcome.message})`;
    }
    return outcome;
  }

  /** Tries that many values in turn, and gives the next. It stops early at one that is too hard. */
  visitRun(from: bigint, count: bigint, step: bigint = 1n): bigint {
    let n = from;
    for (; n < from + count * step && this.#isOpen(n); n += step) {
      if (this.#visit(n) instanceof LimitError && n > this.#question.from + EARLIEST) break;
    }
    return n;
  }

  /** With no argument to go by, single values may still hold a counterexample, or finish a finite question. */
  scan(why: string): void {
    this.scanned = true;
    const work = this.#run;
    const limit = work.spent + this.#patience;
    let n = this.#question.from;
    while (work.spent < limit && this.visitRun(n, 1n) > n) n++;
    if (this.#isOpen(n)) this.giveUp(n, why);
  }

  /** Settles one goal in one residue class. */
  follow(argument: Argument): Passage {
    const { start, step } = argument.setting;
    const from = align(this.#question.from, argument.setting);
    const reached = this.visitRun(from, (start - from) / step, step);
    if (reached < start && this.#isOpen(reached))
      this.giveUp(reached, 'its first values are too hard to compute');
    if (argument.method === 'asymptotics') return this.#inBlocks(argument);
    const threshold = start + step * BigInt(argument.method === 'induction' ? argument.depth : 0);
    for (let n = start; n < threshold && this.#isOpen(n); n += step) {
      if (this.#visit(n) !== 'holds')
        this.giveUp(n, 'the first values of its induction could not be confirmed');
    }
    return { argument, threshold, hasBlocks: false };
  }

  /** Certifies blocks that double while they succeed, and evaluates single values only where no block does. */
  #inBlocks(given: Argument): Passage {
    const [{ goal }, { start, step }, run] = [given, given.setting, this.#run];
    let [argument, n, width, count, renewed, spent] = [given, start, 0n, 1n, start, 0];
    let hasBlocks = false;
    for (let blocks = 0; argument.method === 'asymptotics' && this.#isOpen(n); blocks++) {
      const { estimate, isWhole } = argument;
      const on = (a: bigint, b: bigint | null): string | null =>
        verdictOn(goal, estimate.signsOn(a, b, isWhole), run);
      const failsAt = (m: bigint): boolean =>
        on(m, m) === 'fails' && isAdmitted(m, this.#question, run) === true;
      const final = finalVerdict(argument);
      const why = final
        ? 'the values near its threshold are out of reach'
        : 'its leading terms do not fix its sign';
      if (final === 'holds' && on(n, null) === 'holds') break;
      if (blocks > MOST_BLOCKS || n > FARTHEST || spent > this.#patience) {
        this.giveUp(n, why);
        // A counterexample may still be within reach, though not known to be the first.
        const far = [2n, 3n, 5n].map((k) => align(10n ** BigInt(`${n}`.length * Number(k)), given.setting));
        const found = far.find((m) => m <= FARTHEST ** 5n && this.#isOpen(m) && failsAt(m));
        if (found) this.#record(found, goal.link);
        break;
      }
      const end = n + width * step;
      const verdict = on(n, end) ?? (end > n && holdsThroughout(goal, n, end, run) ? 'holds' : null);
      if (verdict === 'holds' || (verdict === 'fails' && this.#goesOn)) {
        if (verdict === 'fails') this.#record(end, goal.link);
        [n, width, hasBlocks] = [end + step, 2n * width + 1n, true];
      } else if (width > 0n) width /= 4n;
      else if (failsAt(n)) this.#record(n, goal.link);
      else if (4n * n >= 5n * renewed) {
        // Bounds that start later are tighter.
        const later = attempt(() => argue(goal, this.#question, settingFrom(n, step, run)));
        if (!(later instanceof Error) && later.method !== 'induction') argument = later;
        renewed = later instanceof Error ? 4n * n : n;
      } else {
        const [before, next, planned] = [run.spent, this.visitRun(n, count, step), n + count * step];
        spent += run.spent - before;
        if (next < planned && this.#isOpen(next)) this.giveUp(next, why);
        // Once there can be no proof, it strides over what is too hard, in search of a counterexample.
        [n, count] = [planned, count < LONGEST_RUN || next < planned ? 2n * count : count];
      }
    }
    return { argument, threshold: n, hasBlocks };
  }
}
