import { spawn, spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { inRepository, lineDxf, sandbox } from './sandbox.js';

/** Preloaded, it makes each look at the clock find a second gone, so that any job is slow. */
const SLOW_CLOCK = 'let now = 0; Date.now = () => (now += 1000);';
const ERASE_LINE = '\r\u001b[K';
const lines = Array.from({ length: 5000 }, (_, i) => `<path d="M${i} 0v9"/>`).join('');
const LARGE = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 5000 9" stroke="red">${lines}</svg>`;
const hasScript = process.platform === 'linux' && spawnSync('script', ['--version']).status === 0;

/** Runs the command on a pseudo-terminal, with a preloaded script. */
async function onTerminal(words: string, preload: string) {
  const box = sandbox({ 'a.svg': LARGE, 'b.dxf': lineDxf(), 'preload.cjs': preload });
  const env = { ...process.env, TERM: 'xterm', NODE: process.execPath, MAIN: inRepository('apps/cli/dist/main.js') };
  const command = `exec "$NODE" --require ./preload.cjs "$MAIN" ${words} --no-system-fonts`;
  const child = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
    cwd: box.path('.'),
    env: { ...env, SHELL: '/bin/sh', XDG_CACHE_HOME: box.path('.cache') },
  });
  let screen = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
  const status = await new Promise((resolve) => child.on('close', resolve));
  const made = box.list().filter((name) => !/^(a\.svg|b\.dxf|preload\.cjs|\.cache)$/.test(name));
  return { status, screen, made };
}

describe.skipIf(!hasScript)('on a terminal', () => {
  test.each(['convert a.svg -o a.dxf', 'info a.svg'])('a slow "%s" shows a bar that grows and goes', async (words) => {
    const { status, screen } = await onTerminal(words, SLOW_CLOCK);
    const percentages = Array.from(screen.matchAll(/[█░] +(\d+)%/g), (match) => Number(match[1]));
    expect(status).toBe(0);
    expect(new Set(percentages).size).toBeGreaterThan(5);
    expect(percentages).toEqual(percentages.toSorted((a, b) => a - b));
    expect(screen.split(ERASE_LINE)).toEqual([expect.stringMatching(/%$/), expect.not.stringMatching(/[█░]/)]);
  });

  test('a batch counts its files', async () => {
    const { screen } = await onTerminal('convert a.svg b.dxf -o out/', SLOW_CLOCK);
    expect(screen).toMatch(/█░+ 0\/2[^]* 1\/2/);
    expect(screen.split(ERASE_LINE).at(-1)).toBe('Converted 2 of 2 files\r\n');
  });

  test('a quick job shows nothing', async () => {
    expect(await onTerminal('convert b.dxf -o b.svg', 'Date.now = () => 0;')).toEqual({
      status: 0,
      screen: '',
      made: ['b.svg'],
    });
  });

  test('Ctrl-C erases the bar, and writes nothing', async () => {
    const interrupt = `process.on('newListener', (name) => name === 'SIGINT' && queueMicrotask(() => process.kill(process.pid, name)));`;
    const { status, screen, made } = await onTerminal('convert a.svg -o a.png', SLOW_CLOCK + interrupt);
    expect({ status, made }).toEqual({ status: 130, made: [] });
    expect(screen.split(ERASE_LINE)).toEqual([expect.stringMatching(/%$/), '']);
  });

  test('Ctrl-C while the output is written leaves no temporary file', async () => {
    const interrupt = `const fs = require('node:fs'); const { renameSync } = fs;
      fs.renameSync = (from, to) => { if (to === 'b.svg') process.kill(process.pid, 'SIGINT'); renameSync(from, to); };`;
    expect(await onTerminal('convert b.dxf -o b.svg', interrupt)).toMatchObject({ status: 130, made: ['b.svg'] });
  });
});

test('a slow job shows no bar in a pipe', () => {
  const { path } = sandbox({ 'a.svg': LARGE, 'preload.cjs': SLOW_CLOCK });
  const args = ['--require', './preload.cjs', inRepository('apps/cli/dist/main.js'), 'info', 'a.svg'];
  const env = { ...process.env, XDG_CACHE_HOME: path('.cache') };
  expect(spawnSync(process.execPath, args, { cwd: path('.'), env, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});
