import { expect, test } from 'vitest';
import { monotoneGraph } from '../../src/graph/families.ts';
import { toSetNotation } from '../../src/graph/set-notation.ts';
import { compare } from '../../src/index.ts';
import { commandOn } from './on-files.ts';

const GRAPHS = { 'b.txt': monotoneGraph(12), 'a.txt': monotoneGraph(2) };
const FILES = {
  ...Object.fromEntries(Object.entries(GRAPHS).map(([file, graph]) => [file, toSetNotation(graph)])),
  'mine.js': 'export default ({ random }) => ({ exposed }) => random.pick(exposed);',
  'faulty.js': 'export default () => () => 99;',
};

test('prints the library’s figures, for graphs and algorithms in the order given', () => {
  const { stdout } = commandOn(
    FILES,
    'compare b.txt a.txt --algorithm balance --algorithm mine.js --arrivals iid --trials 40 --seed 3 --json',
  );
  const expected = Object.entries(GRAPHS).map(([file, graph]) => {
    const { results, ...rest } = compare(graph, ['balance', 'random'], {
      arrivals: 'iid',
      trials: 40,
      seed: 3,
    });
    return { file, ...rest, results: [results[0], { ...results[1], algorithm: 'mine.js', name: 'mine.js' }] };
  });
  expect(JSON.parse(stdout)).toEqual({ graphs: expected });
});

test.each([
  ['a.txt --algorithm ranking --algorithm faulty.js', /error: faulty\.js: .*returned 99/],
  ['a.txt c.txt --algorithm ranking', /c\.txt" does not exist/],
])('refuses %s, and names the culprit', (words, message) => {
  expect(commandOn(FILES, `compare ${words}`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
