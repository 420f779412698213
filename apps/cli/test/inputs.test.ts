import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lineDxf, sandbox } from './sandbox.js';

const drawings = (...names) => Object.fromEntries(names.map((name) => [name, lineDxf()]));
const filesOf = ({ out }) => JSON.parse(out).map(({ file }) => file);

test('a folder gives its readable files, in any letter case, and not its folders', () => {
  const others = { 'in/notes.txt': 'x', 'in/sheet.pdf': 'x', 'in/._a.dxf': 'x' };
  const { run, list } = sandbox({ ...drawings('in/a.dxf', 'in/B.DXF', 'in/old.dxf/c.dxf'), ...others });
  expect(run('convert in -o out --to svg')).toMatchObject({ status: 0, err: 'Converted 2 of 2 files\n' });
  expect(list('out')).toEqual(['B.svg', 'a.svg']);
});

test('one match still goes into a folder, unless the output is named like a file', () => {
  const { run, list } = sandbox(drawings('a.dxf'));
  expect([run('convert *.dxf -o out --to svg').status, run('convert *.dxf -o b.svg').status]).toEqual([0, 0]);
  expect([list(), list('out')]).toEqual([['a.dxf', 'b.svg', 'out'], ['a.svg']]);
});

test.each([
  ['*.dxf', ['B.DXF', 'a (1).dxf', 'a.dxf']],
  ['?.dxf', ['B.DXF', 'a.dxf']],
  ['a (?).dxf', ['a (1).dxf']],
  ['*/c.dxf', ['x/c.dxf']],
  ['x/**/*.dxf', ['x/c.dxf', 'x/y/d.dxf']],
])('the pattern %s is expanded', (pattern, files) => {
  const { run } = sandbox(drawings('a.dxf', 'a (1).dxf', 'B.DXF', 'adxf', 'x/c.dxf', 'x/y/d.dxf'));
  expect(filesOf(run(['info', pattern, '--json']))).toEqual(files.map((file) => join(file)));
});

test('a pattern may be absolute, and no file is taken twice', () => {
  const { run, path } = sandbox(drawings('a.dxf', 'b.dxf'));
  expect(filesOf(run(['info', path('*.dxf'), 'b.dxf', '.', '--json']))).toEqual([path('a.dxf'), 'b.dxf']);
});

test.skipIf(process.platform === 'win32')('a file that has a pattern’s name wins, and ** follows no link', () => {
  const { run, path } = sandbox({ ...drawings('a.dxf'), '*.dxf': lineDxf({ unit: 1 }) });
  expect(JSON.parse(run('info *.dxf --json').out).unit).toBe('in');
  symlinkSync('.', path('circle'));
  expect(filesOf(run('info **/a.dxf --json'))).toEqual(['a.dxf']);
});

test('an argument that gives no file fails, and the rest are converted', () => {
  const { run, list } = sandbox({ ...drawings('a.dxf'), 'in/notes.txt': 'x' });
  const { status, err } = run('convert *.svg in a.dxf -o out --to svg');
  expect([status, list('out')]).toEqual([1, ['a.svg']]);
  expect(err).toContain('*.svg: error: No file matches this pattern\n');
  expect(err).toMatch(/in: error: The folder has no file that ends in .*\.dxf/);
});
