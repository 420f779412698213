import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, lstatSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inRepository, lineDxf, sandbox } from './sandbox.js';

function inShell(files = {}) {
  const box = sandbox({ 'a.dxf': lineDxf(), ...files });
  const env = { ...process.env, NODE: process.execPath, MAIN: inRepository('apps/cli/dist/main.js') };
  function sh(line) {
    const script = `grafport() { "$NODE" "$MAIN" "$@"; }; ${line}`;
    return spawnSync('sh', ['-c', script], { cwd: box.path('.'), env, encoding: 'utf8' });
  }
  return { ...box, sh, svg: box.run('convert a.dxf -o - --to svg').out };
}

test('a write-protected output is kept', () => {
  // Root may write anything. The plugin gives that up, once the code that the conversion needs is loaded.
  const plugin = `
    import { read, write } from ${JSON.stringify(new URL('../../../packages/grafport/dist/index.js', import.meta.url))};
    import { readFileSync } from 'node:fs';
    await write((await read(readFileSync('a.dxf'))).value, 'svg');
    if (process.getuid?.() === 0) process.setuid(65534);
    export default { name: 'ordinary-user', apiVersion: 1, setup() {} };`;
  const { run, path, read } = sandbox({ 'a.dxf': lineDxf(), 'kept.svg': 'old', 'free.svg': 'old', 'user.mjs': plugin });
  chmodSync(path('.'), 0o777);
  chmodSync(path('kept.svg'), 0o444);
  chmodSync(path('free.svg'), 0o666);
  expect(run('convert a.dxf -o free.svg --plugin ./user.mjs')).toMatchObject({ status: 0, err: '' });
  expect(run('convert a.dxf -o kept.svg --plugin ./user.mjs')).toMatchObject({
    status: 1,
    err: 'a.dxf: error: Cannot write kept.svg: permission is denied\n',
  });
  expect(String(read('kept.svg'))).toBe('old');
});

describe.skipIf(process.platform === 'win32')('on Unix', () => {
  test('links are written through, even to a target that is missing', () => {
    const { run, path, read, svg } = inShell({ 'deep/er/x': '' });
    symlinkSync('deep/er', path('short'));
    symlinkSync('../target.svg', path('deep/er/second.svg'));
    symlinkSync('short/second.svg', path('first.svg'));
    for (const state of ['missing', 'there']) {
      expect(run('convert a.dxf -o first.svg').status, state).toBe(0);
      expect([lstatSync(path('first.svg')).isSymbolicLink(), String(read('deep/target.svg'))]).toEqual([true, svg]);
    }
    symlinkSync('circle.svg', path('circle.svg'));
    expect(run('convert a.dxf -o circle.svg')).toMatchObject({ status: 1, err: expect.stringContaining('a circle') });
  });

  test('/dev/stdout is standard output, wherever that leads', () => {
    const { sh, read, svg } = inShell();
    const convert = 'grafport convert a.dxf --to svg -o';
    expect([sh(`${convert} /dev/stdout`).stdout, sh(`${convert} /dev/stdout | cat`).stdout]).toEqual([svg, svg]);
    sh(
      `{ echo A; ${convert} /dev/stdout; echo B; } > out; ${convert} /dev/stdout >> out; ${convert} /dev/fd/3 3>> out`,
    );
    expect(String(read('out'))).toBe(`A\n${svg}B\n${svg}${svg}`);
  });

  test.skipIf(!existsSync('/dev/full')).each(['convert a.dxf -o - --to svg', 'info a.dxf a.dxf', 'plugins', '--help'])(
    'a full disk behind "%s" is one line',
    (line) => {
      expect(inShell().sh(`grafport ${line} > /dev/full`)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^(a.dxf: )?error: Cannot write to standard output: the disk is full\n$/),
      });
    },
  );

  test('standard output that takes only a part is a failure', () => {
    expect(inShell().sh('ulimit -f 1; grafport convert a.dxf -o - --to png > out')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Cannot write to standard output'),
    });
  });
});
