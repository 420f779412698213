import { rejectionOf } from '@grafport/testing';
import { applySteps, Ellipse, Group, Line, Line3, read, Rect, render, Shape, Shape3, write } from 'grafport';
import { describe, expect, it } from 'vitest';
import { drawingOf, greyOf, lengthOf, messagesOf, open, stylesOf } from './cases.js';

const stepped = async (drawing, options) => (await applySteps(drawing, [options])).value;
const line = (x, y, bundle) => new Shape(new Line([x, y], [x + 1, y]), bundle);

describe('colors', () => {
  it.each(['red', '#F00', 'rgb(255, 0, 0)', ['red']])('%j keeps one rectangle', async (colors) => {
    expect(lengthOf(await stepped(await open('red-and-blue.svg'), { colors }))).toBeCloseTo(260, 9);
  });

  it('lists those that are there for one that is not', async () => {
    const error = await rejectionOf(stepped(await open('red-and-blue.svg'), { colors: 'red, teal' }));
    expect(error.message).toBe('Nothing is drawn in #008080; the colours are red (#ff0000), blue (#0000ff)');
    expect((await rejectionOf(stepped(drawingOf([]), { colors: 'reddish' }))).message).toContain('CSS colours');
  });

  it('knows a CAD drawing’s colours by CAD’s names', async () => {
    const seven = await open('seven-colours.dxf');
    const count = async (colors) => [...(await stepped(seven, { colors })).curves()].length;
    expect([
      await count('green'),
      await count('white'),
      await count('black,white'),
      await count('lime,rgb(0,0,255)'),
    ]).toEqual([1, 1, 1, 2]);
  });

  it('takes a pen and a fill apart, and each use of a block by its own colour', async () => {
    const both = drawingOf([new Shape(new Rect(0, 0, 1, 1), { fill: 'blue', pen: { paint: 'red' } })]);
    expect(stylesOf(await stepped(both, { colors: 'red' }))).toMatchObject([{ fill: null, pen: { paint: { r: 1 } } }]);
    expect(stylesOf(await stepped(both, { colors: 'blue' }))).toMatchObject([{ fill: { b: 1 }, pen: null }]);
    const block = new Group([line(0, 0)]);
    const uses = drawingOf(['red', 'blue', 'red'].map((paint) => new Group([block], { bundle: { pen: { paint } } })));
    expect(lengthOf(await stepped(uses, { colors: 'red' }))).toBe(2);
  });
});

describe('colorLayers', () => {
  it('gives a DXF a layer for each colour', async () => {
    const { bytes } = await write(await open('red-and-blue.svg'), 'dxf', { options: { colorLayers: true } });
    const curves = [...(await read(bytes)).value.curves()].map(({ layer, curve }) => [layer, curve.arcLength()]);
    expect(curves).toEqual([
      ['red', expect.closeTo(260)],
      ['blue', expect.closeTo(20 * Math.PI)],
    ]);
  });

  it('changes no pixel, and shows nothing that was hidden', async () => {
    const layers = [
      { name: 'a', bundle: { pen: { paint: '#123456', width: 0.3, dash: [0.2, 0.1] } } },
      { name: 'Red', visible: false },
    ];
    const inner = new Group([line(0, 1), line(0, 2, { pen: { paint: 'red' } })], { layer: 'a' });
    const drawing = drawingOf([new Group([line(0, 0), inner], { layer: 'Red' })], { layers });
    const result = await stepped(drawing, { colorLayers: true });
    expect([...result.curves()].map(({ layer }) => layer)).toEqual(['#123456', 'red_']);
    expect(render(result, { width: 60 }).equals(render(drawing, { width: 60 }))).toBe(true);
  });
});

describe('region', () => {
  it('is exactly the page, from any two opposite corners', async () => {
    const { bytes, warnings } = await write(await open('stray.dxf'), 'png', {
      options: { region: '100, 60, -2cm, 0', dpi: 254 },
    });
    expect([await greyOf(bytes), warnings]).toMatchObject([{ width: 1200, height: 600 }, []]);
  });

  it('drops what lies outside, and clips what crosses the edge', async () => {
    const block = new Group([line(0, 0), line(0, 1)]);
    const drawing = drawingOf([
      new Shape(new Line([-5, 5], [5, 5])),
      ...[2, 4, 50].map((x) => block.translateBy([x, 2])),
    ]);
    const cropped = await stepped(drawing, { region: [0, 0, 10, 10] });
    expect([cropped.itemCount, cropped.geometricBounds().toArray()]).toEqual([5, [0, 2, 5, 5]]);
    const inside = await write(drawing, 'dxf', { options: { region: '1,1,10,4' } });
    expect([lengthOf((await read(inside.bytes)).value), inside.warnings]).toEqual([4, []]);
  });

  it('trims a DXF at the edge, and keeps the blocks that are whole', async () => {
    const bolt = new Group([new Shape(new Ellipse([0, 0], 1))], { name: 'bolt' });
    const drawing = drawingOf([
      new Shape(new Line([-5, 5], [5, 5])),
      new Shape3(new Line3([7, 1, 0], [13, 1, 8])),
      ...[3, 6, 50].map((x) => bolt.translateBy([x, 2])),
      bolt.scaleBy(2).rotateBy(30).translateBy([10, 7]),
    ]);
    const { bytes, warnings } = await write(drawing, 'dxf', { options: { region: '0,0,10,10' } });
    const { value } = await read(bytes);
    expect([warnings, lengthOf(value)]).toEqual([[], expect.closeTo(5 + 5 + 4 * Math.PI + 2 * Math.PI, 7)]);
    expect(value.geometricBounds().toArray()).toEqual([0, 1, 10, 9].map((side) => expect.closeTo(side, 7)));
    expect(
      Buffer.from(bytes)
        .toString()
        .match(/^INSERT\r?$/gm),
    ).toHaveLength(2);
  });

  it('trims a view of space, and a letter as an area', async () => {
    const trimmed = async (graphic, options) =>
      (await read((await write(drawingOf([graphic]), 'dxf', { options })).bytes)).value;
    const post = new Shape3(new Line3([1, 0, -5], [1, 9, 5]));
    expect(lengthOf(await trimmed(post, { view: 'front', region: '0,0,2,3' }))).toBeCloseTo(3, 7);
    const letter = new Group([new Shape(new Rect(0, 0, 4, 4), { fill: 'black', pen: null })], { role: 'text' });
    const bounds = (await trimmed(letter.translateBy([1, 1]), { region: '0,0,2,3' })).geometricBounds();
    expect(bounds.toArray()).toEqual([1, 1, 2, 3]);
  });

  it('warns if it is empty, or if there is no page', async () => {
    const result = await applySteps(drawingOf([line(0, 0)]), [{ region: 'page' }, { region: '5,5,6,6' }]);
    expect(messagesOf(result)).toEqual([
      expect.stringContaining('no page'),
      'Nothing lies in the region; the drawing covers 0,0,1,0',
    ]);
  });

  it.each(['1,2,3', '0,0,0,5', 'a,b,c,d', 7])('%j is refused', async (region) => {
    await expect(stepped(drawingOf([]), { region })).rejects.toThrow(/region must be/);
  });
});

describe('far entities', () => {
  const holes = (count) =>
    Array.from({ length: count }, (_, i) => new Shape(new Ellipse([i % 40, Math.floor(i / 40)], 0.3)));
  const warningsOf = async (graphics) => messagesOf(await write(drawingOf(graphics), 'svg'));

  it.each(['png', 'pdf', 'svg'])('are a warning for %s, with a region in the input’s coordinates', async (format) => {
    const result = await write(await open('stray.dxf'), format, { options: { scale: '1:100' } });
    expect(messagesOf(result)).toEqual([expect.stringMatching(/at \(50000.5, 30000\).* --region -1,-1,101,61$/)]);
  });

  it('are found among many, on several sides, and beside a single outline', async () => {
    const far = [line(9000, 0), line(-9000, 500), line(0, 7000)];
    expect(await warningsOf([...holes(3000), ...far])).toEqual([expect.stringMatching(/^A few far.* -2,-2,41,76$/)]);
    expect(await warningsOf([new Shape(new Rect(0, 0, 100, 50)), far[0]])).toEqual([
      expect.stringContaining('A far entity'),
    ]);
  });

  it('are all left out of the region, at whatever distances', async () => {
    const far = [line(9000, 0), line(4e6, 0), line(0, -3e9)];
    expect(await warningsOf([...holes(3000), ...far])).toEqual([expect.stringMatching(/^A few far.* -2,-2,41,76$/)]);
  });

  it('count a long note, or a block, as one', async () => {
    const strokes = (count) => Array.from({ length: count }, (_, i) => line(9000, i / 100));
    for (const far of [new Group(strokes(70), { role: 'text' }), new Group(strokes(8), { name: 'bolt' })])
      expect(await warningsOf([...holes(40), far])).toEqual([expect.stringContaining('--region -2,-2,41,2')]);
    expect(await warningsOf([new Group([...holes(40), ...strokes(8)], { name: 'all' })])).toEqual([]);
  });

  it('are not a frame, a long line, holes far apart, or a second part', async () => {
    const innocent = [
      [...holes(100), new Shape(new Rect(-10, -10, 5000, 3000))],
      [...holes(100), new Shape(new Line([0, 0], [5000, 0]))],
      [0, 1000, 2000, 3000].map((x) => new Shape(new Ellipse([x, 0], 3))),
      [...holes(100), ...holes(60).map((hole) => hole.translateBy([5000, 0]))],
    ];
    for (const graphics of innocent) expect(await warningsOf(graphics)).toEqual([]);
    expect((await write(await open('stray.dxf'), 'dxf')).warnings).toEqual([]);
  });
});
