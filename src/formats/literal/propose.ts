import { quote } from '../../basics/wording.ts';
import { cite, contentLines, withoutTopLines } from '../lines.ts';
import { complaintOf, refuse } from '../messages.ts';
import type { Proposal, Source } from '../proposal.ts';
import type { ReadOptions } from '../reading.ts';
import { GROUP } from '../table/rows.ts';
import { withOtherFields } from './declared-vertices.ts';
import { proposeGrid } from './grid.ts';
import { proposeKeyed } from './keyed.ts';
import { proposeEdges, proposeLists } from './lists.ts';
import { readLists, readSaved } from './neighbour-lists.ts';
import { type Parse, parseLiteral } from './parse.ts';
import { cellsOf, Dict, isDict, isScalar, itemsOf, LazyRows, textOf, Tuple } from './value.ts';
import type { Items, Literal } from './value.ts';

const isNested = (value: Literal | undefined): boolean =>
  value instanceof LazyRows || (itemsOf(value)?.some((item) => !isScalar(item)) ?? false);

/** A document has one field that holds the graph, beside others. */
function proposeDict(dict: Dict, options: ReadOptions, notation: Parse['notation']): Proposal[] {
  const { keys, values } = dict;
  const within = (used: Items, all: Proposal[]): Proposal[] =>
    all.map((one) => ({ ...one, read: (notes) => withOtherFields(one.read(notes), dict, used, notes) }));
  const where = (test: (key: string, value: Literal) => unknown): Items =>
    keys.filter((key, i) => test(textOf(key), values[i]));
  const itemsAt = (key: Literal): Items => itemsOf(dict.get(key)) ?? [];

  const [saved] = where((key, value) => /^neighbou?rs$/.test(key) && isNested(value));
  if (saved) {
    const read: Proposal['read'] = (notes) => readSaved(dict, itemsAt(saved), notes);
    return within([saved, 'version', 'offline', 'labels'], [{ format: 'json', doubts: [], read }]);
  }
  const [edges] = where((key, value) =>
    isNested(value)
      ? /^(?:edges?|links|arcs|pairs|edge_?list|E)$/i.test(key)
      : /^(?:edges|links)$/.test(key) && itemsOf(value)?.length === 0,
  );
  if (edges) {
    const [rows, told] = [dict.get(edges), { ...options, format: 'edges' } as const];
    const proposals = rows instanceof LazyRows ? proposeGrid(rows, told) : proposeEdges(itemsAt(edges), told);
    return within([edges], proposals);
  }

  const [header, data] = [itemsAt('columns'), itemsAt('data')];
  const grid = { length: data.length, header, row: (i: number) => itemsOf(data[i]) ?? [] };
  if (header.length > 0 && isNested(data)) return within(['columns', 'data'], proposeGrid(grid, options));
  const hasNames = (value: Literal): boolean =>
    itemsOf(value)?.some((one) => typeof one === 'string') ?? false;
  const extras = new Set(where((key, value) => /^(?:weights|capacities)$/.test(key) && !hasNames(value)));
  if (extras.size > 0 && extras.size < keys.length) {
    const rest = (items: Items): Items => items.filter((_, i) => !extras.has(keys[i]));
    return within(rest(keys), proposeDict(new Dict(rest(keys), rest(values)), options, notation));
  }
  const isList = (value: Literal): boolean =>
    isDict(value) ? value.values.some(Array.isArray) : Array.isArray(value) && value.length > 0;
  const holdsLists = ({ values }: Dict): boolean =>
    values.length > 0 && values.every((value) => itemsOf(value) ?? isList(value));
  const holders = where((key, value) =>
    isDict(value) ? holdsLists(value) : key !== 'nodes' && isNested(value),
  );
  // Otherwise the lists of each side would be taken for the attributes of one vertex.
  const sets = holders.filter((key) => cellsOf(dict.get(key) ?? null).some(isList));
  const named = sets.map((key) => quote(textOf(key))).join(' and ');
  if (sets.length > 1 && holders.length <= 3 && !options.format)
    refuse(`The file seems to hold several sets of lists: ${named}. Keep only those of the arrivals.`);
  if (holders.length !== 1) return proposeKeyed(dict, options);
  return within(holders, proposeValue(dict.get(holders[0]) ?? null, options, notation));
}

function proposeValue(value: Literal, options: ReadOptions, notation: Parse['notation']): Proposal[] {
  if (isDict(value)) return proposeDict(value, options, notation);
  const items = itemsOf(value) ?? [value];
  const isRow = items.length > 0 && items.every(isScalar) && (notation !== 'lists' || value instanceof Tuple);
  return proposeLists(isRow ? [value] : items, options, notation);
}

const NAME = String.raw`[a-z\\][\w.{}]*(?:\[\d+\]|\(\w+\))?`;
/** A bracket or a call, perhaps after `name =`. */
const OPENING = new RegExp(
  String.raw`^[\s$]*(?:${NAME}\s*(?:=|<-|:=|(?<=\]):)\s*)?(?:[[({∅]|<\||\\(?:[{[]|begin|left|emptyset)|[a-z][\w.]*[([]|\/\*|>>> |sage: |\d+\s*&.*\\\\|import (?:numpy|networkx)|from \S+ import )`,
  'i',
);
/** Beyond doubt, where a table might start with a name like "[unknown]" or "f(x)". */
const SURE_OPENING =
  /^[\s$]*(?:[\w.]+\s*=\s*)?(?:[\w.]*\()?(?:[[({]\s*(?:[[({"']|$)|[[{]\s*\d+\s*[,:\s]|\\|matrix\()/;
const JSON_OPENING = /^(?:\{\s*"|\[\s*[[({]\s*[\d"']|[[{]$)/;
/** An edge from a vertex that is named by a tuple, as networkx writes it. */
const TUPLE_VERTICES = new RegExp(
  String.raw`^(?!\{)${GROUP}[\s,]+(?:${GROUP}|(?<=\)\s)[^\s,#([{]+)(?:[\s,]+(?:\{.*\}|[\d.]+))?$`,
);

/** Null if the text is not made of brackets. */
export function proposeLiteral({ text, options }: Source): Proposal[] | null {
  const demanded = options.format === 'json' || options.format === 'sets';
  const lines = contentLines(text, 20).map((line) => line.text.slice(0, 1000).trim());
  const isTable =
    lines.every((line) => TUPLE_VERTICES.test(line)) && (lines.length > 1 || lines[0]?.endsWith('}'));
  const start = lines.slice(0, 2).join('\n');
  const [title] = contentLines(text, 1);
  if (/^[\d\s,]+\n[[({]/.test(lines.slice(0, 3).join('\n')) && options.skip === undefined) {
    const below = proposeLiteral({ text: withoutTopLines(text, title.line), options });
    const note = `Skipped line ${title.line} (${quote(title.text)}) as a size. Only the vertices that are listed were kept.`;
    if (below) return below.map((one) => ({ ...one, read: (notes) => (notes.push(note), one.read(notes)) }));
  }
  if (!options.format && !OPENING.test(start) && JSON_OPENING.test(lines[1] ?? ''))
    refuse(`The file seems to be lists in brackets under a title. Delete it, or skip it: ${cite(title)}.`);
  if (!demanded && (options.separator || isTable || !OPENING.test(start))) return null;

  let parse: Parse;
  try {
    parse = parseLiteral(text);
  } catch (error) {
    const complaint = complaintOf(error);
    if (!demanded && !SURE_OPENING.test(start)) return null;
    refuse(`The file seems to be JSON or other lists in brackets. ${complaint}`);
  }
  const { top, notation } = parse;
  if (isDict(top)) return proposeValue(top.keys.length === 1 ? top.values[0] : top, options, notation);
  const stray = top.find(isScalar);
  if (stray !== undefined && !demanded) {
    if (!SURE_OPENING.test(start)) return null;
    refuse(`The file is in brackets, but ${quote(textOf(stray))} stands outside them. Remove it.`);
  }

  const areSets =
    /^\$*(?:∅|\\emptyset|\\?\{)/.test(start) && top.every((set) => Array.isArray(set) && set.every(isScalar));
  const details = ['one set for each arrival, in order'];
  const read: Proposal['read'] = (notes) => ({ ...readLists(top, notes, undefined, true), details });
  if (options.format ? options.format === 'sets' : areSets) return [{ format: 'sets', doubts: [], read }];
  return proposeValue(top.length === 1 ? top[0] : top, options, notation);
}
