import { Ellipse, Line, Rect, Transform } from '@grafport/geometry-2d';
import * as g from '@grafport/graphics';
import { Bitmap, Color, type FilterPrimitive } from '@grafport/imaging';
import { ImagePort, render } from '@grafport/raster';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { coverageAt, difference, filled, inkOf, picture, pixelAt, stroked } from './pictures.js';

const { Filter, Group, Mask, Pattern, TexturePaint } = g;
const ALL = new Rect(0, 0, 64, 64);
const EVERY_CHANNEL = [0, 1, 2, 3];

describe.each([true, false])('a mask, with simd %s', (simd) => {
  const masked = (mask: g.Mask) => picture(new Group([filled(ALL, 'blue')], { mask }), 64, { simd });

  test('lets through its luminance, or its alpha', () => {
    const lime = filled(new Rect(0, 0, 20, 20), new Color(0, 1, 0, 0.5));
    expect(pixelAt(masked(new Mask(lime)), 5, 5)).toEqual([0, 0, 255, Math.round(255 * 0.7154 * 0.5)]);
    expect(inkOf(masked(new Mask(lime, 'alpha')))).toBeCloseTo(200, -1);
  });

  test('may be masked itself, and leaves the backdrop alone', () => {
    const white = (rect: Rect) => filled(rect, 'white');
    const mask = new Group([white(new Rect(0, 0, 40, 64))], { mask: white(new Rect(30, 20, 64, 25)) });
    const scene = new Group([filled(ALL, 'red'), new Group([filled(ALL, 'blue')], { mask })]);
    const expected = new Group([filled(ALL, 'red'), filled(new Rect(30, 20, 40, 25), 'blue')]);
    expect(difference(picture(scene, 64, { simd }), picture(expected), EVERY_CHANNEL)).toBe(0);
  });
});

describe('a pattern', () => {
  const tile = new Rect(0, 0, 2, 2);
  const stripes = new Pattern(filled(new Rect(0, 0, 1, 2)), tile);
  const painted = (pattern: g.Pattern, transform: Transform) =>
    picture(filled(ALL, new TexturePaint(pattern, transform)));

  test('gives each pixel the share that its stripes cover, at any whole size and any offset', () => {
    const periods = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constantFrom(700, 1e5, 1e9));
    fc.assert(
      fc.property(periods, fc.integer({ min: 0, max: 640 }), (period, tenths) => {
        const start = tenths / 10;
        const inkUpTo = (x: number) =>
          (Math.floor(x / period) * period) / 2 + Math.min(x - Math.floor(x / period) * period, period / 2);
        const bitmap = painted(stripes, Transform.fromAffine([period, 0, 0, period, start, 3.3]));
        for (let x = 0; x < 64; x++) {
          expect(coverageAt(bitmap, x, 3)).toBeCloseTo(inkUpTo(x + 1 - start) - inkUpTo(x - start), 1.7);
        }
      }),
      { numRuns: 30 },
    );
  });

  test.each([7.3, 900, 1e7])('has no seams where it is turned and skewed, with a tile of %s pixels', (side) => {
    const place = Transform.fromAffine([0.8 * side, 0.6 * side, -0.2 * side, side, 31.4, 30.7]);
    const bitmap = painted(new Pattern(filled(tile, 'teal'), tile), place);
    expect(difference(bitmap, picture(filled(ALL, 'teal')), EVERY_CHANNEL)).toBeLessThanOrEqual(1);
  });

  test.each([0.3, 1e-9])('is its mean colour with a tile of %s pixels', (side) => {
    const zebra = new Pattern(new Group([filled(tile, 'white'), stripes.graphic]), tile);
    expect(pixelAt(painted(zebra, Transform.scaling(side)), 9, 9)).toEqual([128, 128, 128, 255]);
  });

  test('in perspective is like its stripes drawn one by one', () => {
    const transform = new Transform([1, 0, 0, 0, 1, 0, 0, 0.008, 1]);
    const bars = Array.from({ length: 10 }, (_, i) => filled(new Rect(16 * i, 0, 16 * i + 8, 200)));
    const floor = filled(new Rect(0, 0, 160, 200), new TexturePaint(stripes, Transform.scaling(16)));
    const [actual, expected] = [[floor], bars].map((children) => picture(new Group(children, { transform })));
    expect(difference(actual, expected)).toBeLessThan(64);
    expect(inkOf(actual) / inkOf(expected)).toBeCloseTo(1, 1.7);
  });

  test('paints a pen', () => {
    const paint = new TexturePaint(stripes, Transform.scaling(8));
    expect(inkOf(picture(stroked(new Line([0, 10], [64, 10]), { width: 4, paint })))).toBeCloseTo(128, 0);
  });
});

describe('a filter', () => {
  const region = new Rect(-1e9, -1e9, 1e9, 1e9);
  const filtered = (children: g.Graphic[], ...primitives: FilterPrimitive[]) =>
    new Group(children, { filter: new Filter({ region, primitives }) });

  test('draws on an empty group, and then is clipped, masked and faded', () => {
    const flood = filtered([], { type: 'flood', color: Color.BLACK });
    expect(inkOf(picture(flood))).toBe(64 * 64);
    const mask = filled(new Rect(0, 0, 64, 10), 'white');
    const cut = flood.with({ clip: new Rect(0, 0, 10, 64), mask, bundle: { opacity: 0.4 } });
    expect(inkOf(picture(cut))).toBeCloseTo(40, 0);
  });

  test.each([0, 90, 30])('works along its own axes, turned by %s degrees, on what lies out of view', (angle) => {
    const moved = filtered([filled(new Rect(-500, -8, -480, 8))], { type: 'offset', offset: [500, 0] });
    const [actual, expected] = [moved, new Group([filled(new Rect(0, -8, 20, 8))])].map((group) =>
      picture(group.rotateBy(angle).translateBy([30, 30])),
    );
    expect(difference(actual, expected)).toBeLessThanOrEqual(angle === 30 ? 100 : 0);
    expect(inkOf(actual)).toBeCloseTo(320, -1);
  });

  test('blurs the same whether or not the view cuts the group', () => {
    const soft = filtered([filled(new Ellipse([40, 40], 14))], { type: 'blur', deviation: [4, 4] });
    const [whole, part] = [picture(soft), picture(soft, 32)];
    for (let y = 0; y < 32; y++) expect(coverageAt(part, 31, y)).toBeCloseTo(coverageAt(whole, 31, y), 2);
    expect(coverageAt(part, 31, 31)).toBeGreaterThan(0.3);
  });

  test('draws its images', () => {
    const images = [filled(new Rect(2, 2, 12, 7), 'red')];
    const filter = new Filter({ region, images, primitives: [{ type: 'image', index: 0 }] });
    expect(inkOf(picture(new Group([], { filter }).scaleBy(2)))).toBe(200);
  });

  test('with a vast blur of a vast shape still ends in a picture', () => {
    const vast = filtered([filled(region)], { type: 'blur', deviation: [1e6, 1e6] });
    expect(coverageAt(picture(vast), 30, 30)).toBeCloseTo(1, 1);
  });

  test('within many others is bounded by maxPixels', () => {
    const blurred = (inner: g.Graphic) => filtered([inner], { type: 'blur', deviation: [1, 1] });
    const deep = Array.from({ length: 100 }).reduce<g.Graphic>(blurred, filled(ALL));
    expect(errorOf(() => picture(deep, 64, { limits: { maxPixels: 1e6 } })).message).toMatch(/within each other/);
  });

  test('keeps the order of many results that wait inside one group', () => {
    const floods = ['red', 'lime', 'red', 'lime', 'blue'].map((name) =>
      filtered([], { type: 'flood', color: Color.from(name) }),
    );
    expect(pixelAt(picture(new Group(floods, { bundle: { opacity: 0.2 } }), 1000), 500, 900)).toEqual([0, 0, 255, 51]);
  });
});

test('masks that multiply at every level are refused', () => {
  const nested = (levels: number): g.Graphic => {
    const one = new Group([filled(ALL, 'white')], { mask: levels > 0 ? nested(levels - 1) : undefined });
    return new Group(Array.from({ length: 10 }, () => one));
  };
  expect(errorOf(() => render(new g.Drawing({ root: nested(8), page: ALL }))).message).toMatch(/maxItems/);
  expect(errorOf(() => picture(nested(5), 64, { limits: { maxPixels: 1e6 } })).message).toMatch(/within each other/);
});

test.each([true, false])('enlargesInSrgb enlarges sRGB values and reduces light, with simd %s', (simd) => {
  const image = new Bitmap({ width: 2, height: 1, data: Uint8Array.of(0, 0, 0, 255, 255, 255, 255, 255) });
  function middleOf(width: number, enlargesInSrgb?: boolean): number {
    const port = new ImagePort(new Bitmap({ width, height: 1 }), { simd });
    new g.ImageGraphic(image, { bundle: { enlargesInSrgb } }).scaleBy([width / 2, 1]).draw(port);
    return pixelAt(port.bitmap, width >> 1, 0)[0];
  }
  expect(Math.abs(middleOf(9, true) - 127.5)).toBeLessThan(1);
  // Half of the light is 187.5 as an sRGB value.
  for (const value of [middleOf(9), middleOf(1, true)]) expect(Math.abs(value - 187.5)).toBeLessThan(1);
});
