import { rejectionOf } from '@grafport/testing';
import { applySteps, Bitmap, converters, createDefaultRegistry, createRegistry, Drawing, dxfPlugin } from 'grafport';
import { fileFormats, formatForFileName, listOptions, read, Rect, Shape, steps, write } from 'grafport';
import { describe, expect, it } from 'vitest';

const pluginOf = (name, ...entries) => ({
  name,
  apiVersion: 1,
  setup: (host) => entries.forEach(([point, entry]) => host.add(point, entry)),
});
const registryWith = (...entries) => createDefaultRegistry().use(pluginOf('acme', ...entries));
const option = (type, more = {}) => ({ type, description: type, ...more });
const square = new Drawing({ root: new Shape(new Rect(0, 0, 10, 10)), unit: 'mm' });
const image = new Bitmap({ width: 8, height: 8 });

/** A format that writes the options that it gets, and the width of its drawing. */
const echo = (options, more = {}) => [
  fileFormats,
  {
    id: 'echo',
    extensions: ['.echo'],
    holds: 'drawing',
    options,
    write: (value, context) =>
      new TextEncoder().encode(JSON.stringify({ ...context.options, across: value.geometricBounds().width })),
    ...more,
  },
];
const echoed = async (registry, options) =>
  JSON.parse(new TextDecoder().decode((await write(square, 'echo', { registry, options })).bytes));

describe('a declared option', () => {
  const registry = registryWith(
    echo({
      speed: option('number', { default: 5, check: (value) => expect(value).toBeLessThan(100) }),
      head: option('string', { choices: ['Pen', 'knife'], aliases: { blade: 'knife' } }),
      wet: option('boolean', { default: false }),
    }),
  );

  it('has its default, its type and the spelling of its choice', async () => {
    expect(await echoed(registry, { speed: undefined })).toEqual({ speed: 5, wet: false, across: 10 });
    expect(await echoed(registry, { speed: '7', head: 'PEN', wet: 'false' })).toEqual({
      speed: 7,
      head: 'Pen',
      wet: false,
      across: 10,
    });
    expect(await echoed(registry, { head: 'Blade' })).toMatchObject({ head: 'knife' });
  });

  it.each([
    [{ speed: 'fast' }, 'speed must be a finite number, but is "fast"'],
    [{ speed: 200 }, 'less than 100'],
    [{ head: 'constructor' }, 'head must be one of Pen, knife, but is "constructor"'],
    [{ wet: 'maybe' }, 'wet must be true or false'],
    [{ join: '3 cubits' }, 'join must be a number, or one with a unit'],
    [{ join: '-3mm' }, 'join must be greater than 0'],
    [{ scale: '1:0' }, 'a factor (2), a ratio (1:50) or a percentage (150%)'],
  ])('refuses %j', async (options, message) => {
    await expect(write(square, 'echo', { registry, options })).rejects.toThrow(message);
  });

  it('is checked for a reader too, in any usual spelling', async () => {
    const { bytes } = await write(square, 'dxf');
    expect((await read(bytes, { options: { unit: 'Inches' } })).value.unit).toBe('in');
    expect((await rejectionOf(read(bytes, { options: { unit: 'ell' } }))).code).toBe('invalid-argument');
  });
});

describe('an option that nothing uses', () => {
  it.each([
    [square, 'dxf', { jion: 0.1 }, /no option "jion".*did you mean join \(--join\)\?/],
    [square, 'png', { dip: 300 }, /no option "dip".*did you mean dpi /],
    [square, 'png', { 'pixel-format': 'gray8' }, /did you mean pixelFormat /],
    [square, 'png', { banana: 1 }, /no option "banana", so it has no effect$/],
    [square, 'dxf', { dpi: 300 }, /dpi \(--dpi\) has no effect on writing this drawing as dxf: it is for .*images/],
    [square, 'dxf', { tolerance: 1 }, /writing svg, svgz or pdf; did you mean arcs/],
    [square, 'dxf', { unit: 'in' }, /it is for reading dxf/],
    [image, 'png', { maxSize: 64 }, /maxSize \(--max-size\).*textures.*did you mean width \(--width\) or height/],
    [image, 'png', { layers: 'cut' }, /layers \(--layers\) has no effect on writing this image/],
    [image, 'png', { quality: 80 }, /it is for writing svg, svgz, pdf, jpeg or webp$/],
  ])('is a warning (%#)', async (value, format, options, message) => {
    const { bytes, warnings } = await write(value, format, { options });
    expect(warnings).toEqual([
      { message: expect.stringMatching(message), count: 1, unusedOption: Object.keys(options)[0] },
    ]);
    expect(bytes).toEqual((await write(value, format)).bytes);
  });

  it('is a warning of read and applySteps too', async () => {
    const { warnings } = await read((await write(image, 'png')).bytes, { options: { page: 3, dpi: undefined } });
    expect(warnings.map(({ message }) => message)).toEqual([
      'The option page (--page) has no effect on reading png: it is for reading tiff',
    ]);
    expect((await applySteps(square, [{ scale: 2 }, { sacle: 2 }])).warnings[0].message).toContain(
      'did you mean scale',
    );
  });

  it.each([
    [{ filter: 'box' }, '--filter'],
    [{ scanOrder: 'hilbert' }, '--pixel-format'],
    [{ scanOrder: 'hilbert', pixelFormat: 'gray1' }, '--dither floyd-steinberg'],
  ])('is one where it lacks its partner: %j', async (options, flag) => {
    expect((await write(image, 'png', { options })).warnings).toEqual([
      { message: expect.stringContaining(flag), count: 1 },
    ]);
  });

  it('is none where a plugin reads it without declaring it', async () => {
    const registry = registryWith(echo(undefined, { write: (_, { options }) => Uint8Array.of(options.pens) }));
    const { bytes, warnings } = await write(square, 'echo', { registry, options: { pens: 4, inks: 2 } });
    expect([bytes[0], warnings.map(({ unusedOption }) => unusedOption)]).toEqual([4, ['inks']]);
  });
});

describe('a plugin’s converter that declares width', () => {
  const widthWith = async (convert) => {
    const options = { width: option('number') };
    const registry = registryWith([converters, { id: 'mine', from: 'drawing', to: 'drawing', options, convert }]);
    return (await read((await write(square, 'png', { registry, options: { width: 100 } })).bytes)).value.width;
  };

  it('passes it on if it is idle', async () => {
    expect([await widthWith((value) => value), await widthWith((value) => value.with({}))]).toEqual([100, 100]);
  });

  it('keeps it if it changes the value', async () => {
    expect(await widthWith((value, { options }) => value.with({ root: value.root.scaleBy(options.width) }))).toBe(1600);
  });
});

describe('a newer built-in yields to a plugin’s', () => {
  it('option, which then has its effect once', async () => {
    const registry = registryWith(echo({ scale: option('number') }));
    expect(await echoed(registry, { scale: -2 })).toEqual({ scale: -2, across: 10 });
    const { warnings } = await write(square, 'svg', { registry, options: { scale: 2 } });
    expect(warnings[0].message).toContain('it is for writing echo');
  });

  it('step, whichever is added first', async () => {
    const mine = { id: 'scale', kind: 'drawing', phase: 'place', options: {}, run: (value) => value };
    const plugin = pluginOf('acme', [steps, mine]);
    for (const registry of [createRegistry(plugin, dxfPlugin), createRegistry(dxfPlugin, plugin)]) {
      expect(registry.get(steps, 'scale')).toBe(mine);
    }
  });

  it('extension, and comes back if the plugin fails', async () => {
    const newer = { id: 'new', extensions: ['.x'], holds: 'any', yields: true, sniff: () => true, read: () => 'new' };
    const own = { id: 'own', extensions: ['.x'], holds: 'any', read: () => 'own' };
    const registry = createRegistry(pluginOf('built-in', [fileFormats, newer]), pluginOf('acme', [fileFormats, own]));
    expect(formatForFileName('a.X', { registry })).toBe(own);
    const valueOf = async (fileName) => (await read(Uint8Array.of(1), { registry, fileName })).value;
    expect([await valueOf('a.x'), await valueOf('a.y')]).toEqual(['own', 'new']);
    const failing = pluginOf('failing', [fileFormats, { ...own, id: 'new' }], [fileFormats, own]);
    expect(() => registry.use(failing)).toThrow('both add "own"');
    expect(registry.get(fileFormats, 'new')).toBe(newer);
  });

  it('extension point', async () => {
    const registry = registryWith([{ name: 'steps' }, { id: 'wizard', title: 'Pick a file' }], echo({}));
    expect(await echoed(registry, { scale: 2 })).toEqual({ across: 20 });
  });

  it('as every built-in does that the first release lacked', () => {
    const released =
      `dpi width height margin background layers view join arcs filter pixelFormat dither scanOrder content wrap
      maxSize alphaCutoff unit dxfVersion tolerance quality page`.split(/\s+/);
    const firm = listOptions().filter(({ declaration }) => !declaration.yields);
    expect(new Set(firm.map(({ name }) => name))).toEqual(new Set(released));
    const registry = createDefaultRegistry();
    const firmIds = (point) => registry.list(point).flatMap(({ id, yields }) => (yields ? [] : id));
    expect(firmIds(steps)).toEqual([]);
    expect(firmIds(fileFormats)).toEqual(['dxf', 'svg', 'svgz', 'pdf', 'png', 'jpeg', 'tiff', 'ktx2', 'graf']);
    expect(firmIds(converters)).toHaveLength(8);
  });
});

it('listOptions gives the options that a job uses, each with its parser', () => {
  const namesFor = (settings) => listOptions(settings).map(({ name }) => name);
  expect(namesFor({ kind: 'drawing', format: 'jpeg' })).toEqual(
    expect.arrayContaining(['layers', 'dpi', 'dither', 'quality']),
  );
  expect(namesFor({ kind: 'drawing', format: 'dxf' }).filter((name) => /dpi|unit|dxf/.test(name))).toEqual([
    'dxfVersion',
  ]);
  expect(namesFor({ kind: 'texture' })).toEqual(['content', 'filter', 'wrap', 'maxSize', 'alphaCutoff']);
  const maxSize = listOptions().find(({ flag }) => flag === '--max-size');
  expect([maxSize.label, maxSize.group, maxSize.plugin, maxSize.parse(' 64 ')]).toEqual([
    'Max size',
    'Textures',
    '@grafport/texture',
    64,
  ]);
});

describe('a plugin of the first release', () => {
  it('gets the values of its options as they were given', async () => {
    const registry = registryWith(echo({ a: option('number'), b: option('boolean'), c: option('string') }));
    const options = { a: 'auto', b: 2, c: null };
    expect(await echoed(registry, options)).toEqual({ ...options, across: 10 });
    expect(await echoed(registry, Object.create({ a: [1, 2] }))).toEqual({ a: [1, 2], across: 10 });
  });

  it('does not see a scale that has been applied', async () => {
    expect(await echoed(registryWith(echo(undefined)), { scale: 2, join: 1 })).toEqual({ join: 1, across: 20 });
  });

  it('may borrow a built-in converter, and call it without waiting', async () => {
    const adjust = createDefaultRegistry().get(converters, 'adjust-image');
    const format = { id: 'w', extensions: ['.w'], holds: 'image', write: ({ width }) => Uint8Array.of(width) };
    const halving = (value, context) => adjust.convert(value, { ...context, options: { width: 4 } });
    const widthWith = async (converter, options) => {
      const registry = createRegistry(pluginOf('acme', [fileFormats, format], [converters, converter]));
      return (await write(image, 'w', { registry, options })).bytes[0];
    };
    expect([await widthWith(adjust, { width: 2 }), await widthWith({ ...adjust, convert: halving })]).toEqual([2, 4]);
    expect(halving(image, { registry: createRegistry() }).width).toBe(4);
  });
});
