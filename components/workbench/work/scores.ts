import { builtIn } from '../../../src/analysis/algorithm-table.ts';
import { BALANCE } from '../../../src/analysis/expectation/balance-size.ts';
import { glance, settle } from '../../../src/analysis/expectation/expected-size.ts';
import type { Arrivals } from '../../../src/analysis/expectation/limits.ts';
import { finishHere } from '../../../src/analysis/expectation/sampling/blocks.ts';
import { isSampled, type SampledSize, type Size } from '../../../src/analysis/expectation/size.ts';
import { monotoneGraph } from '../../../src/graph/families.ts';
import { type Graph, matchingSize } from '../../../src/graph/graph.ts';
import { maximumMatching } from '../../../src/graph/maximum-matching.ts';
import type { Log } from '../../../src/sandbox/guest.ts';
import type { Report } from '../../jobs/protocol.ts';
import { withCode } from './contender.ts';

export interface ScoresRequest {
  readonly source: string;
  readonly n: number;
  readonly arrivals: Arrivals;
  /** The reader's graph, from the playground. */
  readonly graph: Graph | null;
}

export interface Score {
  readonly on: 'monotone' | 'dn' | 'playground';
  readonly maximum: number;
  yours?: Size | SampledSize;
  /** Ranking's, or Balance's if the code pours. */
  rival?: Size | SampledSize;
}

export interface Scores {
  readonly rows: readonly Score[];
  /** Of one run on MonotoneG. */
  log?: Log;
  pours?: boolean;
  warnings?: readonly string[];
}

/** Every score gets a quick answer before any gets a better one. */
export function scores(
  { source, n, arrivals, graph }: ScoresRequest,
  report: Report<Scores>,
): Promise<Scores> {
  const monotone = monotoneGraph(n);
  const inputs = [
    { on: 'monotone', graph: monotone, renamed: false } as const,
    { on: 'dn', graph: monotone, renamed: true } as const,
    ...(graph ? [{ on: 'playground', graph, renamed: false } as const] : []),
  ];
  const found: Scores = {
    rows: inputs.map(({ on, graph }) => ({ on, maximum: matchingSize(maximumMatching(graph)) })),
  };
  const stillAlive = (): void => report.often(() => found);

  return withCode(source, stillAlive, (contender) => {
    found.pours = contender.form(monotone) === 'pour';
    found.log = contender.takeLog();
    const rival = found.pours ? BALANCE : builtIn('ranking');
    // In random order Dₙ is a mean over (n!)² graphs, and the reader's graph should not wait for that.
    const turns = arrivals === 'random' ? inputs.toSorted((a, b) => +a.renamed - +b.renamed) : inputs;
    for (const find of [glance, settle]) {
      turns.forEach(({ on, graph, renamed }) => {
        const row = found.rows.find((score) => score.on === on)!;
        // Neither rival cares what the vertices are called, so for them Dₙ is MonotoneG.
        const questions = { yours: { scorer: contender, renamed }, rival: { scorer: rival } };
        for (const who of ['yours', 'rival'] as const) {
          if (row[who] && !isSampled(row[who])) continue;
          const steps = find(
            { ...questions[who], graph, arrivals },
            { maximum: row.maximum, onEffort: stillAlive },
          );
          row[who] = finishHere(steps, stillAlive);
          found.warnings = contender.warnings();
          report.now(found);
        }
      });
    }
    return found;
  });
}
