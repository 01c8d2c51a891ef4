import { readFileSync, writeFileSync } from 'node:fs';
import { readGraph } from '../../../src/formats/read-graph.ts';

/** What can become of a file: its letter in the record, its cost in fitting, and its column in the score. */
export const OUTCOMES = {
  right: { letter: '.', cost: 0, column: 'right' },
  asked: { letter: '?', cost: 1, column: 'asked' },
  /** Wrong, but a note offers the right graph. */
  offered: { letter: 'o', cost: 3, column: 'wrong with a note' },
  refused: { letter: 'r', cost: 4, column: 'refused' },
  /** A question with no right choice, or a refusal for the wrong cause. */
  misasked: { letter: 'm', cost: 4, column: 'refused' },
  noted: { letter: 'n', cost: 10, column: 'wrong with a note' },
  silent: { letter: 'S', cost: 14, column: 'wrong in silence' },
};

export function outcomeOf({ text, isRight, cause }, read = readGraph) {
  const hasRight = (choices) => choices.some(({ options }) => isRight(read(text, options).graph));
  try {
    const { graph, offers, reading } = read(text);
    if (isRight(graph)) return 'right';
    if (hasRight(offers)) return 'offered';
    return reading.notes.length > 0 ? 'noted' : 'silent';
  } catch (error) {
    if (cause) return cause.test(error.message) ? 'refused' : 'misasked';
    if (error.choices) return hasRight(error.choices) ? 'asked' : 'misasked';
    if (error.name === 'InputError') return 'refused';
    throw error;
  }
}

const RECORD = new URL('record.txt', import.meta.url);

export const byKind = (files) =>
  [...new Set(files.map(({ kind }) => kind))].map((kind) => [
    kind,
    files.filter((file) => file.kind === kind),
  ]);

/** Gives each generated file the outcome that it had when it was last recorded, as `before`. */
export function withRecord(files) {
  const record = new Map(
    readFileSync(RECORD, 'utf8')
      .split('\n')
      .map((line) => line.split('\t').reverse()),
  );
  const named = (letter) => Object.keys(OUTCOMES).find((name) => OUTCOMES[name].letter === letter);
  return byKind(files).flatMap(([kind, some]) =>
    some.map((file, i) => ({ ...file, before: named(record.get(kind)?.[i]) })),
  );
}

export function writeRecord(files) {
  const letters = (some) => some.map(({ outcome }) => OUTCOMES[outcome].letter).join('');
  writeFileSync(
    RECORD,
    byKind(files)
      .map(([kind, some]) => `${letters(some)}\t${kind}\n`)
      .join(''),
  );
}

/** A labelled file misses its mark, or a generated one does worse than in the record. */
export const fallsShort = ({ allowed, before }, outcome) =>
  allowed ? !allowed.includes(outcome) : OUTCOMES[outcome].cost > (OUTCOMES[before]?.cost ?? Infinity);

export const shortfalls = (files) =>
  files
    .map((file) => ({ file, outcome: outcomeOf(file) }))
    .filter(({ file, outcome }) => fallsShort(file, outcome))
    .map(({ file, outcome }) => `${outcome}: ${file.text}`);
