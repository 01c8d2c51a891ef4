import { expect, test } from 'vitest';
import { readGraph } from '../../src/formats/read-graph.ts';
import { seededRandom } from '../../src/numbers/random.ts';
import { lines, notes, refusal, sets } from './support.ts';

const PATH = '{1,2}, {2,3}, {3}';

test.each([
  ['Student;Mon;Tue', /looks like a header/],
  ['id,1,2,3', /looks like a header/],
  ['matrix(c(1,1,0,1), nrow=2)', /one flat list/],
  ['  (0, 0)\t1 /   (0, 1)\t1 /   (1, 1)\t1', /printout of a SciPy matrix/],
  ['1 1 1 2 2 2 2 3 3 3', /only row/],
  ['Rota /  / Name,Mon,Tue,Wed', /looks like a header/],
  ['My graph / {"a": ["x"]}', /under a title/],
  ['w1 (j1 / w2 (j2', /half a pair of brackets/],
  ['1-1, 1-2, 2-2, 3-3', /only row/],
  ['[(1, 1), (1, 2), (2', /cut off/],
  ['[(1, 1), (1, 2)] etc', /“etc” stands outside/],
  ['[[1 1 ... 0 0] /  ... /  [0 1 ... 1 1]]', /dots where a part was left out/],
  ['  user item / 0 a p / 1 a q / .. ... ... / 99 c r', /dots where rows were left out/],
  ['[[Ann Lee, p], [Bob, q]]', /Put names in quotes/],
  ['strict graph "my graph" / { / a -- p / }', /Graphviz/],
  ['graph / [ / node [ id 1 ] / ]', /GML/],
  ['%%MatrixMarket matrix coordinate pattern general / % 5 3 / 1 1 / 1 2', /cut off/],
  [
    'It was a dark night, and the rain fell. / Nobody came to the door. / We waited for the bus until dawn.',
    /seems to be/,
  ],
  ['['.repeat(100_000), /more than 32 deep, which is the limit/],
])('a refusal names the cause, and offers no wrong graph: %#', (text, message) => {
  const error = refusal(lines(text));
  expect(error.message).toMatch(message);
  expect(error.choices).toBeUndefined();
});

test('a title is not taken for an edge', () => {
  expect(
    sets(lines('Spring survey / Ann Lee\ttea pot / Bob Ray\tjam jar / Bob Ray\tegg cup'), { header: false }),
  ).toBe('{1}, {2,3}');
});

test('lines above brackets can be skipped', () => {
  expect(sets(lines('My graph / [[1, 2], [2, 3], [3]]'), { skip: 1 })).toBe(PATH);
});

test('a remedy has been tried, and comes with its size', () => {
  const error = refusal('from,to,weight\na,x,1\nb,y');
  expect(error.choices).toMatchObject([
    { options: { format: 'edges' }, size: { online: 2, offline: 2, edges: 2 } },
  ]);
  expect(error.message).toContain('2 × 2 vertices, 2 edges');
});

test('declared vertices are kept, on their sides', () => {
  const graphOf = (text) => readGraph(lines(text)).graph;
  expect(graphOf('% bip unweighted / % 2 3 4 / 1 1 / 2 3')).toEqual({
    offline: 4,
    neighbours: [[0], [2], []],
  });
  const expected = { offline: 3, neighbours: [[], [0, 1]] };
  expect(graphOf('{"U": ["b", "a"], "V": ["p", "q", "r"], "edges": [["a", "p"], ["a", "q"]]}')).toEqual(
    expected,
  );
  const nodes = [...'pbqar'].map((id) => ({ id, bipartite: Number(id > 'o') }));
  const links = [
    { source: 'p', target: 'a' },
    { source: 'a', target: 'q' },
  ];
  expect(graphOf(JSON.stringify({ nodes, links }))).toEqual(expected);
  expect(refusal(JSON.stringify({ nodes, links: [{ source: 'a', target: 'b' }] })).message).toMatch(
    /“a” to “b” does not join/,
  );
});

test('nothing is left out without a word', () => {
  expect(notes('{"neighbours": [[1]], "weights": [[2]], "capacities": [3]}')).toBe(
    'Ignored 2 fields: “weights”, “capacities”.',
  );
  expect(readGraph('{"a": ["p"], "capacities": {"p": 2}}')).toMatchObject({
    labels: { online: ['a'] },
    reading: { notes: ['Ignored 1 field: “capacities”.'] },
  });
  const desks = lines('worker,job,desk / a,p,2 / a,q,0');
  expect(notes(desks)).toMatch(/Not used: column 3 \(“desk”\).*\n.* column 3 says whether there is an edge/);
  expect(sets(desks, { weight: 3 })).toBe('{1}');
});

test('quoted names keep their text, and a # may be part of a name', () => {
  const namesIn = (text) => readGraph(lines(text)).labels.online;
  expect(namesIn('from,to / "Lee, ""Al""",x / "Lee,""Al""",x')).toEqual(['Lee, "Al"', 'Lee,"Al"']);
  expect(namesIn('from to / "a  b" x / "a b" x / "a \\"b\\"" x')).toEqual(['a  b', 'a b', 'a "b"']);
  expect(namesIn('to,from / x,Flat # 5 / x,C# / x,Team #Red / x,"a # b"')).toEqual([
    'Flat # 5',
    'C#',
    'Team #Red',
    'a # b',
  ]);
  expect(namesIn('[unknown],x / f(x),x / f(x),y')).toEqual(['[unknown]', 'f(x)']);
});

test('the order of arrival is stated, and numerical order is offered', () => {
  const text = lines('u10 1 / u2 1 / u2 2 / u9 3');
  const { labels, reading, offers } = readGraph(text);
  expect(labels.online).toEqual(['u10', 'u2', 'u9']);
  expect(reading.summary).toContain('in order of first appearance');
  expect(reading.notes.join()).toContain('“u10” comes before “u2”');
  expect(offers.map(({ options }) => options)).toEqual([{ order: 'numerical' }]);
  expect(sets(text, { order: 'numerical' })).toBe('{1,2}, {3}, {1}');
  expect(readGraph(text, { order: 'numerical' }).reading.summary).toContain('in numerical order');
  expect([readGraph(text, { order: 'file' }).offers, readGraph('1 5\n2 5\n').offers]).toEqual([[], []]);
  expect(refusal('a x\na y\n', { order: 'numerical' }).message).toMatch(/not all numbered/);
});

test('the preview shows what each column was taken for', () => {
  expect(readGraph(lines(',user,item,rating / 0,a,p,4 / 1,a,q,5')).preview).toEqual({
    header: ['', 'user', 'item', 'rating'],
    rows: [
      ['0', 'a', 'p', '4'],
      ['1', 'a', 'q', '5'],
    ],
    roles: ['unused', 'online', 'offline', 'weight'],
    unused: [1],
    values: ['4', '5'],
  });
});

test.each([
  [null],
  ['edges'],
  [{ header: 'yes' }],
  [{ columns: 2 }],
  [{ columns: [1, 1] }],
  [{ weight: 9 }],
  [{ skip: -1 }],
  [{ encoding: 8 }],
])('the options %j are refused', (options) => expect(refusal('a x\na y\n', options).name).toBe('InputError'));

test('a second word that may be a verb is read as an end, with the third on offer', () => {
  expect(notes(lines('a pp p / a pd q / b pp q / c pp r'))).toContain('the ends are in columns 1 and 3');
});

test('a first column of keys is read as an end, with the next two on offer', () => {
  const text = lines('ticket_ref,clerk,queue / K17,Ann,tax / K30,Ann,rent / K43,Bob,rent');
  expect(notes(text)).toContain('the ends are in columns 2 and 3, which gives 2 × 2');
});

test('lists of different lengths have no columns to choose', () => {
  expect(sets('[[1,2,3],[2],[1,3]]', { columns: [1, 2] })).toBe('{1,2,3}, {2}, {1,3}');
});

const random = seededRandom(1);
const scattered = (row) => Array.from({ length: 3000 }, () => row(() => random.below(300))).join('\n');

test.each([
  ['pairs', scattered((end) => `${end()} ${end()}`)],
  ['pairs under a header', `p,q\n${scattered((end) => `${end()},${end()}`)}`],
  ['weighted pairs', scattered((end) => `${end()} ${end()} ${1 + (end() % 5)}`)],
  ['names before two numbers', scattered((end) => `u${end()},${end()},${1 + (end() % 5)}`)],
])('a long list of %s has no matrix for a rival', (_, text) => {
  const { graph, reading, offers } = readGraph(text, { order: 'file' });
  expect([reading.format, graph.neighbours.length, graph.offline]).toEqual(['edges', 300, 300]);
  expect(offers).toEqual([]);
  expect(reading.notes.join()).not.toContain('matrix');
});

test('a side of one vertex is noted in a small file, and asked about in a large one or beside unused columns', () => {
  const star = (edges, more = '') => Array.from({ length: edges }, (_, v) => `hub,v${v}${more}`).join('\n');
  expect(notes(star(20))).toMatch(/only one or two vertices/);
  for (const text of [star(101), star(20, ',seen')])
    expect(refusal(text).message).toMatch(/only one or two vertices/);
});

test('the format alone settles rows of neighbours that could be edges', () => {
  expect(sets(lines('w1 / w2 j1 / w3 j1 / w4 j2'), { format: 'lists' })).toBe('{}, {1}, {1}, {2}');
});
