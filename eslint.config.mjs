import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const layers = [
  'basics',
  'numbers',
  'graph',
  'formats',
  'algorithms',
  'analysis',
  'sandbox',
  'formula',
  'checks',
  'every-n',
  'matching',
  'formal',
  'library',
  'catalogue',
  'cli',
  'site',
];
const firstNodeLayer = layers.indexOf('catalogue');

const ABOUT_MATCHING = ['formats', 'algorithms', 'analysis', 'sandbox'];

/** The lower floors that a floor may not use. The runner needs the type of a graph, to report a counterexample. */
const skipped = {
  formula: ['graph', ...ABOUT_MATCHING],
  checks: ABOUT_MATCHING,
  'every-n': ['graph', ...ABOUT_MATCHING],
};

function layerRules(layer, index) {
  const patterns = [...layers.slice(index + 1), ...(skipped[layer] ?? [])].map((other) => ({
    regex: `^(\\.\\./)+${other}/`,
    message: `src/${layer} may not depend on src/${other}.`,
  }));
  if (index < firstNodeLayer) patterns.push({ regex: '^node:', message: 'This code also runs in browsers.' });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', 'site', '.astro', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['src/**/*.ts', 'components/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['test/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ExpressionStatement > CallExpression[callee.object.name="fc"][callee.property.name="assert"]',
          message: 'Await fc.assert, or the test passes when its property fails.',
        },
      ],
    },
  },
  layers.slice(0, -1).map(layerRules),
);
