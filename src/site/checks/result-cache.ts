import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CheckResult } from '../../checks/result.ts';

const digest = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex');

/** Changes whenever anything that could change a verdict does: the source, a dependency or Node itself. */
export function fingerprintCode(root: string): string {
  const sources = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => !name.startsWith('site') || name.startsWith(join('site', 'checks')))
    .filter((name) => !name.startsWith('lean'))
    .map((name) => join('src', name));
  const files = [...sources.sort(), 'package-lock.json', 'node_modules/.package-lock.json'].filter((name) =>
    statSync(join(root, name), { throwIfNoEntry: false })?.isFile(),
  );
  return digest(
    JSON.stringify([process.version, files.map((name) => [name, digest(readFileSync(join(root, name)))])]),
  );
}

/** Results of earlier builds, so that a change of prose does not run every check again. */
export class ResultCache {
  private readonly file: string;
  private readonly fingerprint: string;
  private readonly known: Record<string, CheckResult> = {};
  private readonly used: Record<string, CheckResult> = {};

  constructor(file: string, fingerprint: string) {
    this.file = file;
    this.fingerprint = fingerprint;
    try {
      this.known = { ...JSON.parse(readFileSync(file, 'utf8')) };
    } catch {
      // A cache that is missing or damaged is an empty one.
    }
  }

  async resultOf(inputs: object, run: () => Promise<CheckResult>): Promise<CheckResult> {
    const key = digest(JSON.stringify([this.fingerprint, inputs]));
    return (this.used[key] ??= this.known[key] ?? (await run()));
  }

  save(): void {
    mkdirSync(dirname(this.file), { recursive: true });
    writeFileSync(this.file, JSON.stringify(this.used));
  }
}
