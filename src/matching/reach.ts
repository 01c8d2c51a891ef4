import { type Clause, isOverAlgorithms } from './clauses.ts';
import type { CompiledCheck } from './compiled.ts';
import { FAMILIES } from './families.ts';
import { LARGEST_SEEDED } from './seeded.ts';
import { symbolById } from './symbols/index.ts';

const LARGEST_N = 1000;

/** The largest n to which a reader may widen a check with these clauses, and the symbols with these ids. */
export function largestN(clauses: readonly Clause[], symbols: readonly string[]): number {
  const family = clauses.find((clause) => clause.kind === 'family');
  const objects = clauses.some(({ kind }) => kind === 'every');
  const indices = clauses.filter(({ kind }) => kind === 'range' || kind === 'side').length;
  const limits = symbols.map((id) => symbolById(id).largestN ?? LARGEST_N);
  if (clauses.some(({ seeding }) => seeding)) limits.push(LARGEST_SEEDED);
  if (family && !family.seeding) {
    const exhaustive = ['G_n', 'all graphs', 'triangular graphs'].includes(family.family);
    limits.push(FAMILIES[family.family].largestN - (exhaustive && (objects || indices > 0) ? 1 : 0));
  }
  if (clauses.some(({ name, kind, seeding }) => kind === 'every' && name !== 'A' && !seeding)) limits.push(7);
  return Math.min(indices > 0 ? 200 : LARGEST_N, ...limits);
}

/**
 * The seconds for which a caller's own formula runs where nobody can cancel it. Every graph of a size within
 * reach, and nothing else but algorithms, is a domain known to end, and gets the time that its million graphs need.
 */
export function patienceFor({ clauses, range, symbols }: CompiledCheck): number {
  const onlyGraphs = clauses[0]?.kind === 'family' && clauses.slice(1).every(isOverAlgorithms);
  return onlyGraphs && range && range.to <= largestN(clauses, symbols) ? 60 : 10;
}
