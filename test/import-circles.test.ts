import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { expect, test } from 'vitest';

/** Static, dynamic and type imports alike. Every relative import names its file in full. */
const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*'(\.\.?\/[^']+)'/g;

/** Expressions hold atoms, which hold expressions. */
const isParser = (circle: string[]) => circle.every((file) => file.startsWith('src/formula/grammar/'));

function importsOfEachFile(folders: string[]): Map<string, string[]> {
  const files = folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((file) => /\.(tsx?|astro)$/.test(file))
    .map((file) => file.replaceAll(sep, '/'));
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)].map(([, path]) => posix.join(file, '..', path));
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function reachedFrom(imports: Map<string, string[]>, start: string): Set<string> {
  const reached = new Set(imports.get(start));
  for (const file of reached) for (const next of imports.get(file) ?? []) reached.add(next);
  return reached;
}

/** Each group of files that all reach one another. */
function circlesIn(imports: Map<string, string[]>): string[][] {
  const reach = new Map([...imports.keys()].map((file) => [file, reachedFrom(imports, file)]));
  const circleOf = (file) => [...reach.get(file)].filter((other) => reach.get(other)?.has(file)).sort();
  return [...imports.keys()].flatMap((file) => (circleOf(file)[0] === file ? [circleOf(file)] : []));
}

test('a circle is found, without the files that only lead into it', () => {
  const imports = { a: ['b'], b: ['c'], c: ['d', 'e'], d: ['b'], e: [] };
  expect(circlesIn(new Map(Object.entries(imports)))).toEqual([['b', 'c', 'd']]);
});

test('no files import one another in a circle, even for types, but those of the parser', () => {
  const imports = importsOfEachFile(['src', 'components']);
  expect(imports.get('src/cli/main.ts')).toContain('src/basics/errors.ts');
  expect(circlesIn(imports).filter((circle) => !isParser(circle))).toEqual([]);
});

test('a published check passes through none of the guesses about a reader’s letters', () => {
  const imports = importsOfEachFile(['src']);
  const guessesIn = (start) =>
    ['src/matching/letters.ts', 'src/matching/introduced.ts'].filter((file) =>
      reachedFrom(imports, start).has(file),
    );
  expect(guessesIn('src/matching/compile.ts')).toHaveLength(2);
  expect(guessesIn('src/catalogue/compile-source.ts')).toEqual([]);
});
