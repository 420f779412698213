// Installs and builds the workspace. It needs nothing but Node and npx, and turbo skips whatever is already current.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { linkRootPackage } from './root-package.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const lock = join(root, '.turbo', 'set-up.lock');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Builds all that the command and the playground run: the packages' JavaScript. */
export const setUpCode = () => setUp(['bundle']);

/** Builds the JavaScript, then the declarations and the example plugins, which are compiled against them. */
export const setUpEverything = () => setUp(['bundle', 'build']);

/** Ends the process if a step fails. All that it prints goes to standard error. */
async function setUp(tasks) {
  checkNodeVersion();
  await takeLock();
  if (!isInstalled()) {
    console.error('Installing Grafport…');
    install();
    console.error('Building Grafport…');
  }
  for (const task of tasks) runTask(task);
  linkRootPackage(root);
  releaseLock();
}

function checkNodeVersion() {
  const needed = manifest.engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
    fail(`Grafport needs Node ${needed} or later, but this is ${process.versions.node}`);
  }
}

/** pnpm keeps a copy of the lockfile that it has installed. */
function isInstalled() {
  const installed = join(root, 'node_modules', '.pnpm', 'lock.yaml');
  return existsSync(installed) && readFileSync(installed).equals(readFileSync(join(root, 'pnpm-lock.yaml')));
}

function install() {
  const args = ['install', '--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false'];
  const { status, error } = spawnSync('npx', ['--yes', manifest.packageManager, ...args], {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
    // `npm install --global` from git passes its flag down to here.
    env: { ...process.env, npm_config_global: 'false' },
  });
  if (status !== 0) fail(`Set-up failed in "pnpm ${args.join(' ')}"${error ? `: ${error.message}` : ''}`);
}

/** Prints nothing unless the task fails, since it runs before every command. */
function runTask(task) {
  const turbo = join(root, 'node_modules', 'turbo', 'bin', 'turbo');
  const args = [turbo, 'run', task, '--output-logs=errors-only', '--ui=stream'];
  // Turbo runs each script through pnpm, which the workspace installs so that this need not wait for npx.
  const PATH = join(root, 'node_modules', '.bin') + delimiter + process.env.PATH;
  const { status, error, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
    env: { ...process.env, PATH, TURBO_TELEMETRY_DISABLED: '1', npm_config_global: 'false' },
  });
  if (status !== 0) fail(`${error?.message ?? stdout + stderr}\nSet-up failed in "turbo run ${task}"`);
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
