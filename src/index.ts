// The library. Vertices count from 0 here, and from 1 in files and on the site.

export { createGraph, type Graph, type Matching } from './graph/graph.ts';
export { readGraph } from './formats/read-graph.ts';
export type { Choice, GraphFile, Preview, LabelledGraph, ReadOptions } from './formats/reading.ts';
export { toSvg } from './formats/export/svg.ts';
export { toTikz } from './formats/export/tikz.ts';

export { balance, greedy, maximumMatching, monotoneGraph, ranking } from './library/runs.ts';
export type {
  Algorithm,
  Arrival,
  Chooser,
  GreedyRule,
  OnlineAlgorithm,
  Pourer,
  PouringArrival,
  RandomSource,
  Setup,
} from './algorithms/interface.ts';
export type { AlgorithmId } from './analysis/algorithm-table.ts';

export {
  analyze,
  type AnalyzeOptions,
  exactRanking,
  type ExpectationOptions,
  expectedSize,
  sampleRanking,
  worstGraph,
} from './library/expectations.ts';
export type { WorstGraph, WorstOptions } from './analysis/worst-case/worst-graph.ts';
export type { Analysis } from './analysis/report/analysis.ts';
export type { SampledRanking } from './analysis/expectation/sampling/blocks.ts';
export type { SampledSize, Size } from './analysis/expectation/size.ts';

export { compare, comparisonCsv, comparisonLatex } from './library/comparison.ts';
export type { ComparedSize, CompareOptions, Comparison, Estimate } from './analysis/comparison/compare.ts';
export type { NamedComparison } from './analysis/comparison/table.ts';

export { checkFormula, checkFormulaAsync, type FormulaOptions } from './matching/check-formula.ts';
export type { CheckResult, Proof, Status } from './checks/result.ts';

export { Rational } from './numbers/rational.ts';
export { InputError } from './basics/errors.ts';
export { AmbiguousFileError } from './formats/messages.ts';
export { FormulaError } from './formula/error.ts';
export { AlgorithmError } from './algorithms/replay/algorithm-error.ts';
