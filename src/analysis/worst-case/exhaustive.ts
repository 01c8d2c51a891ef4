import { type Beginning, TOLERANCE } from '../../algorithms/replay/protocol.ts';
import type { Choices } from '../../algorithms/replay/runs.ts';
import { LimitError } from '../../basics/errors.ts';
import { monotoneGraph } from '../../graph/families.ts';
import type { Graph } from '../../graph/graph.ts';
import { bitCount } from '../../numbers/bits.ts';
import { permutations, range } from '../../numbers/counting.ts';
import { Rational } from '../../numbers/rational.ts';
import { isHopeless, type Work } from '../../numbers/work.ts';
import type { Contender } from '../expectation/contender.ts';
import type { Arrivals } from '../expectation/limits.ts';

/** The arrivals of a small graph, each as the bit set of its neighbours. */
type Rows = readonly number[];

/** A prime, so that stepping by it visits every opening once, sparse and dense ones mixed. */
const STRIDE = 7919;

const graphOf = (n: number, rows: Rows): Graph => ({
  offline: n,
  neighbours: rows.map((row) => range(0, n - 1).filter((v) => row & (1 << v))),
});

const takenSet = (choices: Choices): number => choices.reduce((set, v) => (v < 0 ? set : set | (1 << v)), 0);

/** The first n − 1 arrivals of a graph of Gₙ. A last arrival completes a perfect matching if it sees one of `spare`. */
interface Opening {
  readonly rows: Rows;
  readonly spare: number;
}

export function openingsOf(n: number): Opening[] {
  const everything = 2 ** n - 1;
  const singletons = range(0, n - 1).map((v) => 1 << v);
  function extend(rows: Rows, matchable: ReadonlySet<number>): Opening[] {
    if (matchable.size === 0) return [];
    if (rows.length === n - 1)
      return [{ rows, spare: [...matchable].reduce((spare, set) => spare | (everything ^ set), 0) }];
    return range(1, everything).flatMap((row) => {
      const larger = [...matchable].flatMap((set) =>
        singletons.filter((v) => v & row & ~set).map((v) => set | v),
      );
      return extend([...rows, row], new Set(larger));
    });
  }
  return extend([], new Set([0]));
}

interface Scored {
  readonly rows: Rows;
  readonly size: Rational;
}

const lastArrivals = (n: number, { spare }: Opening): number[] =>
  range(1, 2 ** n - 1).filter((last) => last & spare);

/** A greedy rule's last arrival is never run: it is matched just when it has an exposed neighbour. */
function greedyCompletions(contender: Contender, n: number, opening: Opening, work: Work): Scored[] {
  const law = [...contender.law({ ...graphOf(n, opening.rows), online: n }, work, takenSet)];
  const before = Rational.sum(law.map(([set, chance]) => chance.multiply(Rational.of(bitCount(set)))));
  return lastArrivals(n, opening).map((last) => ({
    rows: [...opening.rows, last],
    size: law.reduce((size, [set, chance]) => (last & ~set ? size.add(chance) : size), before),
  }));
}

/** Any other algorithm's last arrival must be run, unless the opening alone earns more than `ceiling`. */
function completions(
  contender: Contender,
  n: number,
  opening: Opening,
  work: Work,
  ceiling: number,
): Scored[] {
  const mayExceed = n - 1 > ceiling;
  if (
    mayExceed &&
    contender.exact({ ...graphOf(n, opening.rows), online: n } as Beginning, work).toNumber() > ceiling
  )
    return [];
  return lastArrivals(n, opening).map((last) => {
    const rows = [...opening.rows, last];
    return { rows, size: contender.exact(graphOf(n, rows), work) };
  });
}

/** Gₙ holds every reordering of each of its graphs, so the means need no further runs. */
function meansOverOrders(n: number, all: readonly Scored[]): Scored[] {
  const sizes = new Map(all.map(({ rows, size }) => [rows.join(), size]));
  const orders = [...permutations(n)];
  return all
    .filter(({ rows }) => rows.every((row, u) => u === 0 || rows[u - 1] >= row))
    .map(({ rows }) => {
      const total = Rational.sum(orders.map((order) => sizes.get(order.map((u) => rows[u]).join())!));
      return { rows, size: total.divide(Rational.of(orders.length)) };
    });
}

/** Of equally bad graphs, the one to show has the fewest edges that point backwards, and then the fewest in all. */
function clutter({ rows }: Scored): number {
  return rows.reduce((sum, row, u) => sum + 100 * bitCount(row & ((1 << u) - 1)) + bitCount(row), 0);
}

/**
 * Scores all of Gₙ, under every naming of the vertices.
 * Throws a LimitError where that needs more work than is left.
 */
export function worstOfAll(
  contender: Contender,
  n: number,
  arrivals: Arrivals,
  work: Work,
  onProgress?: (share: number) => void,
): { graph: Graph; size: Rational } {
  const openings = openingsOf(n);
  const form = contender.form(monotoneGraph(n));
  // A mean over orders needs the size in every order, however large.
  const prunes = form !== 'rule' && arrivals === 'given';
  let least = prunes ? contender.exact(monotoneGraph(n), work).toNumber() : Infinity;
  const all = openings.flatMap((_, done) => {
    const opening = openings[((done + 1) * STRIDE) % openings.length];
    const scored =
      form === 'rule'
        ? greedyCompletions(contender, n, opening, work)
        : completions(contender, n, opening, work, least + TOLERANCE);
    if (prunes) least = Math.min(least, ...scored.map(({ size }) => size.toNumber()));
    work.spend(0);
    if (isHopeless(work.spent, (done + 1) / openings.length, work.limit))
      throw new LimitError('there are too many runs to replay');
    onProgress?.((done + 1) / openings.length);
    return scored;
  });
  const compare = (a: Rational, b: Rational): number =>
    form === 'pour' && Math.abs(a.toNumber() - b.toNumber()) < TOLERANCE / 1000 ? 0 : a.compare(b);
  const { rows, size } = (arrivals === 'random' ? meansOverOrders(n, all) : all).reduce((worst, other) =>
    (compare(other.size, worst.size) || clutter(other) - clutter(worst)) < 0 ? other : worst,
  );
  return { graph: graphOf(n, rows), size };
}
