// Builds and publishes the packages that the registry lacks. The manifests gain their `repository`, and keep it.
// The READMEs have their links rewritten for npm, and are put back afterwards.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { publishedPackages } from '../scripts/published-packages.js';
import { root, setUpEverything } from '../scripts/set-up.js';
import { readmeForNpm, repositoryAddress, withRepository } from './npm-page.js';

const git = (...args) => spawnSync('git', args, { cwd: root, encoding: 'utf8' }).stdout?.trim() ?? '';

const address = repositoryAddress(process.env, git('remote', 'get-url', 'origin'));
const commit = git('rev-parse', 'HEAD');
if (!address) console.warn('The remote "origin" is not on GitHub, so the READMEs name files instead of linking them.');

const readmes = new Map();
process.once('exit', () => readmes.forEach((readme, path) => writeFileSync(path, readme)));
process.once('SIGINT', () => process.exit(130));

for (const { folder, manifest } of publishedPackages(root)) {
  const place = { directory: relative(root, folder).replaceAll('\\', '/'), address, commit };
  if (address) {
    writeFileSync(join(folder, 'package.json'), `${JSON.stringify(withRepository(manifest, place), null, 2)}\n`);
  }
  const path = join(folder, 'README.md');
  const readme = readFileSync(path, 'utf8');
  readmes.set(path, readme);
  writeFileSync(path, readmeForNpm(readme, place));
}

await setUpEverything();
const changeset = join(root, 'node_modules/@changesets/cli/bin.js');
// Each package's `prepack` would only check the build again, one after another.
const env = { ...process.env, npm_config_ignore_scripts: 'true' };
const { status } = spawnSync(process.execPath, [changeset, 'publish'], { cwd: root, env, stdio: 'inherit' });
process.exitCode = status ?? 1;
