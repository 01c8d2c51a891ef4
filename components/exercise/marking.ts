import { InputError } from '../../src/basics/errors.ts';
import type { CheckText } from '../../src/checks/source.ts';
import { FormulaError } from '../../src/formula/error.ts';
import { nodesOf } from '../../src/formula/tree.ts';
import { compileCheck } from '../../src/matching/compile.ts';
import type { CompiledCheck } from '../../src/matching/compiled.ts';
import { symbolById } from '../../src/matching/symbols/index.ts';
import type { Request } from '../check/worker.ts';
import { endingsOf } from './endings.ts';

/** An exercise is a check with a hole, which the reader's answer fills. */
export interface Task extends Partial<Pick<CheckText, 'for' | 'range'>> {
  readonly id: string;
  readonly kind: 'formula' | 'graph' | 'algorithm';
  /** In TeX: the quantity that a formula must equal, or the claim that must hold of the graph G or the algorithm A. */
  readonly goal: string;
  /** What the reader starts from. A graph keeps its size and its diagonal. */
  readonly start: string;
}

/** Any other symbol would only be another name for the quantity that is asked for. */
const SYMBOLS_OF_AN_ANSWER = ['harmonic', 'derangements'];

/** More than any exercise has, so that the last row is its largest case. */
const MOST_INSTANCES = 100;

const textOf = (task: Task, tex: string): CheckText => ({
  tex,
  for: task.for ?? '',
  where: null,
  constant: null,
  range: task.range ?? 'sample',
});

const union = (first: readonly string[], second: readonly string[]): string[] => [
  ...new Set([...first, ...second]),
];

/** Text that can mean only one thing, such as e^(-1), is taken to mean it. */
function readExpression(task: Task, tex: string): CompiledCheck {
  const compile = (text: string): CompiledCheck =>
    compileCheck(textOf(task, text), { original: task.goal, mayAsk: true });
  let read: CompiledCheck;
  try {
    read = compile(tex);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    // An offer to give a stray letter a range would only be refused in its turn.
    const choices = error.choices.filter((choice) => !choice.tex.includes('\\text{for }'));
    if (choices.length !== 1) throw new FormulaError(error.message, error, choices);
    read = compile(choices[0].tex);
    if (read.where) throw error;
  }
  if (read.formula.links.length > 0 || read.formula.remainder)
    throw new InputError('Give just the exact expression, with no inequality or O-term.');
  return read;
}

function readLongest(task: Task, [ending, ...shorter]: string[]): CompiledCheck {
  try {
    return readExpression(task, ending);
  } catch (error) {
    if (!(error instanceof InputError) || shorter.length === 0) throw error;
    return readLongest(task, shorter);
  }
}

/** Read by itself, so that nothing in it can reach the other side or narrow the range. */
function readFormula(task: Task, answer: string): CompiledCheck {
  const read = readLongest(task, endingsOf(answer));
  const asked = readExpression(task, task.goal);
  if (read.where || read.clauses.length > asked.clauses.length)
    throw new InputError('The answer must cover the whole question. Leave out the condition, or use cases.');
  for (const node of nodesOf(read.formula.sides[0])) {
    if (node.kind !== 'symbol') continue;
    if (SYMBOLS_OF_AN_ANSWER.includes(node.id) && !asked.symbols.includes(node.id)) continue;
    const message = `${symbolById(node.id).notation} is a name for something that this exercise asks you to work out. Answer without it.`;
    throw new FormulaError(message, node.span);
  }
  return read;
}

function equationFor(task: Task, answer: string): CompiledCheck {
  const read = readFormula(task, answer);
  const frame = compileCheck(textOf(task, `${task.goal} = 0`));
  return {
    ...frame,
    formula: { ...frame.formula, sides: [frame.formula.sides[0], read.formula.sides[0]] },
    sides: [frame.sides[0], read.sides[0]],
    symbols: union(frame.symbols, read.symbols),
    tables: union(frame.tables, read.tables),
  };
}

/** The run that marks an answer: it is right if the check holds. Throws InputError if it cannot be marked. */
export function requestFor(task: Task, answer: string): Request {
  if (task.kind === 'formula') return { compiled: equationFor(task, answer), rows: 0 };
  if (task.kind === 'algorithm')
    return { compiled: compileCheck(textOf(task, task.goal)), algorithm: answer, rows: MOST_INSTANCES };
  return {
    compiled: compileCheck({ ...textOf(task, task.goal), for: `G = ${answer}`, range: 'claim' }),
    rows: 1,
  };
}
