// Each kind of faulty algorithm, with the words and the line that must be shown.

/** The statements start on line 3, and run at the second arrival. */
const atSecondArrival = (statements) => `export default function ({ offline, random }) {
  return ({ exposed, neighbours, vertex }) => { if (vertex === 0) return exposed[0];
    ${statements}
  };
}`;

export const FAULTY = [
  { name: 'a syntax error', source: atSecondArrival('return exposed[0;'), words: /SyntaxError/, line: 3 },
  {
    name: 'a syntax error in a typed arrow',
    source: atSecondArrival('exposed.map((v: number): number => {\nreturn v +* 1; });'),
    words: /SyntaxError/,
    line: 4,
  },
  {
    name: 'an exception',
    source: atSecondArrival('return exposed.best.vertex;'),
    words: /TypeError/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'a vertex that is not a neighbour',
    source: atSecondArrival('return offline;'),
    words: /not an exposed neighbour/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'a vertex that is taken',
    source: atSecondArrival('exposed.unshift(0);\nreturn exposed[0];'),
    words: /returned 0, which is not an exposed/,
    line: 4,
    arrival: 1,
  },
  {
    name: 'a vertex as text',
    source: atSecondArrival('return `${exposed[0]}`;'),
    words: /returned "\d"/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'no choice',
    source: atSecondArrival('exposed[0];'),
    words: /returned undefined/,
    line: 2,
    arrival: 1,
  },
  {
    name: 'an endless loop',
    source: atSecondArrival('\nwhile (true) {}'),
    words: /more than 30,0\d\d,\d+ steps/,
    line: 4,
    arrival: 1,
  },
  {
    name: 'an endless loop that catches',
    source: atSecondArrival('for (;;) try { for (;;); } catch {}'),
    words: /steps/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'an endless allocation',
    source: atSecondArrival('for (const all = []; ; ) all.push(new Float64Array(1e6));'),
    words: /128 MB/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'an endless recursion',
    source: atSecondArrival('const deeper = () => 1 + deeper(); deeper();'),
    words: /nested too deeply/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'Math.random',
    source: atSecondArrival('Math.random();'),
    words: /Use random\.below/,
    line: 3,
    arrival: 1,
  },
  { name: 'the clock', source: atSecondArrival('Date.now();'), words: /no clock/, line: 3, arrival: 1 },
  {
    name: 'the network',
    source: atSecondArrival('fetch;'),
    words: /no clock, file or network/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'a memory in a global',
    source: atSecondArrival('globalThis.runs = 1;'),
    words: /no state may survive/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'a memory in a prototype',
    source: atSecondArrival('Array.prototype.push = () => 0;'),
    words: /no state may survive/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'a draw from nothing',
    source: atSecondArrival('random.pick([]);'),
    words: /nothing to pick/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'a negative weight',
    source: atSecondArrival('random.weighted([0.5, -0.5]);'),
    words: /the weight -0.5/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'an import',
    source: `// Mine.\nimport { x } from './x.js';\nexport default () => x;`,
    words: /cannot be imported/,
    line: 2,
  },
  { name: 'no export', source: 'function mine() {}', words: /exports no algorithm/ },
  {
    name: 'no rule',
    source: '// Mine.\nexport default function () { return 0; }',
    words: /Return the rule/,
    line: 2,
  },
];

/** One step to the interpreter, so that only the clock stops it. */
export const HANGS_IN_A_BUILT_IN = atSecondArrival(
  'Array.prototype.includes.call({ length: 2 ** 53 - 1 }, 1);',
);
