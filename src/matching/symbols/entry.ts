import type { ExactQuestion } from '../../analysis/expectation/exact-size.ts';
import type { SampledSize } from '../../analysis/expectation/size.ts';
import type { LpSolver } from '../../analysis/game-value/linear-program.ts';
import type { Graph } from '../../graph/graph.ts';
import { LimitError, UndefinedError } from '../../basics/errors.ts';
import type { Real } from '../../numbers/real.ts';
import type { Work } from '../../numbers/work.ts';
import { matchingNumber } from '../families.ts';
import type { ObjectName, Objects } from '../instance.ts';
import type { ClosedForm } from './closed-form.ts';

type IndexName = 'n' | 'i' | 'j' | 'r' | 's';

/** A symbol receives those of these that it lists in `parameters` or `reads`. Indices count from 1. */
export type Arguments = Readonly<Objects & Record<IndexName, number>>;

/** One way to find a symbol's value. */
export interface Method {
  /** What is done, in sentences. */
  readonly computation: string;
  /** The file that does it, from src/, such as `algorithms/balance.ts`. The site shows it. */
  readonly source: string;
}

/** A method that takes over from a symbol's first: a fast path, or sampling. */
export interface FurtherMethod extends Method {
  /** Such as `Markov chain`. A verdict that relied on the method names it. */
  readonly name: string;
}

/** What is handed in, since few runs need it and it is large. */
export interface Tools {
  readonly solver?: LpSolver;
  readonly sample?: (question: ExactQuestion, trials: number) => SampledSize;
}

export interface Context extends Tools {
  readonly work: Work;
  /** Charges for a costly computation, once in a run. */
  pay(what: string, units: number): void;
  /** Says that this value comes from one of the symbol's `furtherMethods`. */
  use(method: FurtherMethod): void;
}

/** How something is written, and what it means. */
export interface Notation {
  readonly id: string;
  /** In TeX. */
  readonly notation: string;
  /** The letters of the notation that a formula may replace: G with a graph, the others with whole numbers. */
  readonly parameters: readonly (IndexName | 'G')[];
  readonly meaning: string;
  /** The address of the page that defines it. */
  readonly page: string;
}

export interface SymbolEntry<Value = Real | bigint | number | boolean> extends Notation, Method {
  /** A spelling that released formulas may use. It is read, and shown nowhere. */
  readonly formerNotation?: string;
  /** What it takes from the instance without showing it as a parameter. */
  readonly reads: readonly (ObjectName | 'n')[];
  /** Which side an index runs over when a sum leaves out its limits, if not the usual one. */
  readonly lengths?: Partial<Record<IndexName, 'online-count' | 'offline-count'>>;
  /** Each says in its `computation` where it takes over. */
  readonly furtherMethods?: readonly FurtherMethod[];
  /** How far a reader may widen n in a formula that uses it. */
  readonly largestN?: number;
  readonly needsSolver?: true;
  /** Set if it is about Balance or fractional matchings, so that a reader’s k beside it is the site’s k. */
  readonly aboutBalance?: true;
  /** If its value is that of one example among all that it means, a sentence that says so. */
  readonly standIn?: string;
  readonly closedForm?: ClosedForm;
  /**
   * Its term in `lean/Feige/Definitions.lean`, such as `rankingOn n G`. A maximum or a minimum is instead the
   * property that singles out its value `x`, such as `IsGameValue n x`.
   */
  readonly lean?: string;
  compute(given: Arguments, context: Context): Value;
}

/** n, if it lies from `least` up to the most that the computation can afford. */
export function size(n: number, most: number, least: number = 1): number {
  if (n < least) throw new UndefinedError(`a symbol is defined from ${least} on, but is given ${n}`);
  if (n > most) throw new LimitError(`a symbol can be computed up to ${most}, but is given ${n}`);
  return n;
}

/** The item at a place counted from 1. */
export function item<T>(items: readonly T[], place: number): T {
  if (place >= 1 && place <= items.length) return items[place - 1];
  throw new UndefinedError(`an index is ${place}, outside 1…${items.length}`);
}

export function requireOneEach(graph: Graph, entries: readonly unknown[], name: string): void {
  if (entries.length !== graph.offline)
    throw new UndefinedError(`${name} belongs to a graph of another size`);
}

/** The graph, if the subscript n is right for it. */
export function ofSize({ G, n }: Arguments): Graph {
  if (matchingNumber(G) === n) return G;
  throw new UndefinedError(
    `the subscript is ${n}, but the graph's maximum matching has size ${matchingNumber(G)}`,
  );
}
