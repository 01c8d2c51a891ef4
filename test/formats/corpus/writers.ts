// Ways to write a graph that are always read back, or asked about. `rows[u]` holds the names of the neighbours of `online[u]`.

export const joined = (rows, mark = ',') => rows.map((row) => `${row.join(mark)}\n`).join('');
const python = (name) => (typeof name === 'number' ? name : `'${name}'`);
const quoted = (name) => (typeof name === 'number' ? name : `"${name}"`);
export const weight = (i) => 1 + ((i * 7) % 5);

/** These can write only vertices that have an edge. */
export const OF_EDGES = {
  'bare pairs': ({ edges }) => joined(edges, ' '),
  'weighted pairs': ({ edges }) =>
    joined(
      edges.map((edge, i) => [...edge, weight(i) / 2]),
      '\t',
    ),
  'pairs of weight 1': ({ edges }) => joined(edges.map((edge) => [...edge, 1])),
  'pairs of one weight': ({ edges }) =>
    joined(
      edges.map((edge) => [...edge, 2.5]),
      ' ',
    ),
  'a header': ({ edges }) => joined([['source', 'target'], ...edges], ';'),
  "R's write.csv": ({ edges }) =>
    joined([['""', '"V1"', '"V2"'], ...edges.map((edge, i) => [`"${i + 1}"`, ...edge.map(quoted)])]),
  "R's write.table": ({ edges }) =>
    joined([['"from"', '"to"'], ...edges.map((edge, i) => [`"${3 * i + 2}"`, ...edge.map(quoted)])], ' '),
  "pandas's index": ({ edges }) =>
    joined([['', 'left_no', 'right_no', 'weight'], ...edges.map((edge, i) => [i, ...edge, weight(i)])]),
  'times in front': ({ edges }) =>
    joined([['timestamp', 'user', 'item'], ...edges.map((edge, i) => [`2024-03-01 10:${10 + i}`, ...edge])]),
  'times behind': ({ edges }) =>
    joined([['worker', 'job', 'arrival_time'], ...edges.map((edge, i) => [...edge, i >> 1])]),
  'double colons': ({ edges }) =>
    joined(
      edges.map((edge, i) => [...edge, weight(i), 978300000 + i]),
      '::',
    ),
  "networkx's attributes": ({ edges }) =>
    joined(
      edges.map((edge) => [...edge, "{'weight': 2, 'cap': 1}"]),
      ' ',
    ),
  'a commented size': ({ edges }) =>
    `%%MatrixMarket matrix coordinate pattern general\n% ${edges.length} 9\n${joined(edges, ' ')}`,
  tuples: ({ edges }) => `[${edges.map((edge) => `(${edge.map(python).join(', ')})`).join(', ')}]`,
  rules: ({ edges }) => `{${edges.map((edge) => edge.join(' -> ')).join(', ')}}`,
  'JSON triples': ({ edges }) => JSON.stringify(edges.map((edge, i) => [...edge, weight(i) + 0.5])),
  'JSON records': ({ edges }) => JSON.stringify(edges.map(([user, item]) => ({ user, item }))),
  'JSON columns': ({ edges }) =>
    JSON.stringify({ source: edges.map(([u]) => u), target: edges.map(([, v]) => v) }),
};

/** These keep every online vertex. */
export const OF_ROWS = {
  'a dict': ({ online, rows }) =>
    `{${online.map((u, i) => `${python(u)}: [${rows[i].map(python).join(', ')}]`).join(', ')}}`,
  'adjacency rows': ({ online, rows }) =>
    joined(
      online.map((u, i) => [u, ...rows[i]]),
      ' ',
    ),
  colons: ({ online, rows }) =>
    joined(
      online.map((u, i) => [`${u}:`, rows[i].join(', ')]),
      ' ',
    ),
  'a choice sheet': ({ online, offline, rows }) =>
    joined([
      ['Student', ...offline.map((_, v) => `Choice ${v + 1}`)],
      ...online.map((u, i) => [u, ...offline.map((_, v) => rows[i][v] ?? '')]),
    ]),
  'lists in cells': ({ online, rows }) =>
    joined([['worker', 'job'], ...online.map((u, i) => [u, `"[${rows[i].map(python).join(', ')}]"`])]),
};

const marked = ({ online, offline, bits }, corner, marks) =>
  joined([[corner, ...offline], ...online.map((u, i) => [u, ...bits[i].map((bit) => marks[bit])])]);
const spaced = (bits, mark = ' ') => bits.map((row) => row.join(mark));

/** These keep every vertex. */
export const OF_MATRICES = {
  'a labelled matrix': (graph) => marked(graph, '', '01'),
  'Y and N': (graph) => marked(graph, 'Name', 'NY'),
  'T and F': (graph) => marked(graph, '', 'FT'),
  'a bare matrix': ({ bits }) => joined(bits),
  'a size line': ({ bits }) => joined([[bits.length, bits[0].length], ...bits], ' '),
  NumPy: ({ bits }) => `[[${spaced(bits).join(']\n [')}]]`,
  Sage: ({ bits }) => `[${spaced(bits).join(']\n[')}]`,
  MATLAB: ({ bits }) => `A = [${spaced(bits).join('; ')}];`,
  Mathematica: ({ bits }) => `{{${spaced(bits, ', ').join('}, {')}}}`,
  LaTeX: ({ bits }) => `\\begin{pmatrix}\n${spaced(bits, ' & ').join(' \\\\\n')}\n\\end{pmatrix}`,
  'Matrix Market': ({ bits, edges }) =>
    `%%MatrixMarket matrix coordinate pattern general\n${bits.length} ${bits[0].length} ${edges.length}\n` +
    joined(
      bits.flatMap((row, u) => row.flatMap((bit, v) => (bit ? [[u + 1, v + 1]] : []))),
      ' ',
    ),
  'truth values': ({ online, offline, bits }) =>
    joined([
      ['worker', 'job', 'eligible'],
      ...online.flatMap((u, i) => offline.map((v, j) => [u, v, bits[i][j] ? 'True' : 'False'])),
    ]),
  'side lists': ({ online, offline, edges }) => JSON.stringify({ online, offline, edges }),
  'node-link JSON': ({ online, offline, edges }) =>
    JSON.stringify({
      nodes: [
        ...offline.map((v) => ({ id: `R${v}`, bipartite: 1 })),
        ...online.map((u) => ({ id: `L${u}`, bipartite: 0 })),
      ],
      links: edges.map(([u, v], i) =>
        i % 2 ? { source: `L${u}`, target: `R${v}` } : { source: `R${v}`, target: `L${u}` },
      ),
    }),
  'saved JSON': ({ bits }) =>
    JSON.stringify({
      offline: bits[0].length,
      neighbours: bits.map((row) => row.flatMap((bit, v) => (bit ? [v + 1] : []))),
    }),
};
