// Ways to write a graph that may, by chance, look like another. `pick` draws from a list.
import { joined, weight } from './writers.ts';

const HEADERS = ['Kunde,Ware', 'forager,bloom', 'user_id,item_id', 'Student,Course', 'u,v', 'A,B', 'V1,V2'];
const CORNERS = ['', '', 'id', 'Name', 'Art'];

const byArrival = ({ online, rows }, row) => online.map((u, i) => row(u, rows[i], i));
const sizes = ({ online, offline }) => [online.length, offline.length];
const header = ({ pick }) => pick(HEADERS).split(',');
const amount = ({ pick }) => pick([1, 1, 1, 2, 2, 3, 4, 7, 12]);
const counts = (graph) => graph.bits.map((row) => row.map((bit) => bit * amount(graph)));
const named = ({ online, offline, pick }, entries, corner = pick(CORNERS)) => [
  [corner, ...offline],
  ...online.map((u, i) => [u, ...entries[i]]),
];
const marked = (graph, no, yes) =>
  joined(
    named(
      graph,
      graph.bits.map((row) => row.map((bit) => (bit ? graph.pick(yes) : no))),
    ),
  );
const extended = (graph, headings, more) =>
  joined([[...header(graph), ...headings], ...graph.edges.map((edge, i) => [...edge, ...more(i)])]);

/** Each arrival's first edge stays in its place, so that the order of arrival does too. */
function scattered({ edges, pick }) {
  const rows = [];
  for (const edge of edges) {
    const first = rows.findIndex(([u]) => u === edge[0]);
    rows.splice(first < 0 ? rows.length : 1 + pick([...rows.keys()].slice(first)), 0, edge);
  }
  return rows;
}

export const OF_EDGES = {
  'scattered pairs': (graph) => joined(scattered(graph), graph.pick([' ', ',', '\t', ';'])),
  'scattered ratings': (graph) => joined(scattered(graph).map((edge) => [...edge, amount(graph)])),
  'whole weights': ({ edges }) =>
    joined(
      edges.map((edge, i) => [...edge, weight(i)]),
      ' ',
    ),
  'weights and times': (graph) =>
    joined(
      graph.edges.map((edge, i) => [...edge, amount(graph), 1600000000 + 977 * weight(i)]),
      '\t',
    ),
  'any header': (graph) => extended(graph, [], () => []),
  'any header with amounts': (graph) =>
    extended(graph, [graph.pick(['n', 'Menge', 'rating'])], () => [amount(graph)]),
  'further columns': (graph) =>
    extended(graph, ['site', 'year', 'depth', 'note'], (i) => [
      graph.pick(['north', 'south']),
      2020 + weight(i),
      amount(graph),
      'seen',
    ]),
  'a title': (graph) =>
    `${graph.pick(['Spring survey\n', 'Who goes where\n\n', 'Graph 2\n'])}${extended(graph, [], () => [])}`,
  "pandas's index and any header": (graph) =>
    joined([['', ...header(graph)], ...graph.edges.map((edge, i) => [i, ...edge])]),
  'record numbers': (graph) =>
    joined([['id', ...header(graph)], ...graph.edges.map((edge, i) => [i + 1, ...edge])]),
  'a count of edges': ({ edges }) => joined([[edges.length], ...edges], ' '),
  'sizes and a count': (graph) => joined([[...sizes(graph), graph.edges.length], ...graph.edges], ' '),
  'sizes and a count above weights': (graph) =>
    joined(
      [[...sizes(graph), graph.edges.length], ...graph.edges.map((edge, i) => [...edge, weight(i)])],
      ' ',
    ),
  'sizes alone': (graph) => joined([sizes(graph), ...graph.edges], ' '),
  'a count above tuples': ({ edges }) =>
    `${edges.length}\n${joined(edges.map((edge) => [`(${edge.join(', ')})`]))}`,
  'JSON pairs': ({ edges }) => JSON.stringify(edges),
  'a truth value in fourth place': ({ online, offline, bits, pick }) =>
    joined([
      ['Staff', 'Day', 'Room', 'Free'],
      ...online.flatMap((u, i) =>
        offline.map((v, j) => [u, v, pick(['east', 'west']), bits[i][j] ? 'yes' : 'no']),
      ),
    ]),
};

export const OF_ROWS = {
  'rows with commas': (graph) => joined(byArrival(graph, (u, row) => [u, ...row])),
  'degrees under sizes': (graph) =>
    joined([sizes(graph), ...byArrival(graph, (_, row) => [row.length, ...row])], ' '),
  'names and degrees': (graph) =>
    joined(
      byArrival(graph, (u, row) => [u, row.length, ...row]),
      ' ',
    ),
  'tight colons': (graph) =>
    joined(
      byArrival(graph, (u, row) => [u, row.join(',')]),
      ':',
    ),
  'colons throughout': (graph) =>
    joined(
      byArrival(graph, (u, row) => [u, ...row, '']),
      ':',
    ),
  'semicolons in cells': (graph) =>
    joined([['Name', 'Skills'], ...byArrival(graph, (u, row) => [u, row.join(';')])]),
  'JSON lists': ({ rows }) => JSON.stringify(rows),
};

export const OF_MATRICES = {
  'bare counts': (graph) => joined(counts(graph), graph.pick([' ', ',', '\t'])),
  'named counts': (graph) => joined(named(graph, counts(graph))),
  'named bits': (graph) => marked(graph, 0, [1]),
  'named fractions': (graph) => marked(graph, 0, [0.25, 0.5, 1, 1.5]),
  crosses: (graph) => marked(graph, '', ['x']),
  'only row names': (graph) => joined(named(graph, graph.bits).slice(1)),
  'only column names': ({ offline, bits }) => joined([offline, ...bits]),
  "R's table of counts": (graph) => joined([graph.offline, ...named(graph, counts(graph)).slice(1)], '\t'),
  'counts under a size': (graph) => joined([sizes(graph), ...counts(graph)], ' '),
  'a column of attributes': (graph) =>
    joined(
      named(graph, graph.bits, 'Name').map(([u, ...row], i) => [u, i ? 1 + amount(graph) : 'age', ...row]),
    ),
  'a number and a name': (graph) =>
    joined(named(graph, graph.bits, 'Name').map((row, i) => [i || 'id', ...row])),
  'a negative no': (graph) => marked(graph, -1, [1, 2, 3]),
  'codes for entries': (graph) => marked(graph, 'U', ['W', 'P']),
  'labels for entries': (graph) => marked(graph, '', ['lead', 'aide']),
};
