import { execFile, spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { inRepository, lineDxf, sandbox } from './sandbox.js';

/** Preloaded, it tells how many scripts V8 has had to compile. */
const SPY = `const vm = require('node:vm'); let compiled = 0;
  vm.Script = class extends vm.Script { constructor(...args) { super(...args); if (this.cachedDataRejected !== false) compiled++; } };
  process.on('exit', () => require('node:fs').writeSync(2, String(compiled)));`;
const FOLDER = 'caches/grafport/code';

/** A copy of the built command, as if Node's version were not that of the build unless `hasBuiltCache`. */
function installed({ hasBuiltCache = false } = {}) {
  const box = sandbox({ 'a.dxf': lineDxf(), 'spy.cjs': SPY });
  cpSync(inRepository('packages/grafport/dist/command'), box.path('command'), { recursive: true });
  if (!hasBuiltCache) for (const command of ['info', 'convert']) rmSync(box.path(`command/${command}.cache`));
  const args = ['--require', './spy.cjs', 'command/main.cjs', 'info', 'a.dxf'];
  const settings = { cwd: box.path('.'), env: { XDG_CACHE_HOME: box.path('caches') }, encoding: 'utf8' } as const;
  /** Returns how many scripts were compiled. */
  function info(env = {}, label = 'Length'): number {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      ...settings,
      env: { ...settings.env, ...env },
    });
    expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining(`${label}       100 mm`) });
    return Number(stderr);
  }
  const start = () => promisify(execFile)(process.execPath, args, settings);
  return { ...box, info, start, cacheFile: () => box.path(`${FOLDER}/${box.list(FOLDER)[0]}`) };
}

test('the first run needs no compiling, and writes no cache', () => {
  const { info, path } = installed({ hasBuiltCache: true });
  expect(info()).toBe(0);
  expect(existsSync(path('caches'))).toBe(false);
});

test.each(['a.dxf -o a.png', 'a.dxf b.dxf -o out/'])('tuning the compiler spoils no cache: convert %s', (words) => {
  const { path } = installed({ hasBuiltCache: true });
  writeFileSync(path('b.dxf'), lineDxf());
  // Where V8 refuses any script's code, the command writes a cache of the user's.
  const settings = { cwd: path('.'), env: { XDG_CACHE_HOME: path('caches') } };
  expect(spawnSync(process.execPath, ['command/main.cjs', 'convert', ...words.split(' ')], settings).status).toBe(0);
  expect(existsSync(path('caches'))).toBe(false);
});

test('where V8 refuses the built cache, the second run needs no compiling but that refusal', () => {
  const { info } = installed({ hasBuiltCache: true });
  const env = { NODE_OPTIONS: '--max-old-space-size=500' };
  expect(info(env)).toBeGreaterThan(10);
  expect(info(env)).toBe(1);
});

test('runs at the same time leave one whole file, which is private', async () => {
  const { info, start, list, cacheFile } = installed();
  await Promise.all([start(), start(), start()]);
  expect(list(FOLDER)).toHaveLength(1);
  expect(info()).toBe(0);
  if (process.platform !== 'win32') expect(statSync(cacheFile()).mode & 0o777).toBe(0o600);
});

test('a damaged cache is replaced', () => {
  const { info, cacheFile } = installed();
  info();
  const whole = readFileSync(cacheFile());
  const flipped = whole.map((byte, at) => (at > 20_000 && at % 1000 === 0 ? ~byte : byte));
  for (const damaged of [flipped, whole.subarray(0, whole.length / 2), Buffer.from('junk')]) {
    writeFileSync(cacheFile(), damaged);
    expect(info()).toBeGreaterThan(10);
  }
  expect(info()).toBe(0);
});

test('a script that has changed, even to the same length, is compiled anew', () => {
  const { info, path, read } = installed({ hasBuiltCache: true });
  const script = 'command/scripts/program.cjs';
  writeFileSync(path(script), String(read(script)).replace('"Length"', '"LENGTH"'));
  expect(info({}, 'LENGTH')).toBe(1);
});

test.skipIf(process.platform === 'win32')('a cache that others could have written is not loaded', () => {
  const { info, path, cacheFile } = installed();
  const all = info();
  chmodSync(cacheFile(), 0o666);
  expect(info()).toBe(all);
  if (process.geteuid?.() === 0) {
    chownSync(cacheFile(), 65534, 65534);
    expect(info()).toBe(all);
  }
  chmodSync(path(FOLDER), 0o777);
  expect(info()).toBe(all);
});

test('only the newest files are kept', () => {
  const { info, path, list } = installed();
  mkdirSync(path(FOLDER), { recursive: true, mode: 0o700 });
  for (let i = 0; i < 20; i++) writeFileSync(path(`${FOLDER}/old-${i}.cache`), '');
  info();
  expect(list(FOLDER)).toHaveLength(6);
  expect(info()).toBe(0);
});

test('it runs with the cache turned off, and where none can be written', () => {
  const { info, path } = installed();
  expect(info({ NODE_DISABLE_COMPILE_CACHE: '1' })).toBeGreaterThan(10);
  expect(existsSync(path('caches'))).toBe(false);
  expect(info({ XDG_CACHE_HOME: path('a.dxf') })).toBeGreaterThan(10);
});

test('the licences of what the command embeds go with it', () => {
  const notice = readFileSync(inRepository('packages/grafport/dist/command/NOTICE.md'), 'utf8');
  for (const phrase of ['TJ Holowaychuk', 'acad-ts', 'libwebp', 'Little CMS', 'SIL OPEN FONT LICENSE'])
    expect(notice).toContain(phrase);
});
