import { applySteps, deserialize, read, serialize } from 'grafport';
import { describe, expect, it } from 'vitest';
import { ascii, block, blocks, entities, file, header, insert, layer, line } from './build-dxf.js';
import { open, points, repeated, section, tables } from './build-dxf.js';
import { boxOf, drawnOf } from './drawn.js';
import { boundsOf, colorAt, sample, textIn } from './pictures.js';

const [RED, WHITE, BLUE] = ['#ff0000', '#ffffff', '#0000ff'];
const objects = (...records) => section('OBJECTS', ...records);
const lengthsOf = (drawing, options) => [...drawing.curves(options)].map(({ curve }) => +curve.arcLength().toFixed(6));

describe('draw order', () => {
  it('puts the bar over the fill, and the ring over the square', async () => {
    expect(await colorAt((await sample('draw-order')).value, 50, 30)).toBe(RED);
    const { value } = await sample('sent-to-back');
    expect([await colorAt(value, 16, 10), await colorAt(value, 10, 10)]).toEqual([RED, BLUE]);
  });

  it.each(['*Model_Space', 'B', '*Paper_Space'])('sorts %s by handle, with 0 last', async (name) => {
    const lines = [line(1, 5, 'A1'), line(2, 5, 'A2'), line(3, 5, 'A3'), line(4), line(5, 5, 'a5')];
    const { drawing } = await open(
      file(
        tables([0, 'BLOCK_RECORD', 5, '1F', 2, name]),
        blocks(block(name, ...lines)),
        entities(name === 'B' ? insert('B') : []),
        objects([0, 'SORTENTSTABLE', 5, 'F0', 330, 'EF', 330, '1F', 331, 'A1', 5, '0', 331, 'A5', 5, '9']),
      ),
    );
    expect(lengthsOf(drawing)).toEqual([5, 2, 3, 4, 1]);
  });
});

describe.each(['wipeout', 'text-mask'])('the mask in %s.dxf', (name) => {
  it('is white, or follows the background', async () => {
    const { value, warnings } = await sample(name);
    expect(warnings).toEqual([]);
    expect(await colorAt(value, 50, 30)).toBe(WHITE);
    expect(await colorAt(deserialize(serialize(value)), 50, 30, { background: 'blue' })).toBe(BLUE);
    expect(await colorAt(value, 50, 30, { monochrome: true })).toBe(WHITE);
    expect((await textIn(value, 'svg')).text).toMatch(/fill="#fff/);
    expect((await textIn(value, 'svg', { background: 'yellow' })).text).not.toMatch(/fill="#fff(fff)?"/);
  });

  it('is no white hatch in a DXF', async () => {
    const { bytes } = await textIn((await sample(name)).value, 'dxf');
    const { value } = await read(bytes);
    expect(await colorAt(value, 50, 30, { background: 'blue' })).not.toBe(WHITE);
  });
});

describe('a wipeout', () => {
  /** From (2, -1) to (5, 1). */
  const wipeout = (...tags) => [
    ...[0, 'WIPEOUT', ...tags, 10, 2, 20, -1, 11, 3, 21, 0, 12, 0, 22, 2, 13, 1, 23, 1],
    ...points(14, [-0.5, -0.5], [0.5, 0.5]),
  ];
  const over = (...more) => open(file(header(9, '$INSUNITS', 70, 4), entities(line(10), wipeout(8, 'W')), ...more));

  it.each([0, 1, 2])('has a frame only if that is plotted: setting %i', async (setting) => {
    const { drawing, length } = await over(objects([0, 'WIPEOUTVARIABLES', 70, setting]));
    const parts = drawnOf(drawing).slice(1);
    expect(parts.map(boxOf)).toEqual(Array(setting === 1 ? 2 : 1).fill([2, -1, 5, 1]));
    expect(length).toBe(10);
  });

  it('is not cut or hatched, and hides lines only with hideCovered', async () => {
    const { drawing } = await over(objects([0, 'WIPEOUTVARIABLES', 70, 1]));
    const cut = async (options) => lengthsOf((await read((await textIn(drawing, 'dxf', options)).bytes)).value);
    expect(await cut({ dxfVersion: 'r12' })).toEqual([10]);
    expect(await cut({ hatch: 0.5 })).toEqual([10]);
    expect(await cut({ hideCovered: true })).toEqual([2, 5]);
    expect((await textIn(drawing, 'gcode', { feed: 600, power: 50 })).warnings.join()).not.toMatch(/hatch/i);
  });

  it('hides nothing when its layer is off', async () => {
    expect(drawnOf((await over(tables(layer('W', 62, -1)))).drawing)).toHaveLength(1);
  });
});

describe('a clipped block', () => {
  const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];
  const clip = (owner, corners, { on = 1, toBlock = IDENTITY, toBoundary = IDENTITY } = {}) => [
    ...[0, 'DICTIONARY', 5, `${owner}1`, 330, owner, 0, 'DICTIONARY', 5, `${owner}2`, 330, `${owner}1`],
    ...[0, 'SPATIAL_FILTER', 5, `${owner}3`, 330, `${owner}2`, ...points(10, ...corners), 71, on],
    ...repeated(40, ...toBlock, ...toBoundary),
  ];
  const box = (from, to) => [[from, -1], [to, 1]]; // prettier-ignore
  const clipped = (...clips) =>
    open(
      file(
        blocks(block('A', line(10)), block('B', insert('A', 5, 'A'))),
        entities(insert('B', 5, 'B', 10, 100, 20, 0, 41, 2)),
        objects(...clips),
      ),
    );
  const shown = async (...clips) => {
    const { drawing } = await clipped(...clips);
    return [...drawing.curves({ clip: true })].map(({ curve }) => [curve.bounds().left, curve.bounds().right]);
  };
  const near = (...stretches) => stretches.map((ends) => ends.map((end) => expect.closeTo(end, 9)));

  it('is red from x = 10 to 30', async () => {
    const { value, warnings } = await sample('clipped-block');
    expect(warnings).toEqual([]);
    expect([await colorAt(value, 29, 20), await colorAt(value, 31, 20)]).toEqual([RED, WHITE]);
  });

  it('shows what both of two nested clips show', async () => {
    expect(await shown(clip('A', box(1, 6)), clip('B', box(3, 9)))).toEqual(near([106, 112]));
  });

  it('is whole if the clip is off', async () => {
    expect(await shown(clip('B', box(3, 9), { on: 0 }))).toEqual(near([100, 120]));
  });

  it('takes the boundary through both matrices', async () => {
    const [toBlock, toBoundary] = [IDENTITY.with(0, 0.5).with(3, -50), IDENTITY.with(3, -100)];
    expect(await shown(clip('B', box(4, 8), { toBlock, toBoundary }))).toEqual(near([104, 108]));
  });

  it('shows the outside of an inverted clip, unless an older program has changed that since', async () => {
    const inversion = (copy) => [
      ...[0, 'DICTIONARY', 5, 'B4', 330, 'B3', 0, 'XRECORD', 330, 'B4'],
      ...[102, 'ACAD_INVERTEDCLIP_ROUNDTRIP', ...points(10, ...box(3, 4))],
      ...[102, 'ACAD_INVERTEDCLIP_ROUNDTRIP_COMPARE', ...points(10, ...copy)],
    ];
    expect(await shown(clip('B', box(0, 1)), inversion(box(0, 1)))).toEqual(near([100, 106], [108, 120]));
    expect(await shown(clip('B', box(0, 1)), inversion(box(0, 2)))).toEqual(near([100, 102]));
  });

  it('is whole, with a warning, if the clip is faulty', async () => {
    const { length, warnings } = await clipped(clip('B', [[1, 1]]));
    expect(length).toBe(20);
    expect(warnings[0].message).toMatch(/clip was ignored because its boundary/);
  });
});

describe('frames', () => {
  const image = (...tags) => [0, 'IMAGE', 10, 1, 20, 2, 11, 0.1, 21, 0, 12, 0, 22, 0.1, 13, 100, 23, 50, ...tags];
  const topLeft = points(14, [-0.5, -0.5], [19.5, 9.5]);

  it.each([
    ['an image', image(280, 0, ...topLeft), [1, 2, 11, 7]],
    ['a clipped image', image(280, 1, ...topLeft), [1, 6, 3, 7]],
    ['an underlay', [0, 'PDFUNDERLAY', 10, 5, 20, 0, 41, 2, 50, 90, ...points(11, [0, 0], [3, 1])], [4, 0, 5, 6]],
    ['an embedded object', [0, 'OLE2FRAME', 10, 1, 20, 9, 11, 4, 21, 5], [1, 5, 4, 9]],
  ])('stand for %s, with a warning', async (_, entity, bounds) => {
    const { drawing, warnings, curves } = await open(file(entities(entity)));
    expect(boundsOf(drawing)).toEqual(bounds);
    expect(curves).toEqual([]);
    expect(warnings).toEqual([{ message: expect.stringMatching(/opened; only its frame/), count: 1 }]);
  });
});

describe('settings', () => {
  it('$FILLMODE 0 leaves the outlines of solids and wide polylines', async () => {
    const { value } = await sample('fill-off');
    expect(drawnOf(value).map(({ style, length }) => [style.fill, length])).toEqual([[null, 80]]);
    const wide = [0, 'LWPOLYLINE', 43, 2, ...points(10, [0, 0], [10, 0])];
    const { drawing, length } = await open(file(header(9, '$FILLMODE', 70, 0), entities(wide)));
    expect([length, ...boundsOf(drawing)]).toEqual([10, 0, -1, 10, 1]);
    expect(await colorAt(drawing, 5, 0.5)).toBe(WHITE);
  });

  it('$ATTMODE 0 leaves only the circle', async () => {
    expect(drawnOf((await sample('attributes-off')).value)).toHaveLength(1);
  });

  it.each([
    [0, ''],
    [1, 'a'],
    [2, 'ab'],
  ])('$ATTMODE %i shows "%s"', async (mode, shown) => {
    // prettier-ignore
    const attributes = [0, 'ATTRIB', 1, 'a', 70, 0, 0, 'ATTRIB', 1, 'b', 70, 1];
    const tags = file(header(9, '$ATTMODE', 70, mode), blocks(block('B')), entities(insert('B'), attributes));
    expect([...(await read(ascii(tags))).value.texts()].map(({ text }) => text).join('')).toBe(shown);
  });

  it.each(['no-plot', 'no-plot-layer'])('%s.dxf is printed without its guide', async (name) => {
    const { value } = await sample(name);
    const { value: printed } = await applySteps(value, [{ paper: 'a4' }]);
    expect(drawnOf(printed)).toHaveLength(drawnOf(value).length - 1);
    expect((await textIn(value, 'pdf')).notes.flatMap(({ lines }) => lines).join()).toMatch(/plot/);
  });

  it('feet and inches make a foot of 12 units', async () => {
    const { value } = await sample('feet-and-inches');
    expect([value.unit, value.geometricBounds().width]).toEqual(['in', 12]);
  });
});
