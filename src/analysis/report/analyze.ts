import { edgeCount, type Graph } from '../../graph/graph.ts';
import { builtIn, REPORTED } from '../algorithm-table.ts';
import { BALANCE, balanceSize } from '../expectation/balance-size.ts';
import type { Contender } from '../expectation/contender.ts';
import { glance, settle, type SizeOptions } from '../expectation/expected-size.ts';
import type { Arrivals } from '../expectation/limits.ts';
import { maximumSize } from '../expectation/maximum-size.ts';
import type { Scorer } from '../expectation/question.ts';
import { finishHere, type Steps } from '../expectation/sampling/blocks.ts';
import { isSampled, type SampledSize, type Size } from '../expectation/size.ts';
import { type Analysis, conclude, type Findings, type SizeKey } from './analysis.ts';

export interface AnalysisOptions extends Pick<
  SizeOptions,
  'effort' | 'trials' | 'seed' | 'onProgress' | 'onEffort'
> {
  readonly arrivals?: Arrivals;
  /** One more algorithm to score. */
  readonly algorithm?: Contender;
  /** Told which size is worked on next. */
  readonly onStage?: (key: SizeKey) => void;
  /** With this, every size first gets a quick answer. It is told the findings whenever one improves. */
  readonly onFindings?: (findings: Findings) => void;
}

/** An algorithm that is only there for comparison gets this share of the effort, and no more than its usual trials. */
const SIDE_EFFORT = 1 / 20;

interface Entry {
  readonly key: SizeKey;
  readonly scorer: Scorer;
  readonly share: number;
}

/** What was asked about comes first, and so does what has a fast path. */
function entriesFor(algorithm: Contender | undefined): Entry[] {
  const all: Entry[] = [
    ...(algorithm ? [{ key: 'algorithm' as const, scorer: algorithm, share: 1 }] : []),
    ...REPORTED.map(({ id, fastPaths }) => ({
      key: id,
      scorer: builtIn(id),
      share: fastPaths ? 1 : SIDE_EFFORT,
    })),
    { key: 'balance', scorer: BALANCE, share: SIDE_EFFORT },
  ];
  return all.sort((a, b) => b.share - a.share);
}

/** Runs every algorithm on a graph. The same graph and options give the same result on every machine. */
export function* analysisSteps(graph: Graph, options: AnalysisOptions): Steps<Analysis> {
  const { arrivals = 'given', effort = 1, onFindings } = options;
  const maximum = maximumSize(graph);
  let findings: Findings = {
    online: graph.neighbours.length,
    offline: graph.offline,
    edges: edgeCount(graph),
    maximumMatching: maximum,
    arrivals,
  };
  function record(key: SizeKey, size: Size | SampledSize): void {
    findings = { ...findings, [key]: size };
    onFindings?.(findings);
  }

  const entries = entriesFor(options.algorithm);
  for (const find of onFindings ? [glance, settle] : [settle]) {
    for (const entry of entries) {
      const { key, scorer, share } = entry;
      const known = findings[key];
      if (known && !isSampled(known)) continue;
      options.onStage?.(key);
      const twin = entries.find(
        (other) => other === entry || (scorer.recipe && other.scorer.recipe === scorer.recipe),
      )!;
      const onEstimate = onFindings && ((estimate: SampledSize): void => record(key, estimate));
      if (twin !== entry) record(key, findings[twin.key]!);
      else if (scorer === BALANCE && arrivals === 'given') record(key, balanceSize(graph));
      else {
        const allowance = { effort: share * effort, atMostUsual: share < 1 };
        record(
          key,
          yield* find({ scorer, graph, arrivals }, { ...options, ...allowance, maximum, onEstimate }),
        );
      }
    }
  }
  return conclude(findings);
}

export const analyze = (graph: Graph, options: AnalysisOptions = {}): Analysis =>
  finishHere(analysisSteps(graph, options), options.onProgress);
