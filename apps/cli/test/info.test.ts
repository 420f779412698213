import { expect, test } from 'vitest';
import { lineDxf, sandbox } from './sandbox.js';

test('--json describes a drawing', () => {
  const { out } = sandbox({ 'a.dxf': lineDxf({ layer: 'Cut' }) }).run('info a.dxf --json');
  expect(JSON.parse(out)).toEqual({
    kind: 'drawing',
    format: 'dxf',
    unit: 'mm',
    layers: expect.arrayContaining([{ name: 'Cut', visible: true }]),
    length: 100,
    bounds: [0, 0, 80, 60],
    warnings: [],
  });
});

test('the unit is null unless the file or --unit gives one, which rescales nothing', () => {
  const { run } = sandbox({ 'a.dxf': lineDxf({ unit: 0 }) });
  expect(JSON.parse(run('info a.dxf --json').out).unit).toBeNull();
  expect(JSON.parse(run('info a.dxf --json --unit ft').out)).toMatchObject({ unit: 'ft', length: 100 });
});

test('a layer’s name cannot drive the terminal', () => {
  const { run } = sandbox({ 'a.dxf': lineDxf({ layer: 'a\\U+001B[2J\\U+009Bb' }) });
  const { out } = run('info a.dxf');
  expect(out).toMatch(/Size +80 × 60 mm\n/);
  expect(out).toContain('a\\u001b[2J\\u009bb');
  expect(JSON.parse(run('info a.dxf --json').out).layers).toContainEqual({ name: 'a\u001b[2J\u009bb', visible: true });
});

test('an input that cannot be read exits with 1', () => {
  expect(sandbox().run('info .')).toMatchObject({
    status: 1,
    out: '',
    err: '.: error: Cannot read it: it is a folder\n',
  });
});
