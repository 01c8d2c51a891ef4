import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type LaunchOptions } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--no-pings',
];

function installedChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/** The Linux build that npm installed. It brings the libraries and fonts that a bare system lacks. */
async function packagedChromium(): Promise<LaunchOptions> {
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: packaged } = await import(entry);
  // The package unpacks its libraries by itself only on AWS Lambda.
  const { inflate } = await import(new URL('lambdafs.js', entry).href);
  const libraries = await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: [process.env.LD_LIBRARY_PATH, join(libraries, 'lib')].filter(Boolean).join(delimiter),
    FONTCONFIG_PATH: existsSync('/etc/fonts/fonts.conf') ? '/etc/fonts' : join(tmpdir(), 'fonts'),
  };
  return { executablePath: await packaged.executablePath(), args, env };
}

export async function launchOptions(): Promise<LaunchOptions> {
  const executablePath = process.env.CHROMIUM_PATH || installedChromium();
  if (executablePath) return { executablePath, args };
  if (process.platform === 'linux') return packagedChromium();
  throw new Error('No Chromium was found. Set CHROMIUM_PATH, or run "npx playwright install chromium".');
}
