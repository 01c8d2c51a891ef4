import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readGraph } from '../../src/formats/read-graph.ts';
import { notes, readings, refusal, sets } from './support.ts';

const market = (kind, body) =>
  `%%MatrixMarket matrix ${kind}\n% a comment\n${body.replaceAll(' / ', '\n')}\n`;

describe('Matrix Market', () => {
  test.each([
    ['coordinate pattern general', '2 3 3 / 2 3 / 1 1 / 1 2', '{1,2}, {3}'],
    ['coordinate real general', '2 2 3 / 1 1 -1e-400 / 1 2 0.0e5 / 2 2 .5', '{1}, {2}'],
    ['coordinate complex hermitian', '2 2 2 / 2 1 0 1 / 2 2 0 0', '{2}, {1}'],
    ['coordinate pattern symmetric', '3 3 2 / 1 1 / 3 1', '{1,3}, {}, {1}'],
    ['array integer general', '2 3 / 1 / 0 / 1 / 0 / 0 / 7', '{1,2}, {3}'],
    ['array real symmetric', '3 3 / 1 / 0 / 1 / 0 / 1 / 0', '{1,3}, {3}, {1,2}'],
    ['array real skew-symmetric', '3 3 / 1 / 0 / 1', '{2}, {1,3}, {2}'],
  ])('%s', (kind, body, expected) => {
    expect(sets(market(kind, body))).toBe(expected);
    expect(sets(market(kind, body).slice(1))).toBe(expected);
  });

  test('a stored zero is noted, and can be kept', () => {
    const text = market('coordinate real general', '1 2 2 / 1 1 0 / 1 2 3');
    expect(notes(text)).toMatch(/value 0 on line 4/);
    expect(sets(text, { keepZeros: true })).toBe('{1,2}');
  });

  test.each([
    [
      'coordinate pattern general',
      '2 2 3 / 1 1',
      /cut off: line 3 declares 3 entries, but it ends at line 4 after 1/,
    ],
    ['coordinate pattern general', '2 2 1 / 1 1 / 2 2', /Line 5 is one too many/],
    ['coordinate pattern general', '2 2 1 / 0 1', /Line 4 .* outside the 2 × 2 matrix/],
    ['coordinate real general', '2 2 1 / 1 1', /Line 4 .* should hold 3 numbers/],
    ['coordinate pattern general', '2000000000 2 1 / 1 1', /Line 3 declares 2,000,000,000 vertices a side/],
    ['coordinate pattern general', '9 9 99999999999 / 1 1', /Line 3 declares 99,999,999,999 edges/],
    ['array real general', '4000000 4000000 / 1', /cut off/],
    ['coordinate pattern symmetric', '2 3 0', /is square/],
    ['coordinate pattern general', '2 2', /Line 3 .* should give the size/],
    ['sparse', '2 2 0', /Line 1 is not a Matrix Market banner/],
  ])('refuses %s: %s', (kind, body, message) => {
    expect(refusal(market(kind, body)).message).toMatch(message);
  });
});

describe('neighbour lists', () => {
  test.each([
    '[[1, 2], [2, 3], [3]]',
    '[[0, 1], [1, 2], [2]]',
    '[["x", "y"], ["y", "z"], ["z"]]',
    '{"name": "path", "neighbours": [[1, 2], [2, 3], [3]]}',
    '{"offline": 3, "neighbors": [[1, 0], [1, 2], [2]]}',
    '{"9": [1, 2], "__proto__": [2, 3], "1": [3]}',
    '{"edges": [["a", 1], ["a", 2], ["b", 2], ["b", 3], ["c", 3]]}',
    '[[1, 1, 0], [0, 1, 1], [0, 0, 1]]',
    '[1, 2]\n[2, 3]\n[3]\n',
    '{1,2}, {2,3}, {3}',
    ' \\{2, 1\\},\n\\{2, 3\\}\n\\{3\\}.\n',
  ])('%s', (text) => {
    expect(sets(text)).toBe('{1,2}, {2,3}, {3}');
  });

  test('may be empty', () => {
    expect([sets('{}, {2}, ∅'), sets('[[], [2], []]')]).toEqual(['{}, {2}, {}', '{}, {2}, {}']);
  });

  test('that could be a matrix or pairs are ambiguous', () => {
    expect(readings('[[1, 1], [0, 1]]')).toEqual(['{1,2}, {2}', '{1}, {1}', '{2}, {1,2}']);
  });

  test.each([
    ['[[1, 2],\n[2, 3', /cut off: it stops at line 2/],
    ['[[1, 2],\n[2, 3],,\n]', /Line 2, at “,/],
    ['[[1, 2],\n[two)]', /Line 2, at “\)\]”/],
    ['{"a": [1],\n"a": [2]}', /lists “a” again/],
    ['[[1], [null]]', /Item 2 is not a list/],
    ['{"nodes": [{"id": 1}]}', /“nodes” is not a list/],
    ['[[1.5]]', /List 1 holds 1.5/],
    ['{"offline": 2, "neighbours": [[3]]}', /from 1 to 2/],
    ['{"version": 2, "neighbours": [[1]]}', /version 2/],
    ['[[1000000000000]]', /the limit is 5,000,000/],
    ['{"offline": 1e12, "neighbours": [[1]]}', /the limit is 5,000,000/],
    ['{1,2},\n{2,', /cut off: it stops at line 2/],
    ['{0,1}', /numbers from 1/],
    ['{99999999999}', /the limit is 5,000,000/],
  ])('refuses %j', (text, message) => {
    expect(refusal(text).message).toMatch(message);
  });
});

describe('a format that is not read is named', () => {
  test.each([
    ['*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2\n', /Line 1 .* Pajek/],
    ['c a graph\np edge 2 1\ne 1 2\n', /Line 2 .* DIMACS/],
    ['<?xml version="1.0"?>\n<graphml/>', /Line 1 .* GraphML/],
    ['graph [\n node [ id 1 ]\n]', /Line 1 .* GML/],
    ['digraph G {\n a -> b\n}', /Line 1 .* Graphviz/],
    [Buffer.from('PK\x03\x04rest'), /workbook/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /workbook/],
    [gzipSync('1 2\n'), /gzip/],
  ])('%#', (input, message) => {
    expect(refusal(input).message).toMatch(message);
  });

  test('as is an unknown option', () => {
    expect(() => readGraph('1 2', { format: 'pajek' })).toThrow(/not a format\. Use one of edges, matrix/);
  });
});
