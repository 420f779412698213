import { readFileSync } from 'node:fs';
import { linkSync, symlinkSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { inRepository, lineDxf, sandbox } from './sandbox.js';

const metadataOf = (bytes) => sharp(bytes).metadata();

test('the example comes out true to scale, on white, without a warning', async () => {
  const { run, read } = sandbox();
  expect(
    run(['convert', inRepository('examples/bracket.dxf'), '-o', 'a.png', '--dpi', '254', '--margin', '5']),
  ).toMatchObject({ status: 0, out: '', err: '' });
  expect(await metadataOf(read('a.png'))).toMatchObject({ width: 1700, height: 900, density: 254 });
  const pixels = await sharp(read('a.png')).ensureAlpha().raw().toBuffer();
  const at = (x, y) => [...pixels.subarray((y * 1700 + x) * 4).subarray(0, 4)];
  // A corner, the bottom edge, and the bend line 22 mm above it.
  expect([at(0, 0), at(850, 850), at(850, 630)]).toEqual([
    [255, 255, 255, 255],
    [0, 0, 0, 255],
    [255, 0, 0, 255],
  ]);
});

test('the long side is 1600 pixels by default, whatever the input is called', async () => {
  const { run, read } = sandbox({ PART: lineDxf() });
  expect(run('render PART -o new/A.PNG').status).toBe(0);
  expect((await metadataOf(read('new/A.PNG'))).width).toBe(1600);
});

test('it works in a pipe', async () => {
  const { status, bytes } = sandbox().run('convert - -o - --to png --dpi 254x127 --margin 0', lineDxf());
  expect([status, await metadataOf(bytes)]).toMatchObject([0, { width: 800, height: 300 }]);
});

test('a missing unit is a warning that names --unit, which --strict makes a failure', async () => {
  const { run, read, list } = sandbox({ 'a.dxf': lineDxf({ unit: 0 }) });
  expect(run('convert a.dxf -o a.png --dpi 10 --strict')).toMatchObject({
    status: 1,
    err: expect.stringContaining('--unit'),
  });
  expect(list()).toEqual(['a.dxf']);
  expect(run('convert a.dxf -o a.png --dpi 10 --margin 0 --unit in --strict')).toMatchObject({ status: 0, err: '' });
  expect((await metadataOf(read('a.png'))).width).toBe(800);
});

test('one bad file does not stop a batch, and no output is claimed twice', () => {
  const files = {
    'a.dxf': lineDxf(),
    'cut.dxf': lineDxf().slice(0, -20),
    'b.dxf': lineDxf(),
    'old/b.dxf': lineDxf(),
    'c.dxf': 'AC1032\0\0',
  };
  const { run, list } = sandbox(files);
  const { status, err } = run('convert a.dxf cut.dxf gone.dxf b.dxf old/b.dxf c.dxf -o out --width 50 --jobs 2');
  expect([status, list('out')]).toEqual([1, ['a.png', 'b.png']]);
  for (const line of [
    /cut.dxf: error: .*truncated/,
    /gone.dxf: error: .*no such file/,
    /old.b.dxf: error: .*already/,
    /c.dxf: error: .*DWG/,
    /2 of 6/,
  ]) {
    expect(err).toMatch(line);
  }
});

test('an input is never overwritten, under any of its names', () => {
  const { run, path, read } = sandbox({ 'a.dxf': lineDxf() });
  symlinkSync(path('a.dxf'), path('soft.png'));
  linkSync(path('a.dxf'), path('hard.png'));
  for (const output of ['./a.dxf', 'soft.png', 'hard.png']) {
    expect(run(`convert a.dxf -o ${output} --to png`)).toMatchObject({
      status: 1,
      err: expect.stringContaining('overwrite an input'),
    });
  }
  expect(String(read('a.dxf'))).toBe(lineDxf());
});

test('a failure leaves the old output, and a limit can be changed', () => {
  const { run, read, list } = sandbox({ 'a.dxf': lineDxf(), 'a.png': 'old' });
  expect(run('convert a.dxf -o a.png --dpi 100000')).toMatchObject({
    status: 1,
    err: expect.stringContaining('--max-pixels'),
  });
  expect(run('convert a.dxf -o a.png --max-pixels 1000').status).toBe(1);
  expect([String(read('a.png')), list()]).toEqual(['old', ['a.dxf', 'a.png']]);
});

test.each([
  ['convert a.dxf', '--output'],
  ['convert a.dxf -o a.gif', '--to'],
  ['convert a.dxf a.dxf -o a.png', 'folder'],
  ['convert a.dxf -o a.png --dpi fine', '204x98'],
  ['convert a.dxf -o a.png --background reddish', 'reddish'],
  ['convert a.dxf -o a.png --unit furlong', 'mm, cm'],
  ['draw a.dxf', 'unknown command'],
])('"%s" is wrong usage', (line, hint) => {
  expect(sandbox({ 'a.dxf': lineDxf() }).run(line)).toMatchObject({
    status: 2,
    out: '',
    err: expect.stringContaining(hint),
  });
});

test('the help lists the flags that plugins declare', () => {
  expect(sandbox().run('convert --help')).toMatchObject({
    status: 0,
    out: expect.stringMatching(/--dpi[^]*--max-pixels[^]*Examples/),
  });
});

test('the warnings so far are printed when writing fails', () => {
  const { run } = sandbox({ 'a.dxf': readFileSync(inRepository('packages/grafport/test/everyday/stray.dxf')) });
  expect(run('convert a.dxf -o a.pdf --paper A4 --tile')).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^a.dxf: warning: A far entity.*--region .*\na.dxf: error: .*tiles/),
  });
});
