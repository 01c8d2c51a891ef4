import type { Graph } from '../../graph/graph.ts';
import { algorithmSymbols } from './algorithms.ts';
import { anyAlgorithmSymbols } from './any-algorithm.ts';
import { anyAlgorithmWorstSymbols } from './any-algorithm-worst.ts';
import { ascentSymbols } from './ascents.ts';
import { averagingSymbols } from './averaging.ts';
import { censusSymbols } from './census.ts';
import type { Method, Notation, SymbolEntry } from './entry.ts';
import { fractionalSymbols } from './fractional.ts';
import { graphSymbols } from './graphs.ts';
import { integralSymbols } from './integral.ts';
import { linearProgramSymbols } from './linear-programs.ts';
import { completedGraphSymbol, loadSymbols } from './loads.ts';
import { marketSymbols } from './market.ts';
import { patternSymbols } from './pattern.ts';
import { randomOrderSymbols, transposedGraphSymbol } from './random-order.ts';
import { rankOrderSymbols } from './rank-order.ts';
import { rankingOnDnSymbols } from './ranking-on-dn.ts';
import { rankingOnGraphSymbols } from './ranking-on-graph.ts';
import { rankingWorstSymbols } from './ranking-worst.ts';
import { residualGraphSymbol, searchSymbols } from './search.ts';
import { sequenceSymbols } from './sequences.ts';
import { structureSymbols } from './structure.ts';
import { TERMS } from './terms.ts';

// Each table stands under the name of its file, by which a page loads only those that its checks use.

const NUMBER_TABLES: Record<string, readonly SymbolEntry[]> = {
  'ranking-on-dn': rankingOnDnSymbols,
  'ranking-on-graph': rankingOnGraphSymbols,
  algorithms: algorithmSymbols,
  'any-algorithm': anyAlgorithmSymbols,
  'any-algorithm-worst': anyAlgorithmWorstSymbols,
  'ranking-worst': rankingWorstSymbols,
  integral: integralSymbols,
  fractional: fractionalSymbols,
  'linear-programs': linearProgramSymbols,
  structure: structureSymbols,
  sequences: sequenceSymbols,
  loads: loadSymbols,
  averaging: averagingSymbols,
  'rank-order': rankOrderSymbols,
  census: censusSymbols,
  market: marketSymbols,
  search: searchSymbols,
  ascents: ascentSymbols,
  pattern: patternSymbols,
  'random-order': randomOrderSymbols,
};

const GRAPH_TABLES: Record<string, readonly SymbolEntry<Graph>[]> = {
  graphs: graphSymbols,
  loads: [completedGraphSymbol],
  search: [residualGraphSymbol],
  'random-order': [transposedGraphSymbol],
};

export const NUMBER_SYMBOLS: readonly SymbolEntry[] = Object.values(NUMBER_TABLES).flat();
export const GRAPH_SYMBOLS: readonly SymbolEntry<Graph>[] = Object.values(GRAPH_TABLES).flat();

export type AnySymbol = SymbolEntry | SymbolEntry<Graph>;

/** The one table of notation. It feeds the parser, the checks, the notation page and the help on formulas. */
export const SYMBOLS: readonly AnySymbol[] = [...GRAPH_SYMBOLS, ...NUMBER_SYMBOLS];

/** The symbols, after the terms that have no value. */
export const NOTATION: readonly (Notation | AnySymbol)[] = [...TERMS, ...SYMBOLS];

/** Every way in which an entry's value is found, in the order in which they take over. */
export const methodsOf = (entry: Notation | AnySymbol): (Method & { name: string | null })[] =>
  'compute' in entry ? [{ ...entry, name: null }, ...(entry.furtherMethods ?? [])] : [];

const byId = new Map(SYMBOLS.map((entry) => [entry.id, entry]));

export function symbolById(id: string): AnySymbol {
  const entry = byId.get(id);
  if (!entry) throw new Error(`No symbol has the id "${id}".`);
  return entry;
}

/** The names of the files that hold these symbols. */
export function tablesOf(ids: readonly string[]): string[] {
  const tables = [...Object.entries(GRAPH_TABLES), ...Object.entries(NUMBER_TABLES)];
  const used = tables.filter(([, entries]) => entries.some(({ id }) => ids.includes(id)));
  return [...new Set(used.map(([name]) => name))];
}
