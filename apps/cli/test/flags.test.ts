import { Bitmap, read as readFile, write } from 'grafport';
import { expect, test } from 'vitest';
import { inRepository, lineDxf, sandbox } from './sandbox.js';

const png = async () => (await write(new Bitmap({ width: 4, height: 4 }), 'png')).bytes;
const flagsIn = (help) => Array.from(help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm), ([, flag]) => flag);

test('steps run by phase, whatever the order of their flags', async () => {
  const { run, read } = sandbox();
  const bracket = inRepository('examples/bracket.dxf');
  const flags = '-o big.dxf --arcs 0.01 --scale 3 --join 0.01 --strict'.split(' ');
  expect(run(['convert', bracket, ...flags]).status).toBe(0);
  const cut = [...(await readFile(read('big.dxf'))).value.curves()].filter(({ layer }) => layer === 'CUT');
  const { width, height } = cut.map(({ curve }) => curve.bounds()).reduce((all, one) => all.extendTo(one));
  expect([width, height]).toEqual([expect.closeTo(480, 1), expect.closeTo(240, 1)]);
  expect(cut.every(({ curve }) => curve.closed)).toBe(true);
  expect(String(read('big.dxf'))).not.toMatch(/^(SPLINE|ELLIPSE)$/m);
});

test.each([
  ['convert a.dxf -o b.dxf --dpi 300', '--dpi'],
  ['convert a.dxf -o b.pdf --width 1190', '--width'],
  ['convert a.png -o b.png --max-size 64', 'did you mean width (--width)'],
  ['convert a.png -o b.png --page 3', 'it is for reading tiff'],
  ['convert a.png -o b.png --unit mm', '--unit'],
  ['convert a.png -o b.png --margin 2', '--margin'],
  ['info a.dxf --quality 5', 'it is for writing svg, svgz, pdf, jpeg or webp'],
])('%s warns once, and fails with --strict', async (command, text) => {
  const { run, list } = sandbox({ 'a.dxf': lineDxf(), 'a.png': await png() });
  expect(run(`${command} --strict`).status).toBe(1);
  expect(list()).toEqual(['a.dxf', 'a.png']);
  const { status, err } = run(command);
  expect([status, err.trimEnd().split('\n')]).toEqual([0, [expect.stringContaining(text)]]);
});

test('a flag that only the reader uses is no warning', async () => {
  const tiff = (await write(new Bitmap({ width: 4, height: 4 }), 'tiff')).bytes;
  const { run } = sandbox({ 'a.tif': tiff, 'a.dxf': lineDxf() });
  expect(run('convert a.tif -o b.png --page 1 --width 2')).toMatchObject({ status: 0, err: '' });
  const onlyNoted = { status: 0, err: expect.stringMatching(/^[^\n]*only relabels[^\n]*\n$/) };
  expect(run('convert a.dxf -o b.graf --unit inch --strict')).toMatchObject(onlyNoted);
  expect(run('convert b.graf -o b.dxf --unit cm --strict')).toMatchObject(onlyNoted);
});

test('a wrong value is wrong usage, with what is allowed', () => {
  const { run } = sandbox();
  for (const [flag, allowed] of [
    ['--scale 1:x', '1:50'],
    ['--join 2furlongs', '0.2mm'],
    ['--view back', 'right, iso'],
  ]) {
    expect(run(`convert none.dxf -o b.svg ${flag}`)).toMatchObject({
      status: 2,
      err: expect.stringContaining(allowed),
    });
  }
});

test('help groups the flags, and that of info lists only its own', () => {
  const { run } = sandbox();
  const { out } = run('convert --help');
  const under = (heading) => flagsIn(out.split('\n\n').find((part) => part.startsWith(heading)));
  expect(under('Cutting:')).toEqual(
    '--outline-text --weld --hide-covered --join --split-dashes --hatch --hatch-angle --kerf --tabs --tab-width --arcs --sort --no-split-dashes --no-sort'.split(
      ' ',
    ),
  );
  expect(under('Textures:')).toContain('--max-size');
  expect(out.replace(/\s+/g, ' ')).toContain('(top, front, right, iso; default: top)');
  const ofInfo = flagsIn(run('info --help').out);
  expect(ofInfo).toEqual(expect.arrayContaining(['--json', '--unit', '--page', '--layers', '--join']));
  expect(ofInfo.filter((flag) => /quality|dxf-version|tolerance|margin|background|output/.test(flag))).toEqual([]);
});

test('info describes the result of the steps', () => {
  const { out } = sandbox({ 'a.dxf': lineDxf() }).run('info a.dxf --json --scale 1:4');
  expect(JSON.parse(out)).toMatchObject({ length: 25, bounds: [0, 0, 20, 15], warnings: [] });
});

test('a plugin’s flag wins over a newer built-in’s, and shares a length as a number', () => {
  const plugin = `export default { name: 'acme', apiVersion: 1, setup: (host) => host.add({ name: 'fileFormats' }, {
    id: 'a', extensions: ['.a'], holds: 'drawing',
    options: { scale: { type: 'boolean', description: 'fit' }, margin: { type: 'number', description: 'edge' } },
    write: (value, { options }) => Buffer.from(JSON.stringify([options, value.geometricBounds().width])) }) };`;
  const { out } = sandbox({ 'p.mjs': plugin, 'a.dxf': lineDxf() }).run(
    'convert a.dxf -o - --to a --scale --margin -2 --plugin p.mjs',
  );
  expect(JSON.parse(out)).toEqual([{ scale: true, margin: -2 }, 80]);
});

test('a plugin gets the text of a flag that it shares as it was typed', () => {
  const plugin = `export default { name: 'acme', apiVersion: 1, setup: (host) => host.add({ name: 'fileFormats' }, {
    id: 'a', extensions: ['.a'], holds: 'drawing', options: { wrap: { type: 'string', description: 'wrap' } },
    write: (value, { options }) => Buffer.from(options.wrap) }) };`;
  const { run } = sandbox({ 'p.mjs': plugin, 'a.dxf': lineDxf() });
  expect(run('convert a.dxf -o - --to a --wrap Repeat --plugin p.mjs').out).toBe('Repeat');
});
