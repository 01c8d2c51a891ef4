import { expect, test } from 'vitest';
import { readDeployment } from '../../../src/site/deployment.ts';
import { planFor, withoutDeployment } from '../../../src/site/packaging/plan.ts';

const BOTH = ['build:library', 'build:site'];

test.each([
  ['npm ci in a clone', 'ci', '/clone', ['build:library']],
  ['npx in a clone', 'exec', '/clone', []],
  ['npm pack', 'pack', '/clone', BOTH],
  ['npm publish', 'publish', '/clone', BOTH],
  ['an install from git', 'install', '/elsewhere', BOTH],
  ['npx from git', 'exec', '/elsewhere', BOTH],
])('%s builds what it needs', (_, npm_command, npm_config_local_prefix, scripts) => {
  expect(planFor({ npm_command, npm_config_local_prefix }, '/clone', true).scripts).toEqual(scripts);
});

test('the packed site is for the root of any host', () => {
  const environment = withoutDeployment({ SITE_URL: 'http://127.0.0.1/a/', BASE_PATH: '/a/' });
  expect(readDeployment(environment)).toEqual({ site: undefined, base: '/' });
});
