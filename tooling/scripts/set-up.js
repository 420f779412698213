// Installs and builds the workspace, and skips whatever is already current. It needs nothing but Node and npx.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { linkRootPackage } from './root-package.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const stamps = join(root, 'node_modules', '.cache', 'grafport');
const lock = join(root, '.turbo', 'set-up.lock');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const foldersIn = (parent) => readdirSync(join(root, parent)).map((name) => join(parent, name));
const examplePlugins = foldersIn('examples').filter((path) => existsSync(join(root, path, 'package.json')));
const built = [...foldersIn('packages'), 'apps/cli', ...examplePlugins];

const STEPS = [
  {
    name: 'Installing',
    files: () => ['pnpm-lock.yaml', 'pnpm-workspace.yaml', 'node_modules/.modules.yaml'],
    command: ['install', '--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false'],
  },
  {
    name: 'Building',
    files: () => [
      'pnpm-lock.yaml',
      'tsconfig.base.json',
      'tooling/scripts',
      ...built.flatMap((folder) =>
        ['package.json', 'tsconfig.json', 'src', 'assembly', 'dist'].map((part) => join(folder, part)),
      ),
    ],
    command: ['exec', 'turbo', 'run', 'build', '--output-logs=errors-only', '--ui=stream'],
    finish: () => linkRootPackage(root),
  },
];

/** Ends the process if a step fails. All that it prints goes to standard error. */
export async function setUp() {
  checkNodeVersion();
  if (STEPS.every(isCurrent)) return;
  await takeLock();
  for (const step of STEPS) {
    if (isCurrent(step)) continue;
    console.error(`${step.name} Grafport…`);
    runPnpm(step.command);
    step.finish?.();
    mkdirSync(stamps, { recursive: true });
    writeFileSync(join(stamps, step.name), fingerprint(step));
  }
  releaseLock();
}

function checkNodeVersion() {
  const needed = manifest.engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
    fail(`Grafport needs Node ${needed} or later, but this is ${process.versions.node}`);
  }
}

function isCurrent(step) {
  const stamp = join(stamps, step.name);
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint(step);
}

function fingerprint(step) {
  const hash = createHash('sha256');
  function add(path) {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of readdirSync(join(root, path))) add(join(path, name));
    else hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  for (const path of step.files()) add(path);
  return hash.digest('hex');
}

function runPnpm(args) {
  // npx puts pnpm on the PATH, where turbo looks for it.
  const { status, error } = spawnSync('npx', ['--yes', manifest.packageManager, ...args], {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
    // `npm install --global` from git passes its flag down to here.
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', npm_config_global: 'false' },
  });
  if (status !== 0) fail(`Set-up failed in "pnpm ${args.join(' ')}"${error ? `: ${error.message}` : ''}`);
}

/** Two first runs at once would install over each other. */
async function takeLock() {
  mkdirSync(dirname(lock), { recursive: true });
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      process.once('exit', releaseLock);
      return;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    await sleep(200);
    if (!lockHolderLives()) rmSync(lock, { force: true });
  }
}

function lockHolderLives() {
  try {
    return process.kill(Number(readFileSync(lock, 'utf8')) || NaN, 0);
  } catch (error) {
    // EPERM: it runs as another user. ENOENT: the lock has gone, and there is nothing to remove.
    return error.code === 'EPERM' || error.code === 'ENOENT';
  }
}

function releaseLock() {
  process.off('exit', releaseLock);
  rmSync(lock, { force: true });
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
