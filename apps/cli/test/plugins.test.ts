import { buildSync } from 'esbuild';
import { Point, serialize } from 'grafport';
import { expect, test } from 'vitest';
import { inRepository, lineDxf, sandbox } from './sandbox.js';

/** A plugin whose format writes the options that it was given. */
function echoPlugin(id, options = {}, more = '') {
  return `export default { name: 'acme-${id}', apiVersion: 1, setup: (host) => host.add({ name: 'fileFormats' }, {
    id: '${id}', extensions: ['.${id}'], holds: 'drawing', options: ${JSON.stringify(options)},
    write: (value, { options }) => new TextEncoder().encode(JSON.stringify(options)), ${more} }) };`;
}
const option = (type) => ({ type, description: `some ${type}` });
const esmOnly = (name) => JSON.stringify({ name, type: 'module', exports: { import: './lib/p.js' } });

test('a plugin is a file, a folder or an installed package, before or after the command', () => {
  const { run } = sandbox({
    'a #1.mjs': echoPlugin('a'),
    'b/package.json': esmOnly('b-plugin'),
    'b/lib/p.js': echoPlugin('b'),
    'node_modules/@acme/c/package.json': esmOnly('@acme/c'),
    'node_modules/@acme/c/lib/p.js': echoPlugin('c'),
    'd/package.json': '{ "main": "p.cjs" }',
    'd/p.cjs': echoPlugin('d').replace('export default', 'exports.__esModule = true; exports.default ='),
  });
  const flags = ['--plugin=./b', '--plugin', '@acme/c', '--plugin', 'd', '--plugin', './b/'];
  const entries = JSON.parse(run(['--plugin', 'a #1.mjs', 'plugins', '--json', ...flags]).out);
  expect(entries.filter(({ plugin }) => plugin.startsWith('acme'))).toEqual(
    [...'abcd'].map((id) => ({ point: 'fileFormats', id, plugin: `acme-${id}` })),
  );
  expect(run('plugins').out).toMatch(/^fileFormats +dxf +@grafport\/format-dxf$/m);
});

test('a package is also looked for beside the command', () => {
  expect(sandbox().run('plugins --plugin @grafport/core').err).toContain('it has no default export');
});

test('declared options become flags, on the worker pool too', () => {
  const options = { penSpeed: option('number'), noHeader: option('boolean'), valueOf: option('string') };
  const plugin = echoPlugin('a', { ...options, width: option('number') });
  const { run, read } = sandbox({ 'p.mjs': plugin, '1.dxf': lineDxf(), '2.dxf': lineDxf() });
  expect(run('convert 1.dxf 2.dxf -o out --to a --pen-speed 3 --no-header --width 0.5 --plugin p.mjs').status).toBe(0);
  expect(JSON.parse(read('out/2.a'))).toEqual({ penSpeed: 3, noHeader: true, width: 0.5 });
  expect(run('convert 1.dxf -o - --to a --plugin p.mjs').out).toBe('{}');
  expect(run('convert --help --plugin p.mjs').out).toMatch(/--pen-speed <number> +some number/);
});

test.each([
  ['./missing.js', '', 'there is no such file or folder'],
  ['missing', '', 'there is no such file, folder or installed package'],
  ['./unbuilt', '', 'is the package built?'],
  ['p.mjs', 'export const plugin = {};', 'it has no default export'],
  ['p.mjs', 'throw new Error("No licence");', 'p.mjs: No licence'],
  ['p.mjs', 'export default { name: "a", apiVersion: 2 };', 'upgrade Grafport'],
  ['p.mjs', echoPlugin('png'), '"@grafport/format-png" and "acme-png" both add "png"'],
  ['p.mjs', echoPlugin('a', {}, 'extensions: ".a"'), 'needs "extensions"'],
  ['p.mjs', echoPlugin('a', { strict: option('boolean') }), '--strict is a flag of Grafport’s own'],
  ['p.mjs', echoPlugin('a', { version: option('string') }), '--version is a flag of Grafport’s own'],
  ['p.mjs', echoPlugin('a', { maxItems: option('number') }), '--max-items is a flag of Grafport’s own'],
  ['p.mjs', echoPlugin('a', { width: option('string') }), 'but --width of "@grafport/raster" is a length'],
  ['p.mjs', echoPlugin('a', { 'pen speed': option('number') }), 'its name must be'],
  ['p.mjs', echoPlugin('a', { speed: option('integer') }), 'its type must be'],
])('a plugin that cannot be used is one message and status 2 (%#)', (specifier, source, message) => {
  const { run } = sandbox({ 'p.mjs': source, 'unbuilt/package.json': esmOnly('unbuilt') });
  const { status, out, err } = run(`convert a.dxf -o a.png --plugin ${specifier}`);
  expect({ status, out, lines: err.trimEnd().split('\n') }).toEqual({
    status: 2,
    out: '',
    lines: [expect.stringContaining(message)],
  });
});

test('a format that writes something other than bytes fails, and leaves no file', () => {
  const { run, list } = sandbox({ 'p.mjs': echoPlugin('a', {}, 'write: () => "text"'), '1.dxf': lineDxf() });
  const { status, err } = run('convert 1.dxf -o 1.a --plugin p.mjs');
  expect(status).toBe(1);
  expect(err).toMatch(/format a .*Uint8Array.*"text"/);
  expect(list()).toEqual(['1.dxf', 'p.mjs']);
});

test('the example plugin plots a DXF, and reads the plot', () => {
  const { run, read } = sandbox({ 'a.dxf': lineDxf() });
  const plugin = ['--plugin', inRepository('examples/plugin-hpgl')];
  expect(run(['convert', 'a.dxf', '-o', 'a.hpgl', ...plugin])).toMatchObject({ status: 0, err: '' });
  expect(String(read('a.hpgl'))).toContain('PU0,0;\nPD3200,2400;');
  expect(JSON.parse(run(['info', 'a.hpgl', '--json', ...plugin]).out)).toMatchObject({ unit: 'mm', length: 100 });
});

test('a plugin with its own copy of Grafport gives the same files', () => {
  const { run, path } = sandbox({ 'a.dxf': lineDxf(), 'a.hpgl': 'IN;SP2;PD400,300,0,300;' });
  const shared = inRepository('examples/plugin-hpgl/dist/index.js');
  const output = { outdir: path('own'), outExtension: { '.js': '.mjs' }, format: 'esm', logLevel: 'error' };
  buildSync({ entryPoints: [shared], bundle: true, splitting: true, platform: 'node', tsconfigRaw: {}, ...output });
  for (const job of ['a.dxf --to hpgl', 'a.hpgl --to png --dpi 100 --unit cm', 'a.hpgl --to graf']) {
    const [own, expected] = ['own/index.mjs', shared].map((plugin) =>
      run([...`convert -o - ${job} --plugin`.split(' '), plugin]),
    );
    expect(own.err).toMatch(job.includes('--unit') ? /^[^\n]*only relabels[^\n]*\n$/ : /^$/);
    expect(own.bytes).toEqual(expected.bytes);
  }
});

test.each([
  [{ kerf: 0.2, at: new Point() }, { type: 'object', keys: ['at', 'kerf'] }, /Keys +at, kerf/],
  [new Float64Array(3), { type: 'Float64Array', items: 3 }, /Items +3/],
  [new Point(), { type: 'grafport.Point' }, /Type +grafport.Point/],
  ['birch', { type: 'string', value: 'birch' }, /Value +birch/],
])('info describes a plain value (%#)', (value, fields, row) => {
  const { run } = sandbox({ 'a.graf': serialize(value) });
  expect(JSON.parse(run('info a.graf --json').out)).toEqual({ kind: 'value', format: 'graf', warnings: [], ...fields });
  expect(run('info a.graf').out).toMatch(row);
});
