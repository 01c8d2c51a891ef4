import { LimitError } from '../basics/errors.ts';
import { counted } from '../basics/wording.ts';
import { Work } from '../numbers/work.ts';
import type { Ledger } from './domain.ts';
import type { MethodUse } from './result.ts';
import { SizesMet } from './scope.ts';

/** In units of work: for one instance's arithmetic, for a probe's, for the algorithms it calls, and for a whole run. */
export const WORK_LIMITS = { instance: 1e6, probe: 2e4, algorithms: 2e7, run: 2e7, runPerInstance: 500 };

/** Enough for the 1,052,741 graphs with n ≤ 5. */
export const USUAL_STEPS = 2e6;

export interface Allowance {
  /** How many choices the domain may make, of a size, a number or an object. */
  readonly steps?: number;
  /** Unlike the other limits, this one depends on the machine. There is none by default. */
  readonly seconds?: number;
}

/** What one run has spent, and which methods it has used at which sizes. */
export class Accounts implements Ledger {
  /** For the arithmetic of the formula itself. */
  readonly work: Work = new Work(WORK_LIMITS.instance);
  private readonly algorithms = new Work(WORK_LIMITS.algorithms);
  private readonly paid = new Set<string>();
  private readonly uses = new Map<string, Map<string | null, SizesMet>>();
  private readonly seconds: number;
  private readonly deadline: number;
  private stepsLeft: number;
  private n: number | null = null;
  private tried = 0;

  constructor({ steps = USUAL_STEPS, seconds = Infinity }: Allowance) {
    this.stepsLeft = steps;
    this.seconds = seconds;
    this.deadline = Date.now() + 1000 * seconds;
  }

  beginSize(n: number | null): void {
    this.n = n;
    this.step(1);
  }

  beginInstance(isProbe: boolean): void {
    const runLimit = WORK_LIMITS.run + WORK_LIMITS.runPerInstance * ++this.tried;
    this.work.limit = Math.min(this.work.spent + WORK_LIMITS[isProbe ? 'probe' : 'instance'], runLimit);
    this.algorithms.spent = 0;
  }

  /** A probe that is too hard costs the run nothing. */
  refundProbe(): void {
    this.work.spent = this.work.limit - WORK_LIMITS.probe;
  }

  get overdrawn(): boolean {
    return this.late || [this.work, this.algorithms].some(({ spent, limit }) => spent > limit);
  }

  step(count: number): void {
    this.requireTime();
    if ((this.stepsLeft -= count) >= 0) return;
    throw new LimitError(
      `the domain is larger than the limit allows, with no counterexample in its first ${counted(this.tried, 'instance')}. Narrow it`,
    );
  }

  // A result may be remembered from an earlier run. Each run pays for it once, so that limits are repeatable.
  pay(what: string, units: number): void {
    if (!this.paid.has(what)) this.algorithms.spend(units);
    this.paid.add(what);
  }

  note(symbol: string, method: string | null): void {
    let methods = this.uses.get(symbol);
    if (!methods) this.uses.set(symbol, (methods = new Map()));
    let sizes = methods.get(method);
    if (!sizes) methods.set(method, (sizes = new SizesMet()));
    if (this.n !== null) sizes.add(this.n);
  }

  get methods(): MethodUse[] {
    return [...this.uses].flatMap(([symbol, methods]) =>
      [...methods].map(([method, { words }]) => ({ symbol, method, sizes: words })),
    );
  }

  private get late(): boolean {
    return this.deadline < Infinity && Date.now() > this.deadline;
  }

  requireTime(): void {
    if (this.late) throw new LimitError(`the run reached its limit of ${counted(this.seconds, 'second')}`);
  }
}
