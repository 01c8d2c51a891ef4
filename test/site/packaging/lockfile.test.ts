import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { packages } = read('package-lock.json');

test('every package that is fetched has a hash, and no address', () => {
  const fetched = Object.entries(packages).filter(
    ([path, { link, inBundle }]) => path.startsWith('node_modules/') && !link && !inBundle,
  );
  expect(fetched.filter(([, { integrity, resolved }]) => !integrity || resolved)).toEqual([]);
});

test('the Node binaries are among them, for development only, and run no install script', () => {
  const binaries = Object.entries(read('src/site/packaging/node/package.json').optionalDependencies);
  for (const [name, version] of binaries) {
    expect(packages[`node_modules/${name}`]).toMatchObject({ version, dev: true, optional: true });
    expect(packages[`node_modules/${name}`].hasInstallScript).toBeUndefined();
  }
});
