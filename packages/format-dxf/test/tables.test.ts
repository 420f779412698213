import type { Group } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { rejectionOf } from '@grafport/testing';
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
  tables,
} from './build-dxf.js';

const inUnit = (number: number) => header(9, '$INSUNITS', 70, number);
const paintsOf = (...drawing: Parameters<typeof pensOf>) => pensOf(...drawing).map((pen) => pen?.paint);
const rgb = (css: string) => Color.from(css);

describe('the drawing', () => {
  it('points y up on white, and has no unit unless the file gives one', async () => {
    const { drawing, warnings } = await openEntities(line(1));
    expect(drawing).toMatchObject({ yAxis: 'up', unit: undefined, background: Color.WHITE });
    expect(warnings).toEqual([]);
  });

  it.each([
    [0, undefined],
    [1, 'in'],
    [4, 'mm'],
    [6, 'm'],
    [14, 'dm'],
    [21, 'us-ft'],
    [24, 'us-mi'],
  ])('reads $INSUNITS %d as %s', async (number, unit) => {
    expect((await open(file(inUnit(number), entities()))).drawing.unit).toBe(unit);
  });

  it('warns of an unknown unit', async () => {
    const { drawing, warnings } = await open(file(inUnit(99), entities()));
    expect(drawing.unit).toBeUndefined();
    expect(warnings[0].message).toContain('must be from 0 to 24, but is 99');
  });

  it('takes the option `unit` over the file’s, and rescales only lineweights', async () => {
    const tags = file(inUnit(4), entities(line(3, 370, 50)));
    const { drawing, length } = await open(tags, { options: { unit: 'cm' } });
    expect([drawing.unit, length]).toEqual(['cm', 3]);
    expect(pensOf(drawing)[0]?.width).toBeCloseTo(0.05, 12);
    expect((await rejectionOf(open(tags, { options: { unit: 'cubit' } }))).code).toBe('invalid-argument');
  });
});

describe('layers', () => {
  it('ignore case, are added when undefined, and keep the drawing order', async () => {
    const content = entities(line(1, 8, 'CUT'), line(2, 8, 'Etch'), line(3, 8, 'cut'), line(4), line(5, 8, 'ETCH'));
    const { drawing, layers } = await open(file(tables(layer('Cut')), content));
    expect(layers).toEqual(['Cut', 'Etch', 'Cut', '0', 'Etch']);
    expect(drawing.layers.map(({ name }) => name)).toEqual(['Cut', 'Etch', '0']);
  });

  it('hide all of a frozen INSERT, but of one that is off only what inherits its layer', async () => {
    const table = tables(layer('Off', 62, -1), layer('Frozen', 70, 1), layer('Locked', 70, 4));
    const part = blocks(block('Part', line(1, 8, '0'), line(10, 8, 'Own')));
    const inserts = ['Off', 'Frozen', 'Locked'].map((name) => insert('Part', 8, name));
    const { layers } = await open(file(table, part, entities(line(1, 8, 'Off'), line(1, 8, 'Frozen'), ...inserts)));
    expect(layers).toEqual(['Own', 'Locked', 'Own']);
  });

  it('do not hide a block’s layer 0 with layer 0 itself', async () => {
    const nested = blocks(block('Inner', line(1)), block('Outer', insert('Inner')));
    const { layers } = await open(file(tables(layer('0', 70, 1)), nested, entities(line(1), insert('Outer', 8, 'A'))));
    expect(layers).toEqual(['A']);
  });
});

describe('colours', () => {
  it.each([
    [1, '#ff0000'],
    [5, '#0000ff'],
    [9, '#c0c0c0'],
    [11, '#ff7f7f'],
    [30, '#ff7f00'],
    [94, '#009900'],
    [150, '#007fff'],
    [242, '#cc0033'],
    [250, '#333333'],
  ])('has index %d as %s', async (index, css) => {
    expect(paintsOf((await openEntities(line(1, 62, index))).drawing)).toEqual([rgb(css)]);
  });

  it('prefers a true colour, and falls back on the foreground', async () => {
    const { drawing } = await openEntities(
      line(1, 62, 1, 420, 0x123456),
      line(1, 420, 0),
      line(1, 62, 7),
      line(1, 62, 0),
      line(1),
    );
    expect(paintsOf(drawing)).toEqual([rgb('#123456'), rgb('#000'), 'foreground', 'foreground', 'foreground']);
  });

  it('come from the layer or the INSERT', async () => {
    const table = tables(layer('Red', 62, 1), layer('Green', 62, 1, 420, 0x00ff00));
    const part = block('Part', line(1), line(1, 8, 'Green'), line(1, 8, 'Green', 62, 0));
    const definitions = blocks(part, block('Pass', insert('Part', 62, 0)));
    const content = entities(insert('Part', 8, 'Red'), insert('Pass', 8, 'Red', 62, 5));
    const { drawing } = await open(file(table, definitions, content));
    expect(paintsOf(drawing)).toEqual(['#f00', '#0f0', '#f00', '#f00', '#0f0', '#00f'].map(rgb));
  });
});

describe('pens', () => {
  it('are hairlines by default, and else round and of a fixed width', async () => {
    const content = entities(line(1), line(1, 370, 0), line(1, 370, -3), line(1, 370, -2), line(1, 370, 127));
    const pens = pensOf((await open(file(inUnit(1), content))).drawing);
    for (const pen of pens.slice(0, 4)) expect(pen).toMatchObject({ width: 'hairline', cap: 'butt' });
    expect(pens[4]).toMatchObject({ width: expect.closeTo(0.05, 12), cap: 'round', join: 'round', scales: false });
  });

  it('take their weight from the layer or the INSERT', async () => {
    const part = blocks(block('Part', line(1), line(1, 370, -2)));
    const content = entities(insert('Part', 8, 'Thick', 370, 30, 41, 9));
    const { drawing } = await open(file(tables(layer('Thick', 370, 100)), part, content));
    expect(pensOf(drawing)).toMatchObject([1, 0.3].map((mm) => ({ width: expect.closeTo(mm, 12), cap: 'round' })));
  });

  it('share their bundle', async () => {
    const { drawing } = await openEntities(line(1, 62, 3), line(2, 62, 3));
    const [first, second] = (drawing.root.children[0] as Group).children;
    expect(first.bundle).toBe(second.bundle);
  });
});
