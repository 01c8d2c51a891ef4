import { expect, test } from 'vitest';
import { generatedFiles } from './corpus/files.ts';
import { shortfalls, withRecord } from './corpus/outcomes.ts';

test('no generated file does worse than in the record', () => {
  const files = withRecord(generatedFiles());
  expect(files.filter(({ before }) => !before)).toEqual([]);
  expect(shortfalls(files)).toEqual([]);
});
