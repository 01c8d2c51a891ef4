import { asDecimal } from '../formula/decimal.ts';
import { type Choice, listChoices } from '../formula/error.ts';
import { expressionsOf, nodesOf } from '../formula/tree.ts';
import { type Clause, isOverAlgorithms } from './clauses.ts';
import type { CompiledCheck } from './compiled.ts';
import { PRINTER } from './printer.ts';
import { symbolById } from './symbols/index.ts';

/** What was understood of a formula. Its mathematics is TeX, written back from the tree that will run. */
export interface Reading {
  readonly kind: 'claim' | 'expression';
  readonly tex: string;
  /** What an approximation or an O-term is taken to say, and of which values it is asked, in words. */
  readonly notes: readonly string[];
  readonly definitions: readonly string[];
  readonly conditions: string | null;
  /** The range of each variable, in words. */
  readonly ranges: readonly string[];
  readonly symbols: readonly { readonly notation: string; readonly meaning: string }[];
  readonly others: readonly Choice[];
}

/** What the reader has put in place of parts of the domain. */
export interface Overrides {
  readonly upTo?: number;
  readonly ownGraph?: boolean;
  readonly ownAlgorithm?: boolean;
}

const CONSTANTS = [
  { name: 'γ', notation: '\\gamma', meaning: 'Euler’s constant, 0.5772…' },
  { name: 'π', notation: '\\pi', meaning: 'The number 3.1415…' },
];

function rangeOf(clause: Clause, { ownGraph, ownAlgorithm }: Overrides): string {
  if (clause.kind === 'family') return ownGraph ? 'G: your graph' : `G: ${clause.words}`;
  if (clause.kind === 'side')
    return `${clause.name}: every ${clause.side === 'U' ? 'arrival' : 'offline vertex'}`;
  if (isOverAlgorithms(clause) && ownAlgorithm) return 'A: your algorithm';
  return clause.kind === 'every'
    ? `${clause.name}: ${clause.words.replace('every π', 'every rank order')}`
    : clause.words;
}

function sizesOf({ range }: CompiledCheck, { upTo, ownGraph }: Overrides): string[] {
  if (!range) return [];
  if (ownGraph) return ['n: the size of a maximum matching'];
  const to = upTo ?? range.to;
  return [range.from === to ? `n = ${to}` : `n = ${range.from}…${to}`];
}

function notesOn({ formula, constant, question }: CompiledCheck, { upTo }: Overrides): string[] {
  return [
    formula.links.includes('≃') && '≃ allows half a unit of the last digit shown.',
    formula.sides.some((side) => asDecimal(side)?.number.cutShort) &&
      'The dots say that the number begins with these digits.',
    formula.remainder &&
      `O(f) stands for any number whose size is at most ${constant ? 'the' : 'some'} constant times that of f.`,
    formula.links.length > 0 &&
      question?.to === null &&
      upTo === undefined &&
      `It is asked of every whole ${question.letter} ≥ ${question.from}. The range is what is tried first.`,
  ].filter((note) => typeof note === 'string');
}

export function readingOf(check: CompiledCheck, overrides: Overrides = {}): Reading {
  const { formula, where, clauses, symbols, others = [] } = check;
  const nodes = [...expressionsOf(formula), ...(where?.formula.sides ?? [])].flatMap((side) => nodesOf(side));
  const calls = new Map(nodes.filter((node) => node.kind === 'call').map((call) => [call.notation, call]));
  const constants = CONSTANTS.filter(({ name }) =>
    nodes.some((node) => node.kind === 'constant' && node.name === name),
  );
  return {
    kind: formula.links.length > 0 ? 'claim' : 'expression',
    tex: PRINTER.formula(formula),
    notes: notesOn(check, overrides),
    definitions: [...calls.values()].reverse().map((call) => PRINTER.definition(call)),
    conditions: where?.tex ?? null,
    ranges: [...sizesOf(check, overrides), ...clauses.map((clause) => rangeOf(clause, overrides))],
    symbols: [...symbols.map(symbolById), ...constants].map(({ notation, meaning }) => ({
      notation,
      meaning,
    })),
    others,
  };
}

const LABEL_WIDTH = 13;

/** The reading as lines for a terminal. */
export function readingText({
  tex,
  notes,
  definitions,
  conditions,
  ranges,
  symbols,
  others,
}: Reading): string {
  const rows = (label: string, lines: readonly string[]): string[] =>
    lines.map((line, i) => `  ${(i === 0 ? label : '').padEnd(LABEL_WIDTH)}${line}`);
  return [
    'Read as:',
    ...rows('claim', [tex, ...notes]),
    ...rows('definitions', definitions),
    ...rows('conditions', conditions ? [conditions] : []),
    ...rows('ranges', ranges),
    ...rows(
      'symbols',
      symbols.map(({ notation, meaning }) => `${notation}: ${meaning}`),
    ),
    ...(others.length > 0 ? ['It could also mean:', ...listChoices(others)] : []),
  ].join('\n');
}
