import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findCheck } from '../../src/catalogue/find-check.ts';
import { formalProofOf, LEAN_FOLDER } from '../../src/catalogue/lean-record.ts';
import { readPages } from '../../src/catalogue/pages.ts';
import { compileCheck } from '../../src/matching/compile.ts';

const RESULT_OF_THE_PAPER = /^statement: .*source: paper, .*status: proved/m;

test('the record matches the formulas and the Lean sources, for every result of the paper', async () => {
  const ids = readPages()
    .filter(
      ({ mdx }) =>
        RESULT_OF_THE_PAPER.test(mdx) && /name: (Theorem|Proposition|Lemma|Corollary) \d/.test(mdx),
    )
    .flatMap(({ mdx }) => [.../<Statement>.*<\/Statement>/s.exec(mdx)[0].matchAll(/<Check id="(.*?)"/g)])
    .map(([, id]) => id);
  expect(ids).toHaveLength(19);
  const unmarked = [];
  for (const id of ids) if (!formalProofOf(compileCheck(await findCheck(id)))) unmarked.push(id);
  expect(unmarked, 'Run "npm run test:proofs", which needs Lean, and commit src/lean/').toEqual([]);
});

test('a check that repeats a proved statement shares its proof', async () => {
  const repeated = compileCheck(await findCheck('home-ranking-exact'));
  expect(formalProofOf(repeated)).toMatchObject({ module: 'Theorem6', theorem: 'ranking_exact' });
});

test('a changed formula, domain or source loses the mark', async () => {
  const source = await findCheck('ranking-exact');
  const folder = mkdtempSync(join(tmpdir(), 'record-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(LEAN_FOLDER, folder, { recursive: true, filter: (path) => !path.endsWith('.lake') });
  const proofOf = (change = {}) => formalProofOf(compileCheck({ ...source, ...change }), folder);

  expect(proofOf()).toMatchObject({
    module: 'Theorem6',
    definitions: expect.arrayContaining(['derangements']),
  });
  expect(proofOf({ tex: source.tex.replace('- d(n)', '+ d(n)') })).toBeNull();
  expect(proofOf({ tex: `${source.tex.replace(/\.\s*$/, '')} + \\ln 1` })).toBeNull();
  expect(proofOf({ for: 'n = 0..100' })).toBeNull();
  appendFileSync(join(folder, 'Feige/Definitions.lean'), '\n');
  expect(proofOf()).toBeNull();
});
