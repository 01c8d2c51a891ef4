import type { Expression } from '../formula/tree.ts';
import type { Graph } from '../graph/graph.ts';
import type { FamilyName } from './families.ts';
import type { ObjectName } from './instance.ts';
import type { Seeding } from './seeded.ts';

export const MAX_ORDERED_VERTICES = 8;
export const MAX_READER_SIDE = 1000;

/** One clause of a domain. Later clauses may depend on earlier ones. */
export type Clause = {
  readonly words: string;
  readonly seeding?: Seeding;
  /** If it lists only some of what its letter stands for, a sentence that says so. */
  readonly gap?: string;
} & (
  | {
      readonly kind: 'range';
      readonly name: string;
      readonly from: Expression;
      readonly to: Expression;
      /** The step is 1/parts. Without it, the step is 1 and both ends are whole. */
      readonly parts?: number;
      /** The directions in which the letter goes on past these ends. */
      readonly endless?: readonly (-1 | 1)[];
      /** For a real letter, the powers of ten by which it is probed towards each end, or away to infinity. */
      readonly probes?: readonly number[];
    }
  | { readonly kind: 'value'; readonly name: string; readonly value: Expression }
  | { readonly kind: 'side'; readonly name: string; readonly side: 'U' | 'V' }
  | { readonly kind: 'family'; readonly name: 'G'; readonly family: FamilyName; readonly everyNaming?: true }
  | { readonly kind: 'graph'; readonly name: 'G'; readonly graph: Graph }
  | { readonly kind: 'every'; readonly name: Exclude<ObjectName, 'G'>; readonly onlyGreedy?: true }
);

export const isOverAlgorithms = ({ kind, name }: Clause): boolean => kind === 'every' && name === 'A';

export const limitsOf = (clause: Clause): Expression[] =>
  clause.kind === 'range' ? [clause.from, clause.to] : clause.kind === 'value' ? [clause.value] : [];
