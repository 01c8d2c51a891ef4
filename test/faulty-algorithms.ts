// Each kind of faulty algorithm, with the words and the line that must be shown.

/** The statements start on line 3, and run at the second arrival. */
const atSecondArrival = (statements) => `export default function ({ offline, random }) {
  return ({ exposed, neighbours, vertex }) => { if (vertex === 0) return exposed[0];
    ${statements}
  };
}`;

/** Line 3 gives the amounts for the second arrival, whose first neighbour already holds 0.2. */
const pouring = (amounts) => `export default () => ({
  pour({ neighbours, vertex }) { if (vertex !== 1) return neighbours.map(() => 0.2);
    return ${amounts};
  },
});`;

const FAULTY_AMOUNTS = [
  ['a negative amount', 'neighbours.map(() => -0.1)', /returned -0.1 for the neighbour/],
  [
    'an amount past the brim',
    'neighbours.map((_, i) => (i ? 0 : 0.9))',
    /0.9 .* load is 0.2.* from 0 to 0.8/,
  ],
  ['more than one unit in all', 'neighbours.map(() => 0.6)', /add up to \d.* has 1 to give/],
  ['an amount that is NaN', 'neighbours.map(() => 0 / 0)', /returned NaN/],
  ['an amount as text', "neighbours.map(() => '0.1')", /returned "0.1"/],
  ['too few amounts', '[0.1]', /a list of 1\. Return a list of \d/],
].map(([name, amounts, words]) => ({ name, source: pouring(amounts), words, line: 3, arrival: 1 }));

export const FAULTY = [
  ...FAULTY_AMOUNTS,
  {
    name: 'a rule that passes',
    source: atSecondArrival('return null;'),
    words: /To pass, return \{ choose \}/,
    line: 3,
    arrival: 1,
  },
  {
    name: 'both choose and pour',
    source: '// Mine.\nexport default () => ({ choose: () => null, pour: () => [] });',
    words: /just one of the functions/,
    line: 2,
  },
  {
    name: 'two default exports',
    source: `${atSecondArrival('return exposed[0];')}\nexport default () => ({ exposed }) => exposed[0];`,
    words: /more than one default export/,
    line: 6,
  },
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
    words: /nested too deeply: .* about 850/,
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
