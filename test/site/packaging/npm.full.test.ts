import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, expect, test } from 'vitest';

// npm itself runs the project's own hooks, offline. The two builds are replaced by one that only records itself.

const { name, version, type, bin, files, scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const BUILD = `import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
  import { dirname } from 'node:path';
  const [, , what, file] = process.argv;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, '#!/usr/bin/env node\\nconsole.log("base ' + (process.env.BASE_PATH ?? '/') + '")');
  appendFileSync(process.env.BUILDS, what + ' ');`;

let root, clone, consumer;

/** Returns the builds that the command led to. */
function npm(command, cwd) {
  const BUILDS = join(root, 'builds');
  writeFileSync(BUILDS, '');
  const outside = Object.entries(process.env).filter(([key]) => !/^(?:npm_|path$)/i.test(key));
  const env = {
    ...Object.fromEntries(outside),
    PATH: dirname(process.execPath) + delimiter + process.env.PATH,
    BUILDS,
    BASE_PATH: '/deployed/',
    npm_config_cache: join(root, 'cache'),
    npm_config_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  execSync(`npm ${command}`, { cwd, env, stdio: 'pipe' });
  return readFileSync(BUILDS, 'utf8').trim();
}

const installed = (path) => join(consumer, 'node_modules', name, path);

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'packaging-'));
  [clone, consumer] = [join(root, 'clone'), join(root, 'consumer')];
  cpSync('src/site/packaging', join(clone, 'src/site/packaging'), { recursive: true });
  cpSync('.gitignore', join(clone, '.gitignore'));
  writeFileSync(join(clone, 'build.js'), BUILD);
  const builds = {
    'build:library': `node build.js library ${bin[name]}`,
    'build:site': 'node build.js site site/index.html',
  };
  const manifest = { name, version, type, bin, files, scripts: { ...scripts, ...builds } };
  writeFileSync(join(clone, 'package.json'), JSON.stringify(manifest));
  mkdirSync(consumer);
  writeFileSync(join(consumer, 'package.json'), '{}');
});
afterEach(() => rmSync(root, { recursive: true }));

test('an install in a clone builds the command, and npx builds nothing more', () => {
  expect([npm('install', clone), npm('ci', clone), npm(`exec ${name}`, clone)]).toEqual([
    'library',
    'library',
    '',
  ]);
});

test('a project that links to a clone leaves its builds alone', () => {
  npm('run build', clone);
  expect([npm('install ../clone', consumer), npm('install', consumer), npm('ci', consumer)]).toEqual([
    '',
    '',
    '',
  ]);
  expect(readFileSync(installed('site/index.html'), 'utf8')).toContain('base /deployed/');
});

test('a linked clone that lacks the command gets it, once', () => {
  expect([npm('install ../clone', consumer), npm('install', consumer)]).toEqual(['library', '']);
});

test('a tarball holds a fresh site for the root of any host, and nothing older', () => {
  npm('run build', clone);
  writeFileSync(join(clone, 'dist/stale.js'), '');
  expect(npm('pack', clone)).toBe('library site');
  expect(npm(`install ../clone/${name}-${version}.tgz`, consumer)).toBe('');
  expect(readFileSync(installed('site/index.html'), 'utf8')).toContain('base /"');
  expect(existsSync(installed('dist/stale.js'))).toBe(false);
});

test('an install from git builds the command and the site, once, and not in the repository', () => {
  const git = (...args) => execFileSync('git', args, { cwd: clone, stdio: 'pipe' });
  git('init');
  git('add', '.');
  git('-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '--no-gpg-sign', '-m', 'Test');
  expect(npm(`install git+${pathToFileURL(clone)}`, consumer)).toBe('library site');
  expect([installed(bin[name]), installed('site/index.html'), join(clone, 'dist')].map(existsSync)).toEqual([
    true,
    true,
    false,
  ]);
});
