import { quote } from '../basics/wording.ts';
import { edgeCount } from '../graph/graph.ts';
import { type Candidate, pointsOf, type Proposal } from './proposal.ts';
import { type Choice, exchangeSides, type LabelledGraph, type ReadOptions } from './reading.ts';
import { POINTS } from './weights.ts';

const SKETCHED = 6;

const FORMAT_WORDS = {
  edges: 'each row is an edge',
  matrix: 'the rows form a matrix',
  lists: 'each row lists neighbours',
  'matrix-market': 'it is Matrix Market',
  json: 'each list holds neighbours',
  sets: 'each set holds neighbours',
};

export function inWords(options: ReadOptions, own?: Proposal['words']): string {
  const { format = 'edges', skip, header, rowLabels, columns, comments, undirected, ignore = [] } = options;
  const words: Proposal['words'] = {
    format: FORMAT_WORDS[format],
    skip: skip ? 'there is a title' : 'there is no title',
    header: header ? 'the first row is a header' : 'there is no header',
    rowLabels: rowLabels ? 'the first column names the rows' : 'the rows have no names',
    columns: `the ends are in columns ${columns?.join(' and ')}`,
    weight: `column ${options.weight} says whether there is an edge`,
    ignore: `${ignore.length > 0 ? `column ${ignore.join(' and ')}` : 'no column of entries'} is ignored`,
    nonEdge: `${options.nonEdge?.map((value) => (value ? quote(value) : 'only a blank')).join(' or ')} means no edge`,
    comments: comments ? '# starts a comment' : '# starts a name',
    undirected: `the ${undirected ? 'edges are written in either direction' : 'two sides have separate names'}`,
    ...own,
  };
  return (Object.keys(options) as (keyof ReadOptions)[]).map((key) => words[key]).join(', and ');
}

/** The first arrivals, and the first offline vertices that they reach. */
function sketchOf({ graph, labels }: LabelledGraph): LabelledGraph {
  const rows = graph.neighbours.slice(0, SKETCHED).map((row) => row.slice(0, SKETCHED));
  const reached = graph.offline > SKETCHED ? rows.flat() : Array(graph.offline).keys();
  const kept = [...new Set(reached)].slice(0, SKETCHED).sort((a, b) => a - b);
  const neighbours = rows.map((row) => row.map((v) => kept.indexOf(v)).filter((v) => v >= 0));
  const online = rows.map((_, u) => labels.online?.[u] ?? String(u + 1));
  const offline = kept.map((v) => labels.offline?.[v] ?? String(v + 1));
  return { graph: { offline: kept.length, neighbours }, labels: { online, offline } };
}

export function choiceOf(label: string, options: ReadOptions, labelled: LabelledGraph): Choice {
  const { graph } = labelled;
  const size = { online: graph.neighbours.length, offline: graph.offline, edges: edgeCount(graph) };
  return { label, options, size, sketch: sketchOf(labelled) };
}

/** Whether one of the `options` contradicts the proposal. */
export const excludes = (options: ReadOptions, proposal: Proposal): boolean =>
  Object.entries(proposal.options ?? {}).some(
    ([key, value]) => String(options[key as keyof ReadOptions] ?? value) !== String(value),
  );

/** Just the options that put the candidate's rivals out of the running. */
export function optionsAgainst(all: readonly Proposal[], candidate: Candidate): ReadOptions {
  const { format } = candidate;
  const rivals = all.filter((other) => pointsOf(other) < pointsOf(candidate) + POINTS.tie);
  const isRivalled = pointsOf(candidate) >= POINTS.implausible || rivals.some((one) => one.format !== format);
  let options: ReadOptions = isRivalled || format === 'lists' ? { format } : {};
  for (const [key, value] of Object.entries(candidate.options ?? {})) {
    const left = rivals.filter((other) => other.format === format && !excludes(options, other));
    if (left.some((other) => excludes({ [key]: value }, other))) options = { ...options, [key]: value };
  }
  return options;
}

export const asChoice = (candidate: Candidate, options: ReadOptions, { transpose }: ReadOptions): Choice =>
  choiceOf(inWords(options, candidate.words), options, transpose ? exchangeSides(candidate) : candidate);
