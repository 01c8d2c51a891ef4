import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { AmbiguousFileError } from '../../src/formats/messages.ts';
import { readGraph } from '../../src/formats/read-graph.ts';
import { edgeCount } from '../../src/graph/graph.ts';
import { NAMES, toWrite } from './corpus/files.ts';
import { OF_EDGES, OF_MATRICES, OF_ROWS } from './corpus/writers.ts';

const RUNS = 100;

const side = fc.integer({ min: 2, max: 7 });
const graphs = fc
  .tuple(side, side)
  .chain(([online, offline]) => {
    const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
    return fc.tuple(
      exactly(exactly(fc.constantFrom(0, 1), offline), online),
      fc.constantFrom(...Object.keys(NAMES)),
    );
  })
  .filter(([bits]) => bits.flat().filter(Boolean).length > 2)
  .map(([bits, style]) => toWrite(bits, style));

/** The neighbours of each arrival in turn, by name where the format keeps only some vertices. */
const byName = ({ graph, labels }) =>
  graph.neighbours.map((row, u) => [labels.online?.[u], row.map((v) => labels.offline?.[v]).sort()]);
const named = ({ online, rows }) => online.map((u, i) => [String(u), rows[i].map(String).sort()]);
const asBits = ({ graph }) =>
  graph.neighbours.map((row) => Array.from({ length: graph.offline }, (_, v) => Number(row.includes(v))));

const SHAPES = [
  ...Object.entries(OF_EDGES).map((shape) => [
    ...shape,
    byName,
    (graph) => named(graph).filter(([, row]) => row.length > 0),
  ]),
  ...Object.entries(OF_ROWS).map((shape) => [...shape, byName, named]),
  ...Object.entries(OF_MATRICES).map((shape) => [...shape, asBits, ({ bits }) => bits]),
];

/** The one reading, or that of each choice in the question, which must have the size that it promised. */
function readingsOf(text) {
  try {
    return { asked: false, files: [readGraph(text)] };
  } catch (error) {
    if (!(error instanceof AmbiguousFileError)) throw error;
    const files = error.choices.map(({ options, size }) => {
      const file = readGraph(text, options);
      const { neighbours, offline } = file.graph;
      expect({ online: neighbours.length, offline, edges: edgeCount(file.graph) }).toEqual(size);
      return file;
    });
    return { asked: true, files };
  }
}

/** Some bare rows are, to the letter, another file: a matrix of 0 and 1, or edges under a title of one word. */
const isAnotherFile = (shape, text) =>
  /adjacency rows|weight 1/.test(shape) && /^(?:\d+(?:[ ,][01]){2,}\n)+$|^[A-Za-z]+\n/.test(text);

test.each(SHAPES)(
  'a graph written as %s is read back, or is among the choices',
  async (shape, write, found, expected) => {
    let questions = 0;
    await fc.assert(
      fc.property(graphs, (graph) => {
        const text = write(graph);
        fc.pre(!isAnotherFile(shape, text));
        const { asked, files } = readingsOf(text);
        questions += Number(asked);
        expect(files.map(found), text).toContainEqual(expected(graph));
      }),
      { numRuns: RUNS, seed: 13 },
    );
    // An importer that always asked would pass so far.
    expect(questions).toBeLessThan(RUNS / 2);
  },
);

test('a matrix with names is read back with no question, however small or empty', async () => {
  const length = fc.integer({ min: 1, max: 7 });
  const matrices = length.chain((width) =>
    fc.array(fc.array(fc.constantFrom(0, 1), { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: 7,
    }),
  );
  await fc.assert(
    fc.property(matrices, (bits) => {
      const [online, offline] = [bits, bits[0]].map((vertices, i) =>
        vertices.map((_, at) => NAMES.codes[i](at)),
      );
      expect(asBits(readGraph(OF_MATRICES['a labelled matrix']({ online, offline, bits })))).toEqual(bits);
    }),
    { numRuns: 5 * RUNS, seed: 13 },
  );
});
