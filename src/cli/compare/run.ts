import {
  blame,
  type CompareOptions,
  comparisonSteps,
  type Entrant,
} from '../../analysis/comparison/compare.ts';
import { builtInEntrant } from '../../analysis/comparison/entrants.ts';
import { comparisonCsv, comparisonLatex } from '../../analysis/comparison/export.ts';
import {
  comparisonRows,
  ERROR_NOTE,
  methodOf,
  type NamedComparison,
} from '../../analysis/comparison/table.ts';
import { finishWith } from '../../analysis/expectation/sampling/blocks.ts';
import { describeCounts } from '../../analysis/report/tables.ts';
import { printable } from '../../basics/wording.ts';
import type { ReadOptions } from '../../formats/reading.ts';
import type { Graph } from '../../graph/graph.ts';
import { readBytes, readGraphWithFlags } from '../analyze/input.ts';
import { aligned } from '../analyze/report.ts';
import { progressReports } from '../progress.ts';
import { loadForThreads, onThreads } from '../workers/run-blocks.ts';

export interface Flags extends ReadOptions, CompareOptions {
  readonly algorithm: readonly string[];
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly latex?: boolean;
}

const entrantFor = async (algorithm: string): Promise<Entrant> =>
  builtInEntrant(algorithm) ?? {
    algorithm,
    name: printable(algorithm),
    scorer: await loadForThreads(algorithm).catch((error: unknown) => blame(algorithm, error)),
  };

async function graphIn(path: string, options: ReadOptions): Promise<Graph> {
  const { graph, reading } = readGraphWithFlags(await readBytes(path), options);
  console.error([`${printable(path)}: ${reading.summary}`, ...reading.notes].join('\n'));
  return graph;
}

function formatted(graphs: readonly NamedComparison[], { json, csv, latex }: Flags): string {
  if (json) return `${JSON.stringify({ graphs }, null, 2)}\n`;
  if (csv) return comparisonCsv(graphs);
  if (latex) return comparisonLatex(graphs);
  const parts = graphs.flatMap((graph) => [
    `${printable(graph.file)}: ${describeCounts(graph)}\n${methodOf(graph)}`,
    aligned(comparisonRows(graph)),
  ]);
  return `${[...parts, ...(graphs.some(({ trials }) => trials > 0) ? [ERROR_NOTE] : [])].join('\n\n')}\n`;
}

export async function runCompare(paths: readonly string[], flags: Flags): Promise<void> {
  // Bad input is refused before any long run begins.
  const entrants: Entrant[] = [];
  for (const algorithm of flags.algorithm) entrants.push(await entrantFor(algorithm));
  const inputs: Graph[] = [];
  for (const path of paths)
    inputs.push(await graphIn(path, flags).catch((error: unknown) => blame(path, error)));

  const graphs: NamedComparison[] = [];
  let file: string;
  const { onProgress, onEffort } = progressReports(() => `${printable(file)}: `);
  for (const [at, graph] of inputs.entries()) {
    file = paths[at];
    const steps = comparisonSteps(graph, entrants, { ...flags, onEffort });
    graphs.push({ file, ...(await finishWith(onThreads(), steps, onProgress)) });
  }
  process.stdout.write(formatted(graphs, flags));
}
