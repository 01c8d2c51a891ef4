import { toSetNotation } from '../../../src/graph/set-notation.ts';
import { seededRandom } from '../../../src/numbers/random.ts';
import { lines } from '../support.ts';
import * as close from './close-writers.ts';
import { ASK, WITH_CAUSE, NO_GRAPH, OFFER, READ, REFUSE } from './labelled.ts';
import * as plain from './writers.ts';

const [PEOPLE, THINGS] = [
  'Ann Bob Cleo Dev Eli Fay Gus Hal Ida Jo Kit Lou Max Ned Oda Pim',
  'art law zoo tea ball fair gym kiln loom vat press oven dock mill yard barn',
].map((names) => names.split(' '));

export const NAMES = {
  'from 1': [(u) => u + 1, (v) => v + 1],
  'from 0': [(u) => u, (v) => v],
  apart: [(u) => 101 + 3 * u, (v) => 2001 + 7 * v],
  codes: [(u) => `w${u + 1}`, (v) => `j${v + 1}`],
  words: [(u) => PEOPLE[u], (v) => THINGS[v]],
};

/** What a writer is given. */
export function toWrite(bits, style) {
  const [online, offline] = [bits, bits[0]].map((side, i) => side.map((_, at) => NAMES[style][i](at)));
  const rows = bits.map((row) => offline.filter((_, v) => row[v]));
  return { bits, online, offline, rows, edges: rows.flatMap((row, u) => row.map((v) => [online[u], v])) };
}

/** The graph up to the order of its offline side, and without the isolated vertices of the sides not `kept`. */
function essence({ neighbours, offline }, kept) {
  const rows = neighbours.filter((row) => kept > 0 || row.length > 0);
  const columns = Array.from({ length: offline }, () => []);
  rows.forEach((row, u) => row.forEach((v) => columns[v].push(u)));
  return [
    rows.length,
    ...columns
      .filter((column) => kept > 1 || column.length > 0)
      .map(String)
      .sort(),
  ].join(' ');
}

const FILES_OF_A_KIND = 80;

function filesOf(kind, write, kept, firstSeed) {
  // The seed depends on the kind alone, so a new writer changes no other file.
  const random = seededRandom(
    [...kind].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) % 1e9, firstSeed),
  );
  const pick = (items) => items[random.below(items.length)];
  return Array.from({ length: FILES_OF_A_KIND }, (_, i) => {
    let bits = [];
    while (bits.flat().filter(Boolean).length < 3) {
      const [online, offline] = [0, 1].map(() =>
        i < FILES_OF_A_KIND * 0.75 ? 2 + random.below(6) : 5 + random.below(12),
      );
      const density = pick([0.3, 0.5, 0.6]);
      bits = Array.from({ length: online }, () =>
        Array.from({ length: offline }, () => Number(random.unit() < density)),
      );
    }
    const neighbours = bits.map((row) => row.flatMap((bit, v) => (bit ? [v] : [])));
    const wanted = essence({ neighbours, offline: bits[0].length }, kept);
    const text = write({ ...toWrite(bits, Object.keys(NAMES)[i % 5]), pick });
    return { kind, text, isRight: (graph) => essence(graph, kept) === wanted };
  });
}

export const generatedFiles = (seed = 0) =>
  ['OF_EDGES', 'OF_ROWS', 'OF_MATRICES'].flatMap((group, kept) =>
    Object.entries({ ...plain[group], ...close[group] }).flatMap(([kind, write]) =>
      filesOf(kind, write, kept, seed),
    ),
  );

const labelled = (kind, allowed, cases) =>
  cases.map(([text, answer]) => ({
    kind,
    allowed,
    text: lines(text),
    isRight: (graph) => toSetNotation(graph) === answer,
  }));

/** Each has the outcomes that are `allowed`. */
export const LABELLED_FILES = [
  ...labelled('to read', ['right'], READ),
  ...labelled('to ask about', ['asked'], ASK),
  ...labelled('to offer', ['right', 'asked', 'offered'], OFFER),
  ...labelled('to refuse', ['right', 'asked', 'offered', 'refused'], REFUSE),
  ...labelled('to refuse for a cause', ['refused'], WITH_CAUSE).map((file, i) => ({
    ...file,
    cause: WITH_CAUSE[i][1],
  })),
  ...labelled(
    'with no graph',
    ['refused', 'misasked'],
    NO_GRAPH.map((text) => [text]),
  ),
];
