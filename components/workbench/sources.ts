import type { AlgorithmId } from '../../src/analysis/algorithm-table.ts';
import type { PouringId } from '../../src/analysis/pouring-rows.ts';

export type FileId = AlgorithmId | PouringId;

const FILES = import.meta.glob<string>('../../src/algorithms/rules/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The very file that the site runs. */
export const fileOf = (id: FileId): string => FILES[`../../src/algorithms/rules/${id}.ts`];

/** The same, with its types taken from the package, so that it makes sense outside the project. */
export const starterOf = (id: FileId): string => fileOf(id).replace('../interface.ts', 'online-matching');

/** The site's algorithm whose code this is, if the reader has not changed it. */
export const idOfCode = (source: string): FileId | undefined =>
  Object.keys(FILES)
    .map((path) => /([\w-]+)\.ts$/.exec(path)![1] as FileId)
    .find((id) => source === fileOf(id) || source === starterOf(id));
