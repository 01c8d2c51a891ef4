import { describe, expect, test } from 'vitest';
import { readGraph } from '../../src/formats/read-graph.ts';
import { lines, notes, refusal, sets } from './support.ts';

describe('a matrix', () => {
  test('keeps isolated vertices, and a row called Total that totals nothing', () => {
    const { graph } = readGraph(lines(',p,q,r / a,1,0,0 / b,0,0,0 / Total,0,1,0'));
    expect(graph).toEqual({ offline: 3, neighbours: [[0], [], [1]] });
  });
});

describe('an edge list', () => {
  test('gives the two sides separate names', () => {
    expect(readGraph('1 2\n2 1\n2 2\n1 7\n').labels).toEqual({
      online: ['1', '2'],
      offline: ['1', '2', '7'],
    });
  });

  test('takes weight 0 as no edge, and says so', () => {
    const text = lines('from,to,weight / a,x,1 / a,y,0.0 / b,y,0');
    expect([sets(text), sets(text, { keepZeros: true })]).toEqual(['{1}, {}', '{1,2}, {2}']);
    expect(notes(text)).toMatch(/weight 0 on 2 lines \(the first is line 3\)/);
  });

  test('points out names that look like slips', () => {
    expect(notes(lines('from,to / Ann,x / ann.,y'))).toMatch(/“Ann” and “ann\.” are spelt differently/);
    expect(notes(lines('from,to / 1,1 / 2,1 / NaN,1'))).toMatch(/“NaN” is unlike the other names/);
  });

  test('points out a separator that is left in the names', () => {
    expect(notes(lines('a,x;1 / a,y;2 / b,y;1'))).toMatch(/“a,x” hold a separator/);
    expect(notes(lines('Oda - kiln, loom / Pim - vat, press / Rui - dock, loom'))).toMatch(
      /hold a separator/,
    );
    expect(notes(lines('from;to / Lee, Al;09:00 / Roy, Bo;10:00 / Roy, Bo;09:00'))).toBe('');
  });

  test('says how it was read', () => {
    expect(readGraph(Buffer.from('Target;Source\nx;a\nx;a\n')).reading).toEqual({
      format: 'edges',
      summary:
        'Read as an edge list (UTF-8): semicolon-separated; header on line 1; ' +
        'column 2 (“Source”) arrives, in order of first appearance; column 1 (“Target”) is offline.',
      notes: ['Merged 1 repeated edge.'],
    });
  });

  test('obeys the separator and the columns it is given', () => {
    expect(sets('a;b,x\nc;b,x\n', { separator: 'comma', header: false })).toBe('{1}, {1}');
    expect(sets('9,a,x\n9,b,x\n', { columns: [2, 3] })).toBe('{1}, {1}');
  });
});

describe('a damaged table is refused with its cause and line', () => {
  test.each([
    [
      '% bip unweighted\n% 5 3 3\n1 1\n1 2\n2 2\n',
      /cut off: line 2 declares 5 edges, but it ends at line 5 after 3/,
    ],
    ['# Nodes: 3 Edges: 4\n1\t2\n2\t3\n', /cut off: line 1 declares 4 edges/],
    ['% bip unweighted\n% 9000000000 3 3\n1 1\n', /Line 2 declares 9,000,000,000 edges, and the limit/],
    ['from,to\na,x\nb', /Line 3 .* lacks one end/],
    ['from,to,weight\na,x,1\nb,y', /Line 3 .* cut off/],
    ['from,to\na,x\nLee, A,x\n', /Line 3 .* not as long as other rows/],
    ['from,to\na,x\n"b,y\nc,z\n', /Line 3 .* quote/],
    ['1 2 3\n1 3\n3 1 2 4\n', /Line \d/],
    ['a x y z\na x\nc y\n', /Line \d/],
    ['from,to\n', /Line 1 .* looks like a header/],
    ['a\nb\nc\n', /Line 1 .* an edge needs two/],
    [',p,q,r\n', /Line 1/],
    ['# nothing\n', /no rows\. Line 1/],
    [' \n', /empty/],
    [',p,q,r\na,1,0,1\nb,0,1', /Line 3 .* cut off/],
    [',p,q,r\na,1,0,1\nb,0,NA,1\n', /Line 3, column 3, holds “NA”/],
    [',p,q,r\na,about 1,0,1\nb,0,1,1\nc,0,1,1\n', /Line 2, column 2, holds “about 1”/],
    ['a,1\nb,0,1,1\nc,1,1,0\nd,0,1,1\n', /Line \d/],
    ['a,x\nb\0,y\n', /Line 2 holds a NUL/],
  ])('%j', (text, message) => {
    expect(refusal(text).message).toMatch(message);
  });

  test('a message carries no terminal codes', () => {
    expect(refusal('from,to\n\x1b[2Ja\n').message).not.toContain('\x1b');
  });

  test('a list of too many lines is refused unread', () => {
    expect(refusal('2 3\n'.repeat(10_100_000)).message).toMatch(/the limit is 10,000,000/);
  });
});
