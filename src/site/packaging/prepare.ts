import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { planFor, withoutDeployment } from './plan.ts';

const { scripts, packing } = planFor(process.env, process.cwd(), existsSync('dist/cli/main.js'));

if (packing) for (const folder of ['dist', 'site']) rmSync(folder, { recursive: true, force: true });
for (const script of scripts) {
  // Standard output belongs to npm, which prints the tarball's name there.
  execSync(`npm run ${script}`, {
    env: withoutDeployment(process.env),
    stdio: ['ignore', process.stderr, 'inherit'],
  });
}
