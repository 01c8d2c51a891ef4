import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGraph } from '../../src/formats/read-graph.ts';
import { FORMATS, SEPARATORS } from '../../src/formats/reading.ts';
import { createGraph, edgeCount } from '../../src/graph/graph.ts';
import { InputError } from '../../src/basics/errors.ts';

const SAMPLES = {
  'edge list': 'Title\nSource,Target,Weight\n"Lee, A",x,1\nb,x,0\nb,y,2\n',
  KONECT: '% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2\n',
  matrix: ';p;q;r\na;1;0;0,5\nb;0;1;1\nTotal;1;1;1,5\n',
  'bare matrix': '1 0 1\n0 1 1\n',
  'Matrix Market': '%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 1.5\n3 3 0\n',
  'Matrix Market array': '%%MatrixMarket matrix array real general\n2 2\n1\n0\n0\n1\n',
  JSON: '{"version":1,"offline":2,"labels":{"online":["a","b"]},"neighbours":[[1,2],[2]]}',
  'JSON object': '{"a":["x","y"],"b":[1]}',
  sets: '{1,2}, {2,3}, {}',
  tuples: "E = [('a', 1, {'weight': 2}), ('b', (1, 2), {})]",
  LaTeX: '\\begin{pmatrix}1 & 0 \\\\ 0 & 1\\end{pmatrix}',
  'node-link': '{"nodes":[{"id":1,"bipartite":0},{"id":2,"bipartite":1}],"links":[{"source":1,"target":2}]}',
  choices: 'Name,Choice 1,Choice 2\na,p,"q; r"\nb,q\n',
};

const piece = fc.constantFrom(
  ...'\n\r\t ,;|"#%{}[]():&-.019aé\0\ufeff',
  '',
  '',
  'null',
  '1e999',
  '99999999999',
  'Total',
);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), piece), { maxLength: 5 });
const options = fc.oneof(
  fc.constant({}),
  fc.record(
    {
      format: fc.constantFrom(...Object.keys(FORMATS)),
      separator: fc.constantFrom(...Object.keys(SEPARATORS)),
      header: fc.boolean(),
      rowLabels: fc.boolean(),
      comments: fc.boolean(),
      transpose: fc.boolean(),
      undirected: fc.boolean(),
      order: fc.constant('numerical'),
      skip: fc.nat(3),
      weight: fc.nat(4),
      ignore: fc.array(fc.nat(4), { maxLength: 3 }),
      nonEdge: fc.subarray(['', '1', 'x']),
      columns: fc.tuple(fc.nat(4), fc.nat(4)),
    },
    { requiredKeys: [] },
  ),
);

function expectChoicesToWork(input, chosen, choices) {
  for (const { options, size } of choices) {
    const { graph } = readGraph(input, { ...chosen, order: 'file', ...options });
    expect({ online: graph.neighbours.length, offline: graph.offline, edges: edgeCount(graph) }).toEqual(
      size,
    );
  }
}

function expectGraphOrClearError(input, chosen) {
  let file;
  try {
    file = readGraph(input, chosen);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|NaN|\[object/);
    expectChoicesToWork(input, chosen, error.choices ?? []);
    return;
  }
  expectChoicesToWork(input, chosen, file.offers);
  const { graph, labels } = file;
  expect(createGraph(graph.neighbours, graph.offline)).toEqual(graph);
  if (labels.online)
    expect(labels.online.map((name) => typeof name)).toEqual(graph.neighbours.map(() => 'string'));
  if (labels.offline)
    expect(labels.offline.filter((name) => typeof name === 'string')).toHaveLength(graph.offline);
}

test.each(Object.entries(SAMPLES))('a mangled %s gives a graph or a clear error', async (_, sample) => {
  const mangle = (text, [at, length, insert]) =>
    text.slice(0, at % (text.length + 1)) + insert + text.slice((at % (text.length + 1)) + length);
  await fc.assert(
    fc.property(edits, options, (changes, chosen) =>
      expectGraphOrClearError(changes.reduce(mangle, sample), chosen),
    ),
    { numRuns: 400, seed: 1 },
  );
});

test('so do arbitrary bytes, text and JSON', async () => {
  const soup = fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join(''));
  await fc.assert(fc.property(fc.oneof(fc.uint8Array(), soup, fc.json()), options, expectGraphOrClearError), {
    numRuns: 2000,
    seed: 1,
  });
});
