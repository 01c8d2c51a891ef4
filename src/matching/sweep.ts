import type { Ledger } from '../checks/domain.ts';
import type { Environment } from '../formula/environment.ts';
import { evaluate } from '../formula/evaluator.ts';
import type { Graph } from '../graph/graph.ts';
import { floor } from '../numbers/decide.ts';
import { toInteger } from '../numbers/functions.ts';
import { Rational } from '../numbers/rational.ts';
import { multiply, type Real } from '../numbers/real.ts';
import { graphs, multiples, priceVectors, rankOrders } from './choices.ts';
import type { Clause } from './clauses.ts';
import { FAMILIES, type Family, NAMED_GRAPHS } from './families.ts';
import type { ObjectName, Objects } from './instance.ts';
import type { Ration } from './ration.ts';

/** Where a sweep stands. Its numbers are the environment's variables, and both are changed in place. */
export interface Position {
  readonly environment: Environment;
  readonly ledger: Ledger;
  readonly objects: Partial<Objects>;
  /** What A ranges over. */
  readonly algorithms: readonly Objects['A'][];
  /** If given, it limits the work on the graphs of each size. */
  readonly ration?: Ration;
}

/** A range that depends on a probe far out is too long to try, so only this many of its steps are. */
const MOST_IN_PROBE = 50;

type Range = Clause & { kind: 'range' };

/** ⌊scale · x⌋. */
const floorAt = (x: Real, scale: number, { work }: Environment): Rational =>
  floor(multiply(x, Rational.of(BigInt(scale)), work), work);

function rangeOf({ name, from, to, parts }: Range, environment: Environment, most: number): Iterable<Real> {
  const whole = (x: Real): number => toInteger(x, `a limit of ${name}`);
  const [low, high] = [from, to].map((end) => evaluate(end, environment));
  if (!parts) return multiples(whole(low), whole(high), 1);
  const first = -whole(floorAt(low, -parts, environment));
  return multiples(first, Math.min(whole(floorAt(high, parts, environment)), first + most), parts);
}

/** Points ever closer to each end of a real letter's range, and ever further out where it has none. */
function* probesOf(
  { from, to, parts = 1, endless, probes = [] }: Range,
  environment: Environment,
): Generator<Real> {
  for (const power of probes) {
    const ends = [from, to].map((end) => evaluate(end, environment));
    const scale = parts * 10 ** power;
    const [low, high] = [scale, -scale].map((inward, i) =>
      floorAt(ends[i], inward, environment)
        .add(Rational.ONE)
        .divide(Rational.of(BigInt(inward))),
    );
    if (low.compare(high) > 0) continue;
    const beyond = (end: Real, way: number): Real =>
      floorAt(end, 1, environment).add(Rational.of(way * 10 ** power));
    yield endless?.includes(-1) ? beyond(ends[0], -1) : low;
    yield endless?.includes(1) ? beyond(ends[1], 1) : high;
  }
}

/** What each object other than a graph ranges over. `draws` is a number of seeded members, or null for all. */
const CHOICES: {
  [Name in Exclude<ObjectName, 'G'>]: (position: Position, draws: number | null) => Iterable<Objects[Name]>;
} = {
  π: ({ objects }, draws) => rankOrders(objects.G as Graph, draws),
  p: ({ objects }, draws) => priceVectors(objects.G as Graph, draws),
  A: ({ algorithms }) => algorithms,
};

/** Past the sizes that can be listed, a search for a counterexample is worth trying, but not for long. */
const stepsPerGraph = ({ draw, largestN }: Family, n: number): number =>
  draw && n > largestN ? (n * n) / 2 : 1;

/** Steps through every choice that the clauses allow, and yields after each whether it is a probe. */
export function* sweep(
  clauses: readonly Clause[],
  position: Position,
  inProbe: boolean = false,
): Generator<boolean> {
  const [clause, ...rest] = clauses;
  if (!clause) return yield inProbe;
  const { environment, ledger, objects } = position;

  function* each<T>(
    choices: Iterable<T>,
    assign: (choice: T) => void,
    steps: number,
    isProbe: boolean,
  ): Generator<boolean> {
    for (const choice of choices) {
      ledger.step(steps);
      assign(choice);
      if (rest.length === 0) yield isProbe;
      else yield* sweep(rest, position, isProbe);
    }
  }
  const numbers = (choices: Iterable<Real>, isProbe: boolean = inProbe): Generator<boolean> =>
    each(choices, (value) => environment.variables.set(clause.name, value), 1, isProbe);
  const things = <K extends ObjectName>(
    name: K,
    choices: Iterable<Objects[K]>,
    steps: number = 1,
  ): Generator<boolean> => each(choices, (thing) => (objects[name] = thing), steps, inProbe);
  const size = (): number => toInteger(environment.variables.get('n') as Real, 'n');
  const draws = clause.seeding && size() >= clause.seeding.from ? clause.seeding.count : null;

  switch (clause.kind) {
    case 'range': {
      const probes = [...probesOf(clause, environment)];
      yield* numbers(rangeOf(clause, environment, inProbe ? MOST_IN_PROBE : Infinity));
      return yield* numbers(probes, true);
    }
    case 'value':
      return yield* numbers([evaluate(clause.value, environment)]);
    case 'side': {
      const { neighbours, offline } = objects.G as Graph;
      return yield* numbers(multiples(1, clause.side === 'U' ? neighbours.length : offline, 1));
    }
    case 'family': {
      const family = clause.everyNaming ? NAMED_GRAPHS : FAMILIES[clause.family];
      const list = position.ration?.graphs(family, size(), draws) ?? graphs(family, size(), draws);
      return yield* things('G', list, stepsPerGraph(family, size()));
    }
    case 'graph':
      return yield* things('G', [clause.graph]);
    case 'every':
      return yield* things(clause.name, CHOICES[clause.name](position, draws));
  }
}
