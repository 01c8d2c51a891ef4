import type { Step } from '../checks/result.ts';
import { Printer } from '../formula/print.ts';
import { type Expression, symbolNodes } from '../formula/tree.ts';
import type { Interval } from '../numbers/interval.ts';
import { finalVerdict } from './argument.ts';
import { theLetter } from './elementary.ts';
import type { Expansion } from './expansion.ts';
import { growthOf, isZero } from './growth.ts';
import { expansionOf, normalise } from './normal.ts';
import { quotientOf } from './o-constant.ts';
import { keyOf, type Monomial, type Polynomial } from './polynomial.ts';
import { type Run, ifAffordable } from './setting.ts';
import type { Passage } from './sweep.ts';
import { binary, N, substitute, symbol, variable } from './trees.ts';
import type { Trial } from './trial.ts';

const LEADING_TERMS = 3;
const LARGEST_DENOMINATOR = 360;

const step = (text: string, tex: string | null = null): Step => ({ text, tex });

/** As a small fraction if it is one with no short decimal, and otherwise rounded. */
function numberTex(x: number, digits: number = 6): string {
  let q = 1;
  while (q <= LARGEST_DENOMINATOR && Math.abs(x * q - Math.round(x * q)) > 1e-12) q++;
  if (q <= LARGEST_DENOMINATOR && 1000 % q !== 0)
    return `${x < 0 ? '-' : ''}\\frac{${Math.round(Math.abs(x * q))}}{${q}}`;
  return `${Number(x.toPrecision(digits))}`.replace(/e\+?(-?\d+)/, ' \\cdot 10^{$1}');
}

function rangeTex({ lower, upper }: Interval): string {
  const [lo, hi] = [lower.toNumber(), upper.toNumber()];
  return hi - lo <= 1e-6 * Math.abs(hi) ? numberTex(hi) : `[${numberTex(lo, 3)},\\ ${numberTex(hi, 3)}]`;
}

function monomialTex(monomial: Monomial, n: string): string {
  const bases = [`(${n}!)`, '', n, `(\\ln ${n})`, `(\\ln \\ln ${n})`];
  const factors = growthOf(monomial).flatMap((rate, level) => {
    const k = rate.upper.toNumber();
    if (isZero(rate)) return [];
    if (level === 1)
      return `\\left(${numberTex(Math.exp(k))}\\right)^{${n}}`.replace(/\\left\(([\d.]+)\\right\)/, '$1');
    return k === 1 ? bases[level].replace(/[()]/g, '') : `${bases[level]}^{${numberTex(k)}}`;
  });
  return factors.join('\\,');
}

function leadingTerms({ parts, error }: Expansion, n: string): string {
  const isAboveError = ({ monomial }: Expansion['parts'][number]): boolean =>
    !error || keyOf(monomial) !== keyOf(parts[parts.length - 1].monomial);
  // A leading term of the error's own order is still the reason.
  const count = Math.min(LEADING_TERMS, parts.filter(isAboveError).length || parts.length - (error ? 1 : 0));
  const terms = parts.slice(0, count).map(({ monomial, range }) => {
    const [coefficient, scales] = [rangeTex(range), monomialTex(monomial, n)];
    return scales ? `${coefficient}\\,${scales}`.replace(/^(-?)1\\,/, '$1') : coefficient;
  });
  if (count < parts.length) terms.push(`O\\!\\left(${monomialTex(parts[count].monomial, n) || 1}\\right)`);
  return terms.join(' + ').replaceAll('+ -', '- ') || '0';
}

/** Puts a trial that ended in a proof or a counterexample into sentences and TeX. */
export class Explainer {
  readonly #trial: Trial;
  readonly #definitions: Run['definitions'];
  readonly #printer: Printer;

  constructor(trial: Trial, { definitions }: Run) {
    this.#trial = trial;
    this.#definitions = definitions;
    this.#printer = new Printer((id) => ({
      notation: definitions.get(id)?.notation ?? id,
      parameters: ['n'],
    }));
  }

  tex(node: Expression): string {
    return this.#printer.expression(substitute(node, { n: variable(this.#trial.question.letter) }));
  }

  steps(trueFrom: bigint | null, unbounded?: Expansion): Step[] {
    const { question, sweep, passages } = this.#trial;
    const ofLink = passages.filter(
      ({ argument }) => argument.goal.link === sweep.first?.link && 'estimate' in argument,
    );
    const failing = ofLink.filter(({ argument }) => finalVerdict(argument) !== 'holds');
    const reasons = unbounded
      ? [
          step(
            'No constant will do, as this quotient is unbounded.',
            this.#expanded(quotientOf(question), unbounded),
          ),
          step('For instance, take this constant.', this.tex(question.constant as Expression)),
        ]
      : this.#passages(sweep.isProof ? passages : failing.length > 0 ? failing : ofLink);
    return [
      ...this.#formulas(),
      ...reasons,
      step(this.#conclusion(trueFrom, unbounded ? 'With that constant it' : 'It')),
    ];
  }

  #expanded(tree: Expression, estimate: Expansion): string {
    return `\\begin{aligned} &${this.tex(tree)} \\\\ &\\quad = ${leadingTerms(estimate, this.tex(N))} \\end{aligned}`;
  }

  /** What is known of the symbols in the goals, and of those in their formulas. */
  #formulas(): Step[] {
    const ids = new Set(
      symbolNodes(this.#trial.found.map(({ goal }) => goal.difference)).map(({ id }) => id),
    );
    const steps: Step[] = [];
    for (const id of ids) {
      const definition = this.#definitions.get(id);
      if (!definition || !('formula' in definition)) continue;
      for (const inner of symbolNodes([definition.formula])) ids.add(inner.id);
      const sides = [symbol(id, N), definition.formula] as const;
      if (definition.kind === 'formula') {
        steps.push(step('We use a formula that is proved on this site.', this.#equation(sides)));
      } else {
        const [below, above] = definition.within.map((distance) => this.tex(distance));
        const tex = `-${below} < ${this.tex(binary('subtract', ...sides))} < ${above}`;
        steps.push(step('We use a range that is proved on this site.', tex));
      }
    }
    return steps;
  }

  #equation(sides: readonly Expression[]): string {
    return sides.map((side) => this.tex(side)).join(' = ');
  }

  /** Their lemmas, and then each in turn. Of many residue classes, the first two stand for all. */
  #passages(passages: readonly Passage[]): Step[] {
    const lemmas = new Set(passages.flatMap(({ argument }) => [...argument.setting.lemmas]));
    const shown = passages.filter(({ argument }, i) => passages[i - 2]?.argument.goal !== argument.goal);
    return [
      ...[...lemmas].map(({ text, sides }) => step(text, sides && this.#equation(sides))),
      ...shown.map((passage) => this.#passage(passage)),
      ...(shown.length < passages.length ? [step('The other residue classes go the same way.')] : []),
    ];
  }

  #passage({ argument, threshold }: Passage): Step {
    const { goal, setting, method } = argument;
    const { start, step: modulus } = setting;
    const { question, sweep } = this.#trial;
    const [{ letter }, n, difference] = [question, this.tex(N), this.tex(goal.difference)];
    const inClass =
      modulus === 2n
        ? `${start % 2n ? 'odd' : 'even'} ${letter}`
        : `${letter} ≡ ${start % modulus} (mod ${modulus})`;
    const values = modulus === 1n ? `For ${letter} ≥ ${start}` : `For ${inClass} from ${start} on`;
    if (method === 'vacuous') return step(`${values}, the conditions are never met.`);
    if (method === 'algebra')
      return step(
        `${values}, everything cancels when the difference is multiplied out.`,
        `${difference} = 0`,
      );
    if (argument.method === 'induction') {
      const at = (i: bigint): Polynomial => normalise(goal.difference, theLetter(setting).plus(Number(i)));
      const earlier = Array.from(
        { length: argument.depth },
        (_, i) => `c_{${i}}(${n})\\,\\Delta(${n}${i ? ` + ${BigInt(i) * modulus}` : ''})`,
      );
      const next = at(modulus).minus(at(0n)).cleared.isZero ? `\\Delta(${n})` : earlier.join(' + ');
      return step(
        `${values}, each step gives every sum or product its next term, and that yields a recurrence for the difference Δ. Its first values are 0, so by induction all are.`,
        `\\begin{aligned} &\\Delta(${n}) = ${difference}, \\\\ &\\Delta(${n} + ${BigInt(argument.depth) * modulus}) = ${next} \\end{aligned}`,
      );
    }
    const estimate = ifAffordable(() => expansionOf(goal.difference, setting));
    const sentences = [
      `${values} we expand a difference that has to be ${goal.relation} 0.`,
      estimate?.error && 'The O-term has an explicit bound.',
      estimate &&
        leadingTerms(estimate, n).includes('[') &&
        'A bracket stands for some number in that interval.',
      sweep.isProof &&
        threshold <= (question.to ?? threshold) &&
        `The leading term wins from ${letter} = ${threshold} on.`,
      finalVerdict(argument) === 'fails' && 'Its leading term has the wrong sign.',
    ];
    return step(
      sentences.filter(Boolean).join(' '),
      estimate ? this.#expanded(goal.difference, estimate) : difference,
    );
  }

  #conclusion(trueFrom: bigint | null, subject: string): string {
    const { question, sweep, passages } = this.#trial;
    const { letter, to } = question;
    const hasBlocks = passages.some((passage) => passage.hasBlocks);
    const before = `The values before that are evaluated one by one${hasBlocks ? ', or bounded in blocks' : ''}.`;
    if (sweep.first) {
      const failure = sweep.isFirst
        ? `${subject} first fails at ${letter} = ${sweep.first.n}.${hasBlocks ? ` ${before}` : ''}`
        : `${subject} fails at ${letter} = ${sweep.first.n}. Not every smaller value could be decided.`;
      return trueFrom === null ? failure : `${failure} It is true from ${letter} = ${trueFrom} on.`;
    }
    return sweep.scanned ? `Every value to ${letter} = ${to} is evaluated.` : before;
  }
}
