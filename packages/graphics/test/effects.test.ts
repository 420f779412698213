import * as g from 'grafport';
import { describe, expect, it } from 'vitest';

const { Color, Drawing, Ellipse, Filter, Group, Line, Mask, Pattern, Rect, Shape } = g;

const tile = new Rect(0, 0, 10, 10);
const square = new Shape(tile, { fill: 'red' });
const shadow = new Filter({
  region: new Rect(-100, -100, 100, 100),
  primitives: [{ type: 'drop-shadow', offset: [20, 0], deviation: [1, 1], color: Color.from('blue') }],
});

describe('a pattern’s samples', () => {
  it('see pens, dashes, inherited bundles and opacity', () => {
    const line = new Shape(new Line([0, 5], [10, 5]));
    const bundle = { pen: { paint: 'blue', width: 2, dash: [3, 2] }, opacity: 0.5 };
    const pattern = new Pattern(new Group([square, new Group([line], { bundle })]), tile);
    expect(pattern.sample([1.1, -0.45])).toEqual(new Color(0.5, 0, 0.5));
    expect(pattern.sample([0.4, 0.55])).toEqual(Color.from('red'));
  });

  it('see gradients and masks', () => {
    const stops = [0, 1].map((offset) => ({ offset, color: offset ? 'white' : 'black' }));
    const mask = new Shape(tile, { fill: new g.LinearGradient({ from: [0, 0], to: [10, 0], stops }) });
    expect(new Pattern(new Group([square], { mask }), tile).sample([0.25, 0.5]).a).toBeCloseTo(0.25, 4);
  });

  it('are the mean of their footprint', () => {
    const dots = new Pattern(new Shape(new Ellipse([5, 5], 3), { fill: 'red' }), tile);
    expect(dots.sample([0.2, 0.7], Infinity).a).toBeCloseTo(Math.PI * 0.09, 2);
    const half = new Pattern(new Shape(new Rect(0, 0, 5, 10), { fill: 'red' }), tile);
    expect(half.sample([0.05, 0.5], [0.2, 1]).a).toBeCloseTo(0.75, 2);
  });
});

it('counts what masks, patterns and filter images hold', () => {
  const three = new Group([square, square, square]);
  const patterned = new Shape(tile, { fill: new Pattern(three, tile) });
  const filter = new Filter({ region: tile, images: [three], primitives: [{ type: 'image', index: 0 }] });
  const group = new Group([patterned], { mask: patterned, filter });
  expect(group.itemCount).toBe(4 + 4 + 3);
  expect(group.depth).toBeGreaterThan(new Group([patterned]).depth);
});

it('measures what a filter adds and a mask leaves, and picks only shapes within the mask', () => {
  const shadowed = new Group([square], { filter: shadow });
  expect([shadowed.geometricBounds(), shadowed.looseFitBounds()]).toEqual([tile, new Rect(0, -3, 33, 13)]);
  const masked = shadowed.with({ mask: new Shape(new Rect(5, 0, 25, 50), { fill: 'white' }) });
  expect(masked.looseFitBounds()).toEqual(new Rect(5, 0, 25, 13));
  expect([2, 7, 22].map((x) => masked.hitTest([x, 5]))).toEqual([false, true, false]);
});

it('bakes a transform into the clip, the mask and the filter', () => {
  const group = new Group([square], { filter: shadow, mask: new Shape(new Rect(5, 0, 25, 50), { fill: 'white' }) });
  const baked = group.withBaked([square.scaleBy(2)], g.Transform.scaling(2));
  expect(baked.looseFitBounds()).toEqual(new Rect(10, 0, 50, 26));
});

describe('a drawing with effects', () => {
  const mask = new Mask(new Shape(new Rect(0, 0, 25, 10), { fill: 'lime' }), 'alpha');
  const patterned = new Shape(tile, { fill: new Pattern(square, tile) });
  const root = new Group([new Group([patterned], { filter: shadow, mask })]);
  const drawing = new Drawing({ root, page: new Rect(0, 0, 40, 10), unit: 'px' });

  async function pixelAfter(options: Record<string, unknown>, x: number): Promise<number[]> {
    const { bytes } = await g.write(drawing, 'graf', { options });
    const result = (await g.read(bytes)).value as g.Drawing;
    const { data, width } = g.render(result, { height: 10 });
    return [...data.subarray(4 * (5 * width + x), 4 * (5 * width + x + 1))];
  }

  it('streams whole', () => {
    expect(g.equalStates(g.deserialize(g.serialize(drawing)), drawing)).toBe(true);
  });

  it('turns grey in monochrome, and keeps its mask', async () => {
    // The luminances of red and blue, as sRGB values.
    expect(await pixelAfter({ monochrome: true }, 5)).toEqual([127, 127, 127, 255]);
    expect(await pixelAfter({ monochrome: true }, 24)).toEqual([76, 76, 76, 255]);
    expect(await pixelAfter({ monochrome: true }, 26)).toEqual([255, 255, 255, 255]);
  });

  it('keeps a shadow in a region that its shape is not in', async () => {
    expect(await pixelAfter({ region: '20,0,30,10' }, 4)).toEqual([0, 0, 255, 255]);
  });
});
