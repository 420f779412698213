import { applyFilter } from '@grafport/filters';
import { Rect, Transform } from '@grafport/geometry-2d';
import { Bitmap, Color, type FilterPrimitive } from '@grafport/imaging';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bitmapOf, greatestDifference } from './pictures.js';

const blur = (x: number, y = x): FilterPrimitive => ({ type: 'blur', deviation: [x, y] });
const unmoved: FilterPrimitive = { type: 'offset', offset: [0, 0] };
const noise = {
  type: 'turbulence',
  frequency: [0.07, 0.1],
  octaves: 2,
  seed: 1,
  isFractal: true,
  stitches: false,
} as const;
const square = (side: number) => bitmapOf(side, side, () => 'teal');
const speckles = (width: number, height: number) =>
  bitmapOf(width, height, (x, y) => new Color(((x * 7 + y * y) % 11) / 10, ((x * y) % 5) / 4, x / width, 1));

describe('a blur', () => {
  it.each([0.7, 1.5, 2, 3.3, 8, 25])('of deviation %d spreads a line as a Gaussian does', (deviation) => {
    const line = bitmapOf(201, 1, (x) => (x === 100 ? 'black' : 'transparent'), 'rgba16');
    const blurred = applyFilter(line, [blur(deviation, 0)]);
    const peak = 1 / (deviation * Math.sqrt(2 * Math.PI));
    for (let x = 0; x < 201; x++) {
      const gaussian = peak * Math.exp(-(((x - 100) / deviation) ** 2) / 2);
      expect(Math.abs(blurred.pixel(x, 0).a - gaussian) / peak).toBeLessThan(deviation < 2 ? 0.005 : 0.13);
    }
  });

  it('mixes in linear light unless it is told not to', () => {
    const stripes = bitmapOf(60, 1, (x) => (x % 2 ? 'white' : 'black'));
    expect(
      applyFilter(stripes, [blur(2, 0)])
        .pixel(30, 0)
        .toCss(),
    ).toBe('#bcbcbc');
    expect(applyFilter(stripes, [{ ...blur(2, 0), colorSpace: 'srgb' }]).pixel(30, 0).r).toBeCloseTo(0.5, 2);
  });

  it('keeps every dark tone through linear light', () => {
    const ramp = bitmapOf(256, 31, (x) => new Color(x / 255, x / 255, 1 - x / 255));
    const row = new Rect(0, 15, 256, 16);
    expect(greatestDifference(applyFilter(ramp, [blur(0, 3)]).crop(row).data, ramp.crop(row).data)).toBe(0);
  });
});

it.each(['dilate', 'erode'] as const)('%s takes the extreme of each rectangle', (type) => {
  const image = speckles(13, 9);
  const green = (x: number, y: number) => (x >= 0 && x < 13 && y >= 0 && y < 9 ? image.pixel(x, y).g : 0);
  const around = (middle: number, radius: number) =>
    Array.from({ length: 2 * radius + 1 }, (_, at) => middle - radius + at);
  fc.assert(
    fc.property(fc.nat(15), fc.nat(5), (rx, ry) => {
      const result = applyFilter(image, [{ type, radius: [rx, ry] }], { region: new Rect(-3, -3, 16, 12) });
      for (let at = 0; at < 19 * 15; at++) {
        const [x, y] = [at % 19, Math.floor(at / 19)];
        const window = around(x - 3, rx).flatMap((u) => around(y - 3, ry).map((v) => green(u, v)));
        expect(result.pixel(x, y).g).toBe(type === 'dilate' ? Math.max(...window) : Math.min(...window));
      }
    }),
    { numRuns: 30 },
  );
});

it('displaces by the map’s straight colour', () => {
  const image = speckles(20, 20);
  const moved = applyFilter(image, [
    { type: 'flood', color: new Color(1, 0.25, 0, 0.5) },
    { type: 'displace', scale: 8, channels: ['r', 'g'], inputs: ['source', 0], colorSpace: 'srgb' },
  ]);
  expect(moved.crop(new Rect(0, 2, 16, 20)).data).toEqual(image.crop(new Rect(4, 0, 20, 18)).data);
});

it('stitches turbulence so that a tile ends as it starts', () => {
  const seam = (stitches: boolean) => {
    const tile = applyFilter(square(1), [{ ...noise, stitches }], {
      region: new Rect(0, 0, 33, 1),
      transform: Transform.scaling(20),
    });
    const column = (x: number) => tile.crop(new Rect(x, 0, x + 1, 20)).data;
    return greatestDifference(column(0), column(659));
  };
  expect(seam(true)).toBeLessThan(4);
  expect(seam(false)).toBeGreaterThan(15);
});

it('lights a flat surface by the sine of the elevation, in the light’s colour', () => {
  const light = { type: 'distant', azimuth: 0, elevation: 30 } as const;
  const lit = applyFilter(square(3), [
    { type: 'diffuse-light', light, color: Color.from('#4080c0'), surfaceScale: 5, constant: 2 },
  ]);
  expect(lit.data).toEqual(bitmapOf(3, 3, () => '#4080c0').data);
});

it('adds with lighter, and shows an image', () => {
  const primitives: FilterPrimitive[] = [
    { type: 'image', index: 0 },
    { type: 'composite', operator: 'lighter', inputs: [0, 'source'], colorSpace: 'srgb' },
  ];
  const sum = applyFilter(square(2), primitives, { images: [bitmapOf(1, 1, () => '#1020f0')] });
  expect([sum.pixel(0, 0).toCss(), sum.pixel(1, 1).toCss()]).toEqual(['#10a0ff', '#008080']);
});

describe('the image', () => {
  it('is filtered upright, and keeps its resolution', () => {
    const image = new Bitmap({
      width: 3,
      height: 1,
      format: 'gray8',
      resolution: [100, 200],
      orientation: 'rotate-90',
      data: Uint8Array.of(10, 20, 30),
    });
    const result = applyFilter(image, [{ type: 'offset', offset: [0, 1] }]);
    expect([result.width, result.height, result.resolution.x, result.resolution.y]).toEqual([1, 3, 200, 100]);
    expect([...result.data]).toEqual([0, 0, 0, 0, 10, 10, 10, 255, 20, 20, 20, 255]);
  });

  it.each(['argb8', 'rgb8', 'gray1', 'gray16', 'indexed8', 'rgba16', 'rgba-float', 'cmyk8'] as const)(
    'may be in %s',
    (format) => {
      const image = speckles(9, 4).convert(format);
      const result = applyFilter(image, [unmoved]);
      expect(result.format.id).toBe(/16|float/.test(format) ? 'rgba16' : 'rgba8');
      expect(greatestDifference(result.convert('rgba8').data, image.convert('rgba8').data)).toBeLessThan(2);
    },
  );

  it('is blank after no primitives', () => {
    expect(applyFilter(square(1), []).pixel(0, 0).a).toBe(0);
  });
});

describe('extreme input', () => {
  const image = square(200);
  const middleOf = (primitive: FilterPrimitive) => applyFilter(image, [primitive]).pixel(100, 100).toCss();

  it.each([1e9, 1e300])('gives a picture for a length of %d', (far) => {
    expect(middleOf(blur(far))).toBe('#00000000');
    expect(middleOf({ type: 'dilate', radius: [far, far] })).toBe('#008080');
    expect(middleOf({ type: 'erode', radius: [far, far] })).toBe('#00000000');
    expect(middleOf({ type: 'offset', offset: [far, 0] })).toBe('#00000000');
    expect(middleOf({ type: 'displace', scale: far, channels: ['r', 'a'] })).toBe('#00000000');
    expect(middleOf({ type: 'drop-shadow', offset: [far, far], deviation: [far, far], color: Color.BLACK })).toBe(
      '#008080',
    );
  });

  it('leaves out octaves that cannot be seen', () => {
    expect(middleOf({ ...noise, octaves: 1e9 })).toBe(middleOf({ ...noise, octaves: 11 }));
  });

  it('refuses too much work', () => {
    const kernel = new Array<number>(1e6).fill(1);
    const convolve = {
      type: 'convolve',
      order: [1000, 1000],
      kernel,
      divisor: 1,
      bias: 0,
      target: [0, 0],
      edges: 'wrap',
      preservesAlpha: false,
    } as const;
    const limit = expect.objectContaining({ code: 'limit' }) as Error;
    expect(() => applyFilter(image, [convolve])).toThrow(limit);
    expect(() => applyFilter(image, new Array<FilterPrimitive>(100_000).fill(blur(1)))).toThrow(limit);
    expect(() => applyFilter(image, [blur(1)], { region: new Rect(0, 0, 1e9, 1e9) })).toThrow(limit);
    expect(() => applyFilter(image, [blur(1)], { limits: { maxBytes: 100_000 } })).toThrow(/maxBytes/);
  });

  it('names what is wrong with an argument', () => {
    expect(() => applyFilter(image, [blur(-1)])).toThrow(/deviation/);
    expect(() => applyFilter(image, [blur(1)], { transform: Transform.rotation(30) })).toThrow(/only scales/);
    expect(() => applyFilter(image, [blur(1)], { region: new Rect() })).toThrow(/region to filter has no pixels/);
  });
});
