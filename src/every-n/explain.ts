import type { Step } from '../checks/result.ts';
import { Printer } from '../formula/print.ts';
import type { Expression } from '../formula/tree.ts';
import type { Interval } from '../numbers/interval.ts';
import type { Estimate } from './expansion.ts';
import { growthOf, isZero } from './growth.ts';
import type { Monomial } from './polynomial.ts';
import type { Question } from './question.ts';
import type { Context, Definition } from './setting.ts';
import { estimateOf } from './show.ts';
import type { Passage } from './sweep.ts';
import { binary, N, substitute, symbol, variable } from './trees.ts';

const LEADING_TERMS = 3;
const LARGEST_DENOMINATOR = 360;

/** As a small fraction if it is one, and otherwise rounded. */
function numberTex(x: number, digits: number = 6): string {
  for (let q = 1; q <= LARGEST_DENOMINATOR && Math.abs(x) < 1e4; q++) {
    const p = Math.round(x * q);
    if (p !== 0 && Math.abs(x * q - p) < 1e-11 && 1000 % q !== 0)
      return `${p < 0 ? '-' : ''}\\frac{${Math.abs(p)}}{${q}}`;
    if (Math.abs(x * q - p) < 1e-11) break;
  }
  return `${Number(x.toPrecision(digits))}`.replace(/e\+?(-?\d+)/, ' \\cdot 10^{$1}');
}

function rangeTex({ lower, upper }: Interval): string {
  const [lo, hi] = [lower.toNumber(), upper.toNumber()];
  return hi - lo <= 1e-7 * Math.abs(hi) ? numberTex(hi) : `[${numberTex(lo, 3)},\\ ${numberTex(hi, 3)}]`;
}

/** Puts an argument into sentences and TeX. */
export class Explainer {
  readonly #question: Question;
  readonly #printer: Printer;

  constructor(question: Question, { definitions }: Context) {
    this.#question = question;
    this.#printer = new Printer((id) => ({
      notation: definitions.get(id)?.notation ?? id,
      parameters: ['n'],
    }));
  }

  tex(node: Expression): string {
    return this.#printer.expression(substitute(node, { n: variable(this.#question.letter) }));
  }

  #monomial(monomial: Monomial): string {
    const n = this.tex(N);
    const bases = [`(${n}!)`, '', n, `(\\ln ${n})`, `(\\ln \\ln ${n})`];
    const factors = growthOf(monomial).map((rate, level) => {
      const k = rate.upper.toNumber();
      if (isZero(rate)) return '';
      if (level === 1) return `(${numberTex(Math.exp(k))})^{${n}}`;
      return k === 1 ? bases[level] : `${bases[level]}^{${numberTex(k)}}`;
    });
    return factors.filter(Boolean).join('\\,');
  }

  leadingTerms({ parts, hasError }: Estimate): string {
    const count = Math.min(LEADING_TERMS, parts.length - Number(hasError));
    const terms = parts.slice(0, count).map(({ monomial, range }) => {
      const [coefficient, scales] = [rangeTex(range), this.#monomial(monomial)];
      return scales ? `${coefficient}\\,${scales}`.replace(/^(-?)1\\,/, '$1') : coefficient;
    });
    if (count < parts.length) terms.push(`O\\!\\left(${this.#monomial(parts[count].monomial) || 1}\\right)`);
    return terms.join(' + ').replaceAll('+ -', '- ') || '0';
  }

  definition(id: string, definition: Definition): Step[] {
    if (!('formula' in definition)) return [];
    const [name, { formula }] = [this.tex(symbol(id, N)), definition];
    if (definition.kind === 'formula') {
      return [
        {
          text: 'We start from a formula that is proved on this site.',
          tex: `${name} = ${this.tex(formula)}`,
        },
      ];
    }
    const [below, above] = definition.within;
    const tex = `-${this.tex(below)} < ${this.tex(binary('subtract', symbol(id, N), formula))} < ${this.tex(above)}`;
    return [{ text: 'We use a range that is proved on this site.', tex }];
  }

  /** The lemmas of the passages, and then each in turn. Of many residue classes, the first two stand for all. */
  passages(passages: readonly Passage[], holds: boolean): Step[] {
    const lemmas = new Set(passages.flatMap(({ argument }) => [...argument.setting.lemmas]));
    const shown = passages.filter(
      ({ argument }, i) =>
        passages.slice(0, i).filter((other) => other.argument.goal === argument.goal).length < 2,
    );
    return [
      ...[...lemmas].map(({ text, sides }) => ({
        text,
        tex: sides?.map((side) => this.tex(side)).join(' = ') ?? null,
      })),
      ...shown.map((passage) => this.#passage(passage, holds)),
      ...(shown.length < passages.length
        ? [{ text: 'The other remainders go the same way.', tex: null }]
        : []),
    ];
  }

  #passage({ argument, threshold }: Passage, holds: boolean): Step {
    const { goal, setting } = argument;
    const { start, step } = setting;
    const { letter } = this.#question;
    const inClass =
      step === 2n ? `${start % 2n ? 'odd' : 'even'} ${letter}` : `${letter} ≡ ${start % step} (mod ${step})`;
    const values = step === 1n ? `For ${letter} ≥ ${start}` : `For ${inClass} from ${start} on`;
    const difference = this.tex(goal.difference);
    if (argument.method === 'vacuous') return { text: `${values}, the conditions are never met.`, tex: null };
    if (argument.method === 'algebra') {
      return {
        text: `${values}, the difference cancels exactly when it is multiplied out.`,
        tex: `${difference} = 0`,
      };
    }
    if (argument.method === 'induction') {
      const before = argument.depth === 1 ? 'value' : `${argument.depth} values`;
      return {
        text: `By induction. ${values}, going on to ${letter} + ${step} gives each sum or product its next term, and all else cancels. So this difference is 0 whenever its previous ${before} ${argument.depth === 1 ? 'is' : 'are'}.`,
        tex: difference,
      };
    }
    const estimate = estimateOf(goal.difference, setting);
    const wins =
      holds && threshold <= (this.#question.to ?? threshold)
        ? ` The leading term wins from ${letter} = ${threshold} on.`
        : '';
    const ranges =
      estimate && /\[/.test(this.leadingTerms(estimate)) ? ' A bracket is a number in that interval.' : '';
    return {
      text: `${values}, we expand a difference that must be ${goal.relation} 0, with an explicit bound on the rest. Coefficients are shown rounded.${ranges}${wins}`,
      tex: estimate
        ? `\\begin{aligned} &${difference} \\\\ &\\quad = ${this.leadingTerms(estimate)} \\end{aligned}`
        : difference,
    };
  }
}
