import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { publishedPackages } from '../../scripts/published-packages.js';
import { root } from '../../scripts/set-up.js';

const packages = publishedPackages(root);
const textOf = (folder, name) => readFileSync(join(folder, name), 'utf8');
const rootManifest = JSON.parse(textOf(root, 'package.json'));
const isOurs = ([, range]) => range.startsWith('workspace:');

test("the root depends on the packages' third-party dependencies, which a git install needs", () => {
  const needed = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  expect(rootManifest.dependencies).toEqual(Object.fromEntries(needed.filter((entry) => !isOurs(entry))));
});

test('the root has no workspace: range, which npm cannot install from git', () => {
  expect(Object.entries(rootManifest.devDependencies).filter(isOurs)).toEqual([]);
});

test('the root has no version, or `pnpm -r pack` would make a second tarball of grafport', () => {
  expect(rootManifest.version).toBeUndefined();
});

test('the pnpm that turbo runs is the one that installs', () => {
  expect(`pnpm@${rootManifest.devDependencies.pnpm}`).toBe(rootManifest.packageManager);
});

test.each(packages)('$manifest.name has the licence, and is built before it is packed', ({ folder, manifest }) => {
  expect(textOf(folder, 'LICENSE')).toBe(textOf(root, 'LICENSE'));
  expect(manifest.scripts.bundle).toMatch(/bundle-(package|viewer)\.js|build-starter\.js/);
  expect(manifest.scripts.prepack).toBe('node ../../tooling/scripts/build.js');
});
