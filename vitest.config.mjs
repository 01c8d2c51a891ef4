import { globSync, readFileSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { defineConfig } from 'vitest/config';

const files = globSync('test/**/*.test.ts').map((file) => file.replaceAll(sep, '/'));
const isExhaustive = (file) => file.endsWith('.full.test.ts');
const needsLean = (file) => file.startsWith('test/proofs/');
const isQuick = (file) => !isExhaustive(file) && !needsLean(file);
const replacesModules = (file) =>
  /\bvi\.(mock|doMock|resetModules|stubGlobal)\b/.test(readFileSync(file, 'utf8'));

const project = (name, isolate, belongs) => ({
  extends: true,
  test: { name, isolate, include: files.filter(belongs) },
});

export default defineConfig({
  test: {
    setupFiles: ['test/setup.ts'],
    // Tests start the command many times, and stripping its types is most of each start.
    env: { NODE_COMPILE_CACHE: resolve('node_modules/.cache/node') },
    // By default one core is left idle, which of two is half.
    maxWorkers: '100%',
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Loading every module afresh for each file would double the time, so only the files that need it do.
    projects: [
      project('quick', false, (file) => isQuick(file) && !replacesModules(file)),
      project('quick-isolated', true, (file) => isQuick(file) && replacesModules(file)),
      project('full', true, isExhaustive),
      project('proofs', true, needsLean),
    ],
  },
});
