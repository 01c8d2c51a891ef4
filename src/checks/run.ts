import { LimitError, UndefinedError } from '../basics/errors.ts';
import type { Environment } from '../formula/environment.ts';
import { judge, type Judgement } from '../formula/judge.ts';
import { Rational } from '../numbers/rational.ts';
import { Accounts, type Allowance } from './accounts.ts';
import type { Claim } from './claim.ts';
import type { Sizes, Subject } from './domain.ts';
import type { CheckResult, Counterexample, Evidence, Progress, Row } from './result.ts';
import { showJudgement } from './rows.ts';
import { describeScope, describeSizes, SizesMet } from './scope.ts';

const PROGRESS_INTERVAL = 2000;
const MOST_UNDECIDED = 100;
const STEPS_PER_ERROR = 10;

/** Why a run is undecided if all but its O-term held. Only a decision for every value can go further. */
export const BARE_O_TERM =
  'No finite range can test a bare O(·). State its constant, or write an inequality.';

const UNCERTAIN: Partial<Record<Evidence, string>> = {
  numeric: 'Some values are in floating point.',
  sampled: 'Some values were estimated from samples.',
};

export interface RunnerOptions extends Allowance {
  /** How many instances to return as rows. None by default. */
  readonly rows?: number;
  readonly onProgress?: (progress: Progress) => void;
}

function* eachSize(sizes: Sizes | null): Generator<number | null> {
  if (!sizes) yield null;
  else for (let n = sizes.from; n <= sizes.to; n++) yield n;
}

/** Tries the instances from smallest to largest, and stops at the first on which the formula is false. */
export function runClaim(claim: Claim, subject: Subject, options: RunnerOptions = {}): CheckResult {
  const { domain, integrate } = subject;
  const accounts = new Accounts(options);
  const { work } = accounts;
  const environment: Environment = {
    variables: new Map(),
    work,
    integrate,
    symbol(node) {
      accounts.requireTime();
      return subject.symbol(node, environment, accounts);
    },
  };
  const rows: Row[] = [];
  const sizesMet = new SizesMet();
  let instances = 0;
  let undecided = 0;
  let isProbe = false;
  let estimatedFrom = Infinity;
  let reason: string | null = null;

  function giveReason(error: unknown, located: boolean): void {
    if (!(error instanceof LimitError || error instanceof UndefinedError)) throw error;
    if (reason !== null) return;
    const place = located ? domain.describe(environment.variables).instance : '';
    reason = place
      ? `At ${place}: ${error.message}.`
      : `${error.message[0].toUpperCase()}${error.message.slice(1)}.`;
  }

  /** Null for an instance that cannot be decided. A later one may still be a counterexample. */
  function judgeInstance(): Judgement | 'excluded' | null {
    try {
      if (claim.where && judge(claim.where.formula, null, environment).failedLink !== null) return 'excluded';
      return judge(claim.formula, claim.constant, environment);
    } catch (error) {
      if (isProbe && error instanceof LimitError) {
        accounts.refundProbe();
        return 'excluded';
      }
      giveReason(error, true);
      accounts.step(STEPS_PER_ERROR);
      if (!accounts.overdrawn && (error instanceof UndefinedError || ++undecided < MOST_UNDECIDED))
        return null;
      throw error;
    }
  }

  function findCounterexampleOfSize(n: number | null): Counterexample | null {
    const report = (): void => options.onProgress?.({ instances, n, upTo: domain.sizes?.to ?? null });
    const toRow = (judgement: Judgement | null): Row => ({
      ...domain.describe(environment.variables),
      n,
      ...showJudgement(judgement),
    });
    accounts.beginSize(n);
    report();
    if (n !== null) environment.variables.set('n', Rational.of(n));
    let tried = 0;
    for (isProbe of domain.sweep(environment, accounts, n)) {
      accounts.beginInstance(isProbe);
      if (++tried % PROGRESS_INTERVAL === 0) report();
      const judgement = judgeInstance();
      if (judgement === 'excluded') continue;
      instances++;
      if (work.evidence === 'sampled') estimatedFrom = Math.min(estimatedFrom, n ?? 0);
      if (n !== null) sizesMet.add(n);
      if (!isProbe && rows.length < (options.rows ?? 0)) rows.push(toRow(judgement));
      const link = judgement?.failedLink ?? null;
      if (link !== null) return { ...toRow(judgement), link };
    }
    return null;
  }

  /** The variables still stand at the counterexample. */
  function dotsMend({ formula }: NonNullable<Claim['withDots']>): boolean {
    try {
      accounts.beginInstance(false);
      return judge(formula, claim.constant, environment).failedLink === null;
    } catch (error) {
      if (error instanceof LimitError) return false;
      throw error;
    }
  }

  let counterexample: Counterexample | null = null;
  try {
    for (const n of eachSize(domain.sizes)) if ((counterexample = findCounterexampleOfSize(n))) break;
  } catch (error) {
    giveReason(error, false);
  }
  if (instances === 0) reason ??= 'No instance meets the hypotheses, so nothing was tested.';
  if (claim.formula.remainder && !claim.constant) reason ??= BARE_O_TERM;
  const sizes = sizesMet.words ?? (domain.sizes && describeSizes([domain.sizes]));
  const tally = {
    sizes: sizesMet.extent,
    instances,
    estimatedFrom,
    stopped: counterexample !== null && !isProbe,
  };
  const { words, reach, over, ...coverage } = domain.coverage(tally, environment.variables);
  const gap = coverage.gap ?? UNCERTAIN[work.evidence] ?? null;
  const isProof = gap === null && claim.formula.links.length > 0;
  const status = counterexample ? 'refuted' : reason ? 'undecided' : isProof ? 'proved' : 'tested';
  return {
    verdict: counterexample ? 'fails' : reason ? 'undecided' : 'holds',
    status,
    proof: status === 'proved' ? { method: 'cases', uses: [], over } : null,
    reach: status === 'undecided' ? '' : reach,
    gap,
    decision: null,
    evidence: work.evidence,
    caveat: work.caveat,
    scope: describeScope(sizes, words, claim.where?.words),
    instances,
    counterexample,
    ...(counterexample &&
      claim.withDots &&
      dotsMend(claim.withDots) && { suggestion: claim.withDots.choice }),
    reason: counterexample ? null : reason,
    rows,
    methods: accounts.methods,
  };
}
