// Releases a temporary copy of the checkout to a registry on loopback, then installs the result in each way that a user can.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publishedPackages } from '../scripts/published-packages.js';
import { root } from '../scripts/set-up.js';
import { checkCommand } from './check-command.js';
import { checkExamples } from './check-examples.js';
import { checkLibrary } from './check-library.js';
import { checkNpmPage } from './check-npm-page.js';
import { checkTarball, NOTICES } from './check-tarball.js';
import { checkViewer } from './check-viewer.js';
import { Folder } from './folder.js';
import { startLocalRegistry } from './local-registry.js';

const checkout = new Folder(root, process.env);
const { packageManager, devDependencies } = checkout.readJson('package.json');
const consumerTools = [
  `typescript@${devDependencies.typescript}`,
  `@types/node@${devDependencies['@types/node']}`,
  `vite@${checkout.readJson('apps/playground/package.json').devDependencies.vite}`,
];

const scratch = mkdtempSync(join(tmpdir(), 'grafport-release-'));
const registry = await startLocalRegistry(scratch, await checkout.run('npm', 'config', 'get', 'registry'));
const env = {
  ...registry.env,
  GITHUB_SERVER_URL: 'https://example.invalid',
  GITHUB_REPOSITORY: 'owner/name',
  npm_config_store_dir: dirname(await checkout.run('npx', '--yes', packageManager, 'store', 'path')),
  // The git install has the same sources to build as the release.
  TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? join(scratch, 'turbo'),
};
const copy = new Folder(join(scratch, 'checkout'), env);
const tarballs = new Folder(join(scratch, 'tarballs'), env);
const pnpm = (...args) => copy.run('npx', '--yes', packageManager, ...args);
const plugin = join(scratch, 'plugin.tgz');
const packed = () => readdirSync(tarballs.path).map((name) => tarballs.at(name));
const version = () => copy.readJson('packages/grafport/package.json').version;

async function commitCopy() {
  await copy.run('git', 'add', '--all');
  await copy.run('git', 'commit', '--no-verify', '--no-gpg-sign', '--message', 'Release check');
}

async function copyCheckout() {
  const files = await checkout.run('git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0'))
    if (file && existsSync(checkout.at(file))) cpSync(checkout.at(file), copy.at(file));
  // Between releases there may be no changeset waiting.
  writeFileSync(copy.at('.changeset/release-check.md'), "---\n'grafport': patch\n---\n\nA release check.\n");
  await copy.run('git', 'init', '--initial-branch=main');
  await copy.run('git', 'config', 'user.name', 'Release check');
  await copy.run('git', 'config', 'user.email', 'release-check@example.invalid');
  await commitCopy();
  await pnpm('install', '--frozen-lockfile');
}

async function release() {
  for (const setting of ['registry', '@grafport:registry']) {
    assert.equal(await pnpm('config', 'get', setting), registry.url);
  }
  for (const { manifest } of publishedPackages(copy.path)) assert.equal(manifest.publishConfig?.registry, undefined);
  const before = version();
  const commit = await copy.run('git', 'rev-parse', 'HEAD');
  await pnpm('release');
  assert.equal(await copy.run('git', 'status', '--porcelain', '--', '*README.md'), '');
  assert.notEqual(version(), before);
  for (const { manifest } of publishedPackages(copy.path)) {
    const published = await (await fetch(registry.url + manifest.name)).json();
    assert.equal(published['dist-tags']?.latest, version(), `${manifest.name} is not published as ${version()}`);
    await checkNpmPage(published.versions[version()], copy, { address: 'https://example.invalid/owner/name', commit });
  }
  await commitCopy();
}

async function pack() {
  await pnpm('--filter', './packages/*', '--filter', '@grafport/cli', 'pack', '--pack-destination', tarballs.path);
  assert.equal(packed().length, publishedPackages(copy.path).length);
  await pnpm('--dir', 'examples/plugin-hpgl', 'pack', '--out', plugin);
}

async function install(name, specifiers) {
  const project = new Folder(join(scratch, name), env);
  writeFileSync(project.at('package.json'), '{ "type": "module" }\n');
  await project.run('npm', 'install', ...specifiers);
  return project;
}

const installedIn = (project) => Object.entries(project.readJson('package-lock.json').packages).filter(([at]) => at);

/** Installs one package, which must bring only the geometry under it, and returns what `program` prints there. */
async function runAlone(name, program) {
  const project = await install(name, [`@grafport/${name}`]);
  const expected = new Set([name, 'core', 'curves', 'geometry-2d', 'geometry-3d', 'registry']);
  assert.deepEqual(
    installedIn(project).map(([at]) => at),
    [...expected].sort().map((each) => `node_modules/@grafport/${each}`),
  );
  for (const file of readdirSync(project.at('node_modules'), { recursive: true })) {
    assert.doesNotMatch(file, /\.wasm$/);
    // Every WebAssembly module starts so in base 64.
    if (file.endsWith('.js')) assert(!readFileSync(project.at('node_modules', file), 'utf8').includes('AGFzbQ'), file);
  }
  return project.run('node', '--input-type=module', '--eval', program);
}

async function checkCurvesAlone() {
  const program = `import { CurveBuilder } from '@grafport/curves';
    console.log(new CurveBuilder().moveTo(0, 0).bulgeTo(2, 0, 1).curves()[0].arcLength());`;
  const halfCircle = await runAlone('curves', program);
  assert(Math.abs(halfCircle - Math.PI) < 1e-9, halfCircle);
}

async function checkAreasAlone() {
  const program = `import { offsetArea } from '@grafport/areas';
    import { CurveBuilder } from '@grafport/curves';
    const [circle] = new CurveBuilder().moveTo(0, 0).bulgeTo(2, 0, 1).bulgeTo(0, 0, 1).curves();
    console.log(offsetArea(circle, 1).curves[0].arcLength());`;
  const circleOfRadius2 = await runAlone('areas', program);
  assert(Math.abs(circleOfRadius2 - 4 * Math.PI) < 1e-6, circleOfRadius2);
}

/** The README's first command, in a folder where nothing is installed. */
async function checkNpx() {
  const folder = new Folder(join(scratch, 'npx'), env);
  cpSync(checkout.at('examples/bracket.dxf'), folder.at('bracket.dxf'));
  assert.equal(await folder.run('npx', '--yes', 'grafport', '--version'), version());
  await folder.run('npx', '--yes', 'grafport', 'convert', 'bracket.dxf', '-o', 'bracket.png');
  assert.equal(readFileSync(folder.at('bracket.png'), 'latin1').slice(1, 4), 'PNG');
}

async function checkTarballInstall() {
  const project = await install('from-tarballs', [...packed(), plugin, ...consumerTools]);
  for (const [at, { resolved }] of installedIn(project)) if (at.includes('grafport')) assert.match(resolved, /^file:/);
  await checkCommand(project, version());
  await checkLibrary(project);
}

async function checkGitInstall() {
  const project = await install('from-git', [`git+${pathToFileURL(copy.path)}`]);
  await project.run('npm', 'install', plugin, ...consumerTools);
  assert(!existsSync(project.at('node_modules/@grafport')), 'The git install must not lean on published packages');
  for (const [name, notice] of Object.entries(NOTICES)) {
    assert(
      readFileSync(project.at('node_modules/grafport/dist/node_modules/@grafport', name, 'NOTICE.md'), 'utf8').includes(
        notice,
      ),
    );
  }
  await checkCommand(project, version());
  await checkLibrary(project);
}

async function passes(title, check) {
  try {
    await check();
    console.log(`ok      ${title}`);
    return true;
  } catch (error) {
    console.log(`FAILED  ${title}\n${error.stack}`);
    process.exitCode = 1;
    return false;
  }
}

process.once('SIGINT', () => process.exit(130));
process.once('exit', () => {
  if (process.exitCode === 1) console.log(`The folders are kept in ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
});

if (
  (await passes('a copy of the checkout installs', copyCheckout)) &&
  (await passes('pnpm release publishes every package at one new version, with links that work', release)) &&
  (await passes('pnpm pack', pack))
) {
  await passes('@grafport/curves works alone', checkCurvesAlone);
  await passes('@grafport/areas works alone, with no codec or WebAssembly', checkAreasAlone);
  await passes("each package runs its README's examples", async () => {
    const names = publishedPackages(copy.path).map(({ manifest }) => manifest.name);
    await checkExamples(await install('examples', names), names);
  });
  await passes('npx grafport converts', checkNpx);
  await passes('@grafport/viewer shows a DXF from a script tag and from a Vite build', async () => {
    await checkViewer(await install('viewer', ['@grafport/viewer', ...consumerTools]));
  });
  await passes('@grafport/cli converts, and loads a plugin installed beside it', async () => {
    const project = await install('cli', ['@grafport/cli', plugin]);
    await checkCommand(project, version());
    // npm may have linked either package's command.
    assert.equal(await project.run('node', 'node_modules/@grafport/cli/dist/main.js', '--version'), version());
  });
  await passes('grafport has the command, compiles strictly, and runs in Node and Chromium', async () => {
    const project = await install('library', ['grafport', plugin, ...consumerTools]);
    assert(!existsSync(project.at('node_modules/@grafport/cli')));
    await checkCommand(project, version());
    await checkLibrary(project);
  });
  await passes('the tarballs give the command and the library', checkTarballInstall);
  await passes('a git install gives the command and the library', checkGitInstall);
  for (const name of readdirSync(tarballs.path)) {
    await passes(`${name}: publint, are-the-types-wrong, README and licences`, () => checkTarball(tarballs, name));
  }
}
registry.stop();
