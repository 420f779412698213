import { Ellipse, Line, Polyline, Rect } from '@grafport/geometry-2d';
import { Line3 } from '@grafport/geometry-3d';
import { Group, ImageGraphic, LinearGradient, Shape, Shape3, type BundleLike, type Unit } from '@grafport/graphics';
import { Bitmap } from '@grafport/imaging';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { open, pensOf } from '../build-dxf.js';
import { drawingOf, measure, near, save } from './written.js';

const line = (bundle?: BundleLike) => new Shape(new Line([0, 0], [1, 0]), bundle);
const onLayers = (names: string[]) => drawingOf(names.map((layer) => new Group([line()], { layer })));

describe('units and axes', () => {
  it.each<[Unit | undefined, number, number, number]>([
    ['mm', 100, 4, 100],
    ['px', 9600 / 25.4, 4, 100],
    ['pt', 7200 / 25.4, 4, 100],
    ['in', 4, 1, 4],
    ['m', 0.1, 6, 0.1],
    [undefined, 7, 0, 7],
  ])('keep the size of a square in %s', async (unit, side, code, written) => {
    const { header, entities } = await save(
      drawingOf([new Shape(new Rect(0, 0, side, side))], { unit, yAxis: 'down' }),
    );
    expect([...header('$INSUNITS'), ...header('$MEASUREMENT')]).toEqual([code, unit === 'in' ? 0 : 1]);
    expect(entities[0].numbers(10, 20)).toEqual(near(0, written, written, 0, written, written, 0, 0));
    expect([...header('$EXTMIN'), ...header('$EXTMAX')]).toEqual(near(0, 0, 0, written, written, 0));
  });

  it('put the top of the page at the top, and scale heights too', async () => {
    const graphics = [new Shape(new Ellipse([96, 96], 48)), new Shape3(new Line3([0, 0, 0], [0, 0, 96]))];
    const { entities } = await save(drawingOf(graphics, { unit: 'px', yAxis: 'down', page: new Rect(0, 0, 480, 960) }));
    expect([entities[0].type, ...entities[0].numbers(10, 20, 40, 230)]).toEqual(['CIRCLE', ...near(25.4, 228.6, 12.7)]);
    expect(entities[1].numbers(31)).toEqual(near(25.4));
  });
});

describe('colours and pens', () => {
  it.each([
    ['red', [1]],
    ['white', [255]],
    ['#ff7f00', [30]],
    ['#fe0102', [1, 0xfe0102]],
    ['#050505', [7, 0x050505]],
    ['black', [7]],
    ['blue', []],
  ])('state %s on a blue layer as %j', async (paint, tags) => {
    const layers = [{ name: 'a', bundle: { pen: { paint: 'blue' } } }];
    const { entities, ofType } = await save(
      drawingOf([new Group([line({ pen: { paint } })], { layer: 'a' })], { layers }),
    );
    expect(entities[0].numbers(62, 420)).toEqual(tags);
    expect(ofType('LAYER')[1].numbers(62, 420)).toEqual([5]);
  });

  it('keep black as it is on a dark background', async () => {
    const { ofType } = await save(drawingOf([line()], { background: '#222' }));
    expect(ofType('LAYER')[0].numbers(420)).toEqual([0]);
  });

  it('take the nearest lineweight, on paper', async () => {
    const scaled = (bundle: BundleLike) => new Group([line(bundle)]).scaleBy(2);
    const graphics = [
      line({ pen: { width: 0.02 } }),
      scaled({ pen: { width: 0.02 } }),
      scaled({ pen: { width: 0.02, scales: false } }),
    ];
    const { entities } = await save(drawingOf(graphics, { unit: 'in' }));
    expect(entities.flatMap((entity) => entity.numbers(370))).toEqual([50, 100, 50]);
  });

  it('give a polyline the width that no lineweight has', async () => {
    const wide = new Shape(new Polyline(Float64Array.of(0, 0, 9, 0, 9, 9)), { pen: { width: 5 } });
    const { entities, warnings } = await save(drawingOf([wide]));
    expect([entities[0].numbers(43), warnings]).toEqual([[5], []]);
  });

  it('share a linetype among equal dashes', async () => {
    const dashed = (dash: number[]) => line({ pen: { dash } });
    const { bytes, ofType } = await save(
      drawingOf([dashed([4, 2, 0, 2]), new Group([dashed([2, 1, 0, 1])]).scaleBy(2), line()]),
    );
    expect(
      ofType('LTYPE')
        .slice(3)
        .map((type) => type.numbers(73, 40, 49)),
    ).toEqual([[4, 8, 4, -2, 0, -2]]);
    expect(pensOf((await open(bytes)).drawing).map((pen) => pen?.dash)).toEqual([[4, 2, 0, 2], [4, 2, 0, 2], []]);
  });

  it('keep opacity', async () => {
    const { entities } = await save(drawingOf([line({ opacity: 0.5, pen: { paint: 'rgba(255, 0, 0, 0.4)' } })]));
    expect(entities[0].numbers(440)).toEqual([0x02000000 + 51]);
  });

  it('count what DXF cannot hold', async () => {
    const fill = new LinearGradient({
      from: [0, 0],
      to: [1, 0],
      stops: [
        { offset: 0, color: 'red' },
        { offset: 1, color: 'blue' },
      ],
    });
    const { warnings, entities } = await save(
      drawingOf([
        line({ fill }),
        line({ fill }),
        new Group([line({ transferMode: 'multiply' })], { clip: new Rect(0, 0, 1, 1) }),
        new ImageGraphic(new Bitmap({ width: 1, height: 1 })),
        line({ pen: { width: 9, dash: [1, 2, 3, 4, 5, 6, 7], dashOffset: 1 } }),
      ]),
    );
    expect(entities[0].numbers(420)).toEqual([0x800080]);
    const causes = [/Gradients/, /transfer modes/, /images/, /at most 12/, /offsets/, /2\.11 mm/];
    expect(warnings).toHaveLength(causes.length);
    expect(causes.map((cause) => warnings.find(({ message }) => cause.test(message))?.count)).toEqual([
      2, 1, 1, 1, 1, 1,
    ]);
  });
});

describe('layers', () => {
  it('stay hidden or frozen, with what is on them', async () => {
    const layers = [{ name: 'off', visible: false }, { name: 'ice', frozen: true }, { name: 'empty' }];
    const { bytes, ofType } = await save(onLayers(['off', 'ice', 'on']).with({ layers }));
    expect(ofType('LAYER').map((layer) => [...layer.texts(2), ...layer.numbers(70, 62)])).toEqual([
      ['0', 0, 7],
      ['off', 0, -7],
      ['ice', 1, 7],
      ['empty', 0, 7],
      ['on', 0, 7],
    ]);
    const { drawing, length } = await open(bytes);
    expect([length, measure(drawing.with({ layers: [] })).length]).toEqual([1, 3]);
  });

  it('do not hide what is on none along with layer 0', async () => {
    const { bytes } = await save(drawingOf([line()], { layers: [{ name: '0', visible: false }] }));
    expect((await open(bytes)).length).toBe(1);
  });

  it('get names that DXF allows, and come back under their own', async () => {
    const names = [
      'a/b',
      'a_b',
      'Cut',
      'cut',
      'x\n0\nEOF',
      '</svg>"(\'',
      '',
      ' é ',
      '墙',
      '\\U+0041',
      '\ud800',
      'n'.repeat(300),
    ];
    const { bytes, entities } = await save(onLayers(names));
    const written = [
      'a_b_2',
      'a_b',
      'Cut',
      'cut_2',
      'x_0_EOF',
      "__svg__('",
      '_',
      '_é_',
      '墙',
      '_U+0041',
      '__2',
      'n'.repeat(120),
    ];
    expect(entities.flatMap((entity) => entity.texts(8))).toEqual(written);
    expect((await open(bytes)).layers).toEqual(names);
  });

  it('stay distinct whatever their names', async () => {
    const name = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.string({ unit: fc.constantFrom(...'aA_2 %/\r'), maxLength: 3 }),
    );
    await fc.assert(
      fc.asyncProperty(fc.uniqueArray(name, { maxLength: 12 }), async (names) => {
        expect((await open((await save(onLayers(names))).bytes)).layers).toEqual(names);
      }),
    );
  });

  it('keep the name that a CAD program gave them later, and never share one', async () => {
    const text = new TextDecoder().decode((await save(onLayers(['Cut', 'cut']))).bytes);
    const renamed = async (from: string, to: string) =>
      (await open(new TextEncoder().encode(text.replaceAll(`\n${from}\n`, `\n${to}\n`)))).layers;
    expect(await renamed('cut_2', 'score')).toEqual(['Cut', 'score']);
    expect(new Set(await renamed('Cut', 'cut')).size).toBe(2);
  });
});

describe('the file', () => {
  it('is R2018 with every table, distinct handles below the seed, and no pointer to nothing', async () => {
    const block = new Group([line()]);
    const { records, ofType } = await save(drawingOf([block, block]));
    const [head, ...rest] = records;
    expect(head.texts(1)).toEqual(['AC1032']);
    expect(
      ofType('TABLE')
        .flatMap((table) => table.texts(2))
        .join(),
    ).toBe('VPORT,LTYPE,LAYER,STYLE,VIEW,UCS,APPID,DIMSTYLE,BLOCK_RECORD');
    const handles = rest.flatMap((record) => [5, 105].flatMap((code) => record.texts(code)));
    expect(new Set(handles).size).toBe(handles.length);
    expect(Math.max(...handles.map((handle) => parseInt(handle, 16)))).toBeLessThan(parseInt(head.texts(5)[0], 16));
    const pointers = rest.flatMap((record) => [330, 340, 350, 390].flatMap((code) => record.texts(code)));
    expect(pointers.filter((pointer) => pointer !== '0' && !handles.includes(pointer))).toEqual([]);
  });

  it('may be empty', async () => {
    expect(await open((await save(drawingOf([], { yAxis: 'down' }))).bytes)).toMatchObject({
      curves: [],
      warnings: [],
    });
  });
});
