import { expect, test } from 'vitest';
import { WEIGHTS } from '../../src/formats/weights.ts';
import { LABELLED_FILES } from './corpus/files.ts';
import { byKind, fallsShort, shortfalls } from './corpus/outcomes.ts';

test.each(byKind(LABELLED_FILES))('each file %s gets its mark', (_, files) => {
  expect(shortfalls(files)).toEqual([]);
});

test('a file falls short if it is misread, or asked about where it was read', () => {
  const [file] = LABELLED_FILES;
  expect(shortfalls([{ ...file, isRight: () => false }])).toEqual([`silent: ${file.text}`]);
  expect([fallsShort({ before: 'right' }, 'asked'), fallsShort({ before: 'asked' }, 'right')]).toEqual([
    true,
    false,
  ]);
});

test('every sign has a weight', () => {
  expect(Object.entries(WEIGHTS).filter(([, [few, many]]) => few + many === 0)).toEqual([]);
});
