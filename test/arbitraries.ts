import * as fc from 'fast-check';
import { createGraph } from '../src/graph/graph.ts';
import { range } from '../src/numbers/counting.ts';
import { Rational } from '../src/numbers/rational.ts';

export const rationals = (bits = 80n) =>
  fc
    .tuple(fc.bigInt(-(2n ** bits), 2n ** bits), fc.bigInt(1n, 2n ** bits))
    .map(([p, q]) => Rational.of(p, q));

/** Graphs of any shape, empty sides and isolated vertices included. */
export const graphs = (side = 6) =>
  fc
    .nat(side)
    .chain((offline) =>
      fc
        .array(fc.subarray(range(0, offline - 1)), { maxLength: side })
        .map((rows) => createGraph(rows, offline)),
    );

export const rankedGraphs = (side = 6) =>
  graphs(side).chain((graph) =>
    fc.tuple(
      fc.constant(graph),
      fc.shuffledSubarray(range(0, graph.offline - 1), { minLength: graph.offline }),
    ),
  );
