import type { Format, LabelledGraph, Preview, ReadOptions } from './reading.ts';
import { ROWS, type Sign, WEIGHTS } from './weights.ts';

/** What every reader is given. */
export interface Source {
  readonly text: string;
  readonly options: ReadOptions;
}

/** A sign that shows against a reading. The judge adds up their weights. */
export interface Doubt {
  readonly sign: Sign;
  /** How far the weight is from that for few rows to that for many, from 0 to 1. */
  readonly growth: number;
  /** A sentence. */
  readonly reason: string;
}

type Tabular = { readonly rows: readonly unknown[] };
/** The tests for some signs. Each says only whether its sign shows. */
export type Signs<Subject> = { readonly [Name in Sign]?: (subject: Subject) => unknown };

export const doubtOf = (sign: Sign, cited = 'It', rows: number = ROWS.many): Doubt => ({
  sign,
  growth: Math.min(1, Math.max(0, Math.log(rows / ROWS.few) / Math.log(ROWS.many / ROWS.few))),
  reason: `${cited} ${WEIGHTS[sign][2]}`,
});

export const doubtsFrom = <T extends Tabular>(signs: Signs<T>, subject: T, cited?: string): Doubt[] =>
  (Object.keys(signs) as Sign[])
    .filter((sign) => signs[sign]?.(subject))
    .map((sign) => doubtOf(sign, cited, subject.rows.length));

/** In 1024ths, so that sums are exact and no rounding error decides a tie. */
export const weightOf = ({ sign, growth }: Doubt): number =>
  WEIGHTS[sign][0] + Math.round(1024 * growth * (WEIGHTS[sign][1] - WEIGHTS[sign][0])) / 1024;

export interface Parsed extends LabelledGraph {
  /** The clauses of the summary. One of them states the order of arrival. */
  readonly details: readonly string[];
  readonly preview?: Preview;
  /** As in a `NamedGraph`. */
  readonly namesakes?: Int32Array;
  /** Those that came to light only in reading. */
  readonly doubts?: readonly Doubt[];
  /** True if the file says which vertex is on which side; false if its kind has one set of names for both. */
  readonly sided?: boolean;
  /** Whether a header calls its columns the two ends of an edge. */
  readonly areEndsNamed?: boolean;
}

/** One way in which a file might be meant. */
export interface Proposal {
  readonly format: Format;
  /** The options that single it out from other proposals of its format. */
  readonly options?: ReadOptions;
  /** Words for an option, where the usual ones would mislead. */
  readonly words?: { readonly [Key in keyof ReadOptions]?: string };
  readonly doubts: readonly Doubt[];
  /** Options with which it would give another graph, where the cells hint that this may be meant. */
  readonly variants?: readonly ReadOptions[];
  /** Throws an `InputError` unless it accounts for the whole file. Whatever it skips goes into `notes`. */
  read(notes: string[]): Parsed;
}

/** A proposal that has been read to the end. */
export interface Candidate extends Proposal, Omit<Parsed, 'doubts'> {
  readonly notes: readonly string[];
}

export const pointsOf = ({ doubts }: Proposal): number => doubts.reduce((sum, one) => sum + weightOf(one), 0);

export const doubting = (proposals: readonly Proposal[], doubts: readonly Doubt[]): Proposal[] =>
  proposals.map((proposal) => ({ ...proposal, doubts: [...doubts, ...proposal.doubts] }));
