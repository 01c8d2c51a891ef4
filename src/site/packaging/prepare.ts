// npm's `prepare` and `prepack` hooks. A clone needs just the command, and a package needs the site too.
import { execSync } from 'node:child_process';
import { existsSync, realpathSync, rmSync } from 'node:fs';
import { sep } from 'node:path';

const { env } = process;
const real = (path = ''): string | null => (existsSync(path) ? realpathSync(path) : null);
const here = realpathSync('.');

function run(script: string): void {
  execSync(`npm run ${script}`, {
    // A packaged site is served from the root of whichever machine it lands on.
    env: { ...env, SITE_URL: undefined, BASE_PATH: undefined, ASTRO_TELEMETRY_DISABLED: '1' },
    // Standard output belongs to npm, which prints the tarball's name there.
    stdio: ['ignore', process.stderr, 'inherit'],
  });
}

// To install from git, npm checks the project out inside its cache, and packs it without running `prepack`.
const isFromGit = here.startsWith(real(env.npm_config_cache) + sep);
// npm also prepares a clone for npx, and for each install in a project that links to it.
const isOwnInstall =
  !isFromGit && real(env.npm_config_local_prefix) === here && /^(?:ci|install)$/.test(env.npm_command ?? '');

if (env.npm_lifecycle_event === 'prepack' || (isFromGit && !existsSync('site'))) {
  for (const folder of ['dist', 'site']) rmSync(folder, { recursive: true, force: true });
  run('build:library');
  run('build:site');
} else if (isOwnInstall || !existsSync('dist/cli/main.js')) run('build:library');
