import { AlgorithmError, UNREPEATABLE } from '../../algorithms/replay/algorithm-error.ts';
import type { Beginning, Form } from '../../algorithms/replay/protocol.ts';
import type { Referee } from '../../algorithms/replay/referee.ts';
import type { Choices } from '../../algorithms/replay/runs.ts';
import { InputError, LimitError } from '../../basics/errors.ts';
import type { Graph, Matching } from '../../graph/graph.ts';
import { bitSize } from '../../numbers/integers.ts';
import { Rational } from '../../numbers/rational.ts';
import { Work } from '../../numbers/work.ts';
import type { Scorer } from './question.ts';
import { blockState } from './sampling/shuffle.ts';

/** Accelerators that an algorithm may declare. Each is tested against its plain file. */
export type FastPaths = Partial<Pick<Scorer, 'exact' | 'sampler'>>;

/**
 * An algorithm that is ready to be run and scored, whether it is the site's or a reader's.
 * If it pours, `exact` weighs sizes that are themselves floating point.
 */
export interface Contender extends Scorer {
  readonly name: string;
  /** All the work that running its code has cost so far. */
  spent(): number;
  /** If the code has not yet run, it is run once on the graph to see. */
  form(graph?: Graph): Form;
  /** Whether it has left an arrival unmatched beside an exposed neighbour, in any run so far. */
  hasPassed(): boolean;
  /** What its writer should know, from the runs so far. */
  warnings(): string[];
  /** One seeded run of an integral algorithm. */
  run(graph: Graph, seed: number): Matching;
  /** One seeded run in any form: the amount on each edge, in the shape of `graph.neighbours`. */
  amounts(graph: Beginning, seed: number): number[][];
  /** Its matching on the graph, or null if it pours or chance has a part in it. */
  onlyRun(graph: Beginning): Matching | null;
  /** The exact law of a feature of its runs. Throws a LimitError where that needs more work than is left. */
  law(graph: Beginning, work: Work, feature: (choices: Choices) => number): Map<number, Rational>;
}

const ONE_EDGE: Graph = { offline: 1, neighbours: [[0]] };
/** Fractions of up to this many bits cost little beside the runs that gave them. */
const SHORT_FRACTION = 2048;

function matchedIn(choices: Choices): number {
  let size = 0;
  for (const v of choices) if (v >= 0) size++;
  return size;
}

function fractionOf(double: number): Rational {
  let power = 1n;
  for (; !Number.isInteger(double); power *= 2n) double *= 2;
  return Rational.of(double, power);
}

/** Weights that are not whole can give every run a long denominator of its own. */
function chargedSum(terms: readonly Rational[], work: Work): Rational {
  return terms.reduce((sum, term) => {
    const bits = bitSize(sum.denominator);
    if (bits > SHORT_FRACTION) work.spend(bits * (1 + bitSize(term.denominator) / 1000));
    return sum.add(term);
  }, Rational.ZERO);
}

const toMatching = (choices: Choices): Matching => choices.map((v) => (v < 0 ? null : v));

export function createContender(name: string, referee: Referee, fastPaths: FastPaths = {}): Contender {
  const sizeOf = (choices: Choices): number =>
    referee.form === 'pour' ? choices.reduce((sum, amount) => sum + amount, 0) : matchedIn(choices);
  const seeded = (graph: Graph, seed: number): Choices =>
    referee.sample([{ graph, seed: [...blockState(seed, 0)] }])[0];

  function form(graph: Graph = ONE_EDGE): Form {
    if (!referee.form) seeded(graph, 1);
    return referee.form!;
  }

  const law: Contender['law'] = (graph, work, feature) => {
    // Runs share few denominators, so they are added up in integers first.
    const sums = new Map<number, Map<bigint, bigint>>();
    referee.replayAll(graph, work, (choices, numerator, denominator) => {
      const key = feature(choices);
      const parts = sums.get(key) ?? sums.set(key, new Map()).get(key)!;
      parts.set(denominator, (parts.get(denominator) ?? 0n) + numerator);
    });
    const total = (parts: Map<bigint, bigint>): Rational =>
      chargedSum(
        [...parts].map(([q, p]) => Rational.of(p, q)),
        work,
      );
    const found = new Map([...sums].map(([key, parts]) => [key, total(parts)]));
    if (!chargedSum([...found.values()], work).equals(Rational.ONE))
      throw new AlgorithmError(UNREPEATABLE, graph);
    return found;
  };

  function onlyRun(graph: Graph): Matching | null {
    const runs: Choices[] = [];
    try {
      referee.replayAll(graph, new Work(0), (choices) => runs.push(choices));
    } catch (error) {
      if (error instanceof LimitError) return null;
      throw error;
    }
    return referee.form === 'pour' ? null : toMatching(runs[0]);
  }

  function run(graph: Graph, seed: number): Matching {
    const choices = seeded(graph, seed);
    if (referee.form !== 'pour') return toMatching(choices);
    throw new InputError('This needs a matching, and the algorithm pours. Give a rule, or one with choose.');
  }

  function amounts(graph: Graph, seed: number): number[][] {
    const choices = seeded(graph, seed);
    let edge = 0;
    return graph.neighbours.map((row, u) =>
      row.map((v) => (referee.form === 'pour' ? choices[edge++] : Number(choices[u] === v))),
    );
  }

  return {
    name,
    law,
    onlyRun,
    spent: () => referee.spent,
    form,
    hasPassed: () => referee.hasPassed,
    warnings: () => [...referee.warnings],
    run,
    amounts,
    exact: (graph, work) =>
      chargedSum(
        [...law(graph, work, sizeOf)].map(([size, chance]) => chance.multiply(fractionOf(size))),
        work,
      ),
    sizes: (trials) => referee.sample(trials).map(sizeOf),
    runCost: (graph) => referee.runCost(graph),
    ...fastPaths,
  };
}
