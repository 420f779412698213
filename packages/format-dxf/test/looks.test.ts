import { Color } from '@grafport/imaging';
import { describe, expect, it } from 'vitest';
import {
  block,
  blocks,
  entities,
  file,
  header,
  insert,
  layer,
  line,
  open,
  openEntities,
  pensOf,
  repeated,
  tables,
  type Tags,
} from './build-dxf.js';
import { boxOf, drawnOf } from './drawn.js';

describe('linetypes', () => {
  const linetype = (name: string, ...lengths: number[]): Tags => [0, 'LTYPE', 2, name, ...repeated(49, ...lengths)];
  const table = tables(
    linetype('Solid'),
    linetype('DASHED', 2, -1),
    linetype('Odd', -1, 0, -1, -2, 3),
    layer('Hidden', 6, 'Dashed'),
  );

  it('come from the entity or its layer, times both scales', async () => {
    const content = entities(
      line(1, 6, 'dashed'),
      line(1, 8, 'Hidden'),
      line(1, 8, 'Hidden', 48, 3),
      line(1, 8, 'Hidden', 6, 'Solid'),
      line(1, 8, 'Hidden', 6, 'ByBlock'),
      line(1, 6, 'Unknown'),
    );
    const { drawing } = await open(file(header(9, '$LTSCALE', 40, 10), table, content));
    expect(pensOf(drawing).map((pen) => pen?.dash)).toEqual([[20, 10], [20, 10], [60, 30], [], [], []]);
  });

  it('start with a dash, join gaps, and show dots', async () => {
    const { drawing } = await open(file(table, entities(line(1, 6, 'Odd'))));
    expect(pensOf(drawing)).toMatchObject([{ dash: [0, 3, 3, 1], cap: 'round' }]);
  });

  it('come from an INSERT or its layer, whatever its scale', async () => {
    const part = blocks(block('B', line(1), line(1, 6, 'BYBLOCK')));
    const { drawing } = await open(file(table, part, entities(insert('B', 8, 'Hidden', 6, 'Odd', 41, 9, 42, 9))));
    expect(pensOf(drawing)).toMatchObject([
      { dash: [2, 1], scales: false },
      { dash: [0, 3, 3, 1], cap: 'round' },
    ]);
  });

  it('warn of what they lose', async () => {
    const fence = tables([...linetype('Fence', 1, -1), 74, 4]);
    const content = entities(insert('B'), insert('B', 6, 'Fence'));
    const { warnings } = await open(file(fence, blocks(block('B', line(1, 6, 'ByBlock', 48, 2))), content));
    expect(warnings).toEqual(
      ['shapes in a linetype', 'linetype scale'].map((part) => ({ message: expect.stringContaining(part), count: 1 })),
    );
  });
});

describe('transparency', () => {
  const FIFTH = 0x02000033;
  const BY_BLOCK = 0x01000000;
  const glass = tables(layer('Glass', 1001, 'AcCmTransparency', 1071, 0x02000066));

  it('comes from the entity, its layer or its INSERT', async () => {
    const parts = blocks(block('Heir', line(1, 440, BY_BLOCK)), block('Plain', line(1)));
    const content = entities(
      line(1, 8, 'Glass', 440, FIFTH),
      line(1, 8, 'Glass'),
      insert('Heir', 440, FIFTH),
      insert('Plain', 440, FIFTH),
      insert('Plain', 8, 'Glass'),
    );
    const { drawing, warnings } = await open(file(glass, parts, content));
    expect([drawnOf(drawing).map(({ style }) => style.opacity), warnings]).toEqual([[0.2, 0.4, 0.2, 1, 0.4], []]);
  });

  it('is a warning where only part of a block inherits it', async () => {
    const { warnings } = await open(
      file(blocks(block('B', line(1), line(1, 440, BY_BLOCK))), entities(insert('B', 440, FIFTH))),
    );
    expect(warnings).toEqual([{ message: expect.stringContaining('transparency'), count: 1 }]);
  });
});

describe('a white layer', () => {
  it.each<[Tags, unknown]>([
    [[62, 7, 420, 0xffffff], 'foreground'],
    [[62, 255], 'foreground'],
    [[62, 7], Color.WHITE],
  ])('is the foreground only if layer 0 is white too: %j', async (color, paint) => {
    const { drawing } = await open(file(tables(layer('0', ...color), layer('A', 62, 255)), entities(line(1, 8, 'A'))));
    expect(pensOf(drawing)[0]?.paint).toEqual(paint);
  });
});

describe('polyline widths', () => {
  it.each<[Tags]>([
    [[0, 'LWPOLYLINE', 43, 2, 10, 0, 20, 0, 10, 5, 20, 0]],
    [[0, 'POLYLINE', 40, 2, 41, 2, 0, 'VERTEX', 10, 0, 20, 0, 0, 'VERTEX', 10, 5, 20, 0]],
  ])('are a pen that scales, if constant: %j', async (record) => {
    const { drawing, length } = await openEntities(record);
    expect(length).toBeCloseTo(5, 12);
    expect(pensOf(drawing)).toMatchObject([{ width: 2, cap: 'butt', join: 'miter', scales: true }]);
  });

  it('are a mitred band if they change, and the centre line counts once', async () => {
    const { drawing, length } = await openEntities([
      0,
      'LWPOLYLINE',
      10,
      0,
      20,
      0,
      40,
      2,
      41,
      2,
      10,
      10,
      20,
      0,
      40,
      2,
      41,
      2,
      10,
      10,
      20,
      10,
      40,
      6,
      41,
      0,
      10,
      10,
      20,
      14,
    ]);
    const [band] = drawnOf(drawing);
    expect(boxOf(band)).toEqual([0, -1, 13, 14]);
    expect([length, Math.abs(band.area.signedArea())]).toEqual([expect.closeTo(24, 9), expect.closeTo(40 + 12, 9)]);
  });

  it.each([1, -1])('taper along a bulge of %i', async (bulge) => {
    const { drawing } = await openEntities([0, 'LWPOLYLINE', 10, -10, 20, 0, 40, 0, 41, 4, 42, bulge, 10, 10, 20, 0]);
    const [{ area }] = drawnOf(drawing);
    expect(Math.abs(area.signedArea())).toBeCloseTo(10 * Math.PI * 2, 1);
    expect([8.9, 9.1, 10.9, 11.1].map((radius) => area.contains([0, -bulge * radius]))).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });
});
