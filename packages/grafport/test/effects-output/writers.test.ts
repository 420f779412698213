import { spawnSync } from 'node:child_process';
import {
  createDefaultRegistry,
  Drawing,
  Ellipse,
  fileFormats,
  Group,
  layOutSheet,
  Pattern,
  read,
  Rect,
  Shape,
  Transform,
  write,
  type Graphic,
  type GroupOptions,
  type Options,
  type Sheet,
} from 'grafport';
import { describe, expect, it } from 'vitest';
import { ALL, block, filterOf } from './scenes.js';

const lacks = (program: string): boolean => spawnSync(program, ['--help']).error !== undefined;
const onPage = (root: Graphic) => new Drawing({ root, unit: 'mm', page: ALL });
const textOf = (bytes: Uint8Array) => new TextDecoder('latin1').decode(bytes);
const part = new Shape(new Rect(10, 10, 40, 40));
const blur = filterOf([{ type: 'blur', deviation: [2, 2] }]);
const hole = new Group([block(ALL, 'white'), block(new Rect(0, 0, 20, 20), 'black')]);
const dots = new Pattern(new Shape(new Ellipse([5, 5], 2), { fill: 'teal', pen: null }), new Rect(0, 0, 10, 10));
const dotted = block(new Rect(10, 10, 40, 40), { texture: dots, transform: dots.tileTransform });

describe('SVG', () => {
  it('defines an effect once, wherever it is used', async () => {
    const uses = [0, 1, 2].map((at) =>
      new Group([dotted.withGeometry(new Rect(0, 0, 20 + at, 20))], { mask: hole, filter: blur })
        .rotateBy(10 * at)
        .translateBy([20 * at, 5]),
    );
    const svg = textOf((await write(onPage(new Group(uses)), 'svg')).bytes);
    const counts = ['<mask', '<filter', '<circle', ' mask="', ' filter="'].map((word) => svg.split(word).length - 1);
    expect(counts).toEqual([1, 1, 1, 3, 3]);
  });
});

describe('a plugin’s sheet', () => {
  async function layOut(root: Graphic, style: Sheet.Style) {
    let nodes: readonly Sheet.Node[] = [];
    const registry = createDefaultRegistry().use({
      name: 'sheets',
      apiVersion: 1,
      setup: (host) =>
        host.add(fileFormats, {
          id: 'sheet',
          extensions: [],
          holds: 'drawing',
          write: (value, context) => (({ nodes } = layOutSheet(value, () => style, context)), new Uint8Array()),
        }),
    });
    const { warnings } = await write(onPage(root), 'sheet', { registry });
    return { node: nodes[0], warnings: warnings.map(({ message }) => message) };
  }
  const root = new Group([dotted.withGeometry(new Rect(0, 0, 2, 2))], { mask: hole, filter: blur });

  it('warns of what it has not asked to keep', async () => {
    const { node, warnings } = await layOut(root, {});
    expect(warnings).toEqual(
      ['no masks', 'no filters', 'texture'].map((words) => expect.stringContaining(words) as string),
    );
    expect(node).toMatchObject({ mask: undefined, filter: undefined, children: [{ kind: 'picture' }] });
  });

  it('has what it asks for', async () => {
    const { node, warnings } = await layOut(root, { keepsMasks: true, keepsFilters: true, keepsPatterns: true });
    expect(warnings).toEqual([]);
    expect(node).toMatchObject({
      mask: { channel: 'luminance' },
      filter: { region: ALL },
      children: [{ fill: { tile: dots.tile } }],
    });
  });
});

describe('PDF', () => {
  const flooded = new Group([], { filter: filterOf([{ type: 'flood', color: 'red' as never }]) });
  const sizesIn = (bytes: Uint8Array) =>
    Array.from(textOf(bytes).matchAll(/\/Width (\d+)\/Height (\d+)\/ColorSpace\/DeviceRGB/g), ([, x, y]) => [+x, +y]);

  it('has no image for a mask or a pattern, and no use for dpi', async () => {
    const { bytes, warnings } = await write(onPage(new Group([dotted], { mask: hole })), 'pdf', {
      options: { dpi: 100 },
    });
    expect(textOf(bytes)).not.toContain('/Image');
    expect(warnings).toMatchObject([{ message: expect.stringContaining('dpi') as string }]);
  });

  it.each<[Options, number]>([
    [{}, 300],
    [{ dpi: 50 }, 50],
    [{ dpi: '40x80' }, 80],
  ])('draws what the page shows of a filter, with %j', async (options, dpi) => {
    const drawing = new Drawing({ root: flooded, unit: 'in', page: new Rect(1, 1, 3, 2) });
    const { bytes, warnings, notes } = await write(drawing, 'pdf', { options });
    expect([sizesIn(bytes), warnings]).toEqual([[[2 * dpi, dpi]], []]);
    expect(notes).toMatchObject([{ topic: 'filters', data: { count: 1, dpi } }]);
  });

  it('lowers its own resolution to keep to the limits, and refuses the caller’s', async () => {
    const [drawing, limits] = [new Drawing({ root: flooded, unit: 'in', page: ALL }), { maxPixels: 100_000 }];
    const [[width, height]] = sizesIn((await write(drawing, 'pdf', { limits })).bytes);
    expect(width * height).toBeLessThanOrEqual(100_000);
    await expect(write(drawing, 'pdf', { limits, options: { dpi: 300 } })).rejects.toMatchObject({ code: 'limit' });
  });

  it('enlarges a tile that no viewer could draw', async () => {
    const fine = block(ALL, { texture: dots, transform: Transform.scaling(1e-9) });
    expect((await write(onPage(fine), 'pdf')).warnings).toMatchObject([
      { message: expect.stringContaining('too fine') as string },
    ]);
  });

  it.skipIf(lacks('pdftotext')).each<GroupOptions>([{ filter: blur }, { mask: hole }])(
    'keeps text to be found',
    async (effect) => {
      const svg =
        '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100"><text x="5" y="50" font-size="12">Soft words</text></svg>';
      const { root } = (await read(new TextEncoder().encode(svg))).value as Drawing;
      const { bytes } = await write(onPage(new Group([root], effect)), 'pdf');
      expect(String(spawnSync('pdftotext', ['-', '-'], { input: bytes }).stdout).trim()).toBe('Soft words');
    },
  );
});

describe.each<[string, Options]>([
  ['dxf', {}],
  ['gcode', { feed: 1000, power: 50 }],
])('%s', (format, options) => {
  async function warningsOf(graphic: Graphic): Promise<string[]> {
    const drawing = onPage(new Group([new Shape(new Rect(50, 50, 60, 60)), graphic])).with({
      layers: [{ name: 'off', visible: false }],
    });
    return (await write(drawing, format, { options })).warnings.map(({ message }) => message);
  }

  it.each([
    [/^Masks are not applied, even black-and-white/, new Group([part], { mask: hole })],
    [/^Masks/, new Group([part], { mask: block(new Rect(0, 0, 20, 20), 'white') })],
    [/^Filters/, new Group([part], { filter: blur })],
    [/patterns?/, dotted],
  ])('warns: %s', async (message, graphic) => {
    expect(await warningsOf(graphic)).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    ['a white mask over all', new Group([part], { mask: block(new Rect(10, 10, 40, 40), 'white') })],
    ['a filter that does nothing', new Group([part], { filter: filterOf([{ type: 'blur', deviation: [0, 0] }]) })],
    ['a hidden layer', new Group([part], { mask: hole, filter: blur, layer: 'off' })],
  ])('says nothing of %s', async (_, graphic) => {
    expect(await warningsOf(graphic)).toEqual([]);
  });
});

describe('a marker', () => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100">
    <marker id="tip" overflow="visible"><path d="M-5 -5L0 0L-5 5" fill="none" stroke="black"/></marker>
    <path d="M10 50H70" stroke="black" marker-end="url(#tip)"/></svg>`;

  it.each<[Options, number]>([
    [{ join: 0.01 }, 0],
    [{ dxfVersion: 'r12' }, 0],
    [{}, 10],
  ])('is in a DXF only if that is not for cutting: %j', async (options, height) => {
    const { bytes } = await write((await read(new TextEncoder().encode(svg))).value, 'dxf', { options });
    expect(((await read(bytes)).value as Drawing).geometricBounds().height).toBeCloseTo(height);
  });
});
