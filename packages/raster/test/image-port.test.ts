import { CurveBuilder, Loop } from '@grafport/curves';
import { Ellipse, Line, Polygon, Polyline, Rect, Transform } from '@grafport/geometry-2d';
import { Group, Shape } from '@grafport/graphics';
import { Bitmap, Color } from '@grafport/imaging';
import { ImagePort } from '@grafport/raster';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { simdKernel } from '../src/pixels/simd-kernel.js';
import { coverageAt, cubic, difference, filled, inkOf, picture, stroked, type Xy } from './pictures.js';

const ALL_CHANNELS = [0, 1, 2, 3];

function noise(width: number, height: number): Bitmap {
  const random = seededRandom(width);
  return new Bitmap({ width, height, data: Uint8Array.from({ length: 4 * width * height }, () => random() * 256) });
}

function medley(seed: number, width: number, height: number): Group {
  const random = seededRandom(seed);
  const point = (): Xy => [(random() * 1.2 - 0.1) * width, (random() * 1.2 - 0.1) * height];
  const color = () => new Color(random(), random(), random(), Math.min(random() * 1.3, 1));
  return new Group(
    Array.from({ length: 6 }, () => [
      filled(new Polygon([point(), point(), point(), point(), point()]), color()),
      stroked(cubic(...point(), ...point(), ...point(), ...point()), { paint: color(), width: random() * 4 }),
    ]).flat(),
  );
}

describe('blending', () => {
  test('is source-over on sRGB values with straight alpha', () => {
    const bitmap = noise(16, 16);
    const before = bitmap.data.slice();
    const ink = [0.9, 0.5, 0.1];
    new Shape(new Rect(0, 0, 16, 16), { fill: new Color(0.9, 0.5, 0.1, 0.6), opacity: 0.5 }).draw(
      new ImagePort(bitmap),
    );
    for (let i = 0; i < before.length; i += 4) {
      const kept = (before[i + 3] / 255) * 0.7;
      const color = ink.map((value, channel) => (255 * value * 0.3 + before[i + channel] * kept) / (0.3 + kept));
      const errors = [...color, 255 * (0.3 + kept)].map((value, channel) => Math.abs(bitmap.data[i + channel] - value));
      expect(Math.max(...errors)).toBeLessThan(0.53);
    }
  });

  test('leaves every other pixel as it was', () => {
    const bitmap = noise(32, 32);
    const expected = bitmap.clone();
    stroked(new Rect(5, 5, 27, 27), { width: 2, paint: '#123456' }).draw(new ImagePort(bitmap));
    for (let i = 0; i < 32 * 32; i++) {
      const distance = Math.max(Math.abs((i % 32) - 15.5), Math.abs((i >> 5) - 15.5));
      if (distance > 10 && distance < 12) expected.data.set([0x12, 0x34, 0x56, 255], 4 * i);
    }
    expect(difference(bitmap, expected, ALL_CHANNELS)).toBe(0);
  });

  test('does not drift over 500 faint layers', () => {
    const bitmap = new Bitmap({ width: 1, height: 1 });
    bitmap.fill('white');
    const layer = filled(new Rect(0, 0, 1, 1), new Color(0.2, 0.4, 0.9, 0.005));
    new Group(Array.from({ length: 500 }, () => layer)).draw(new ImagePort(bitmap));
    const expected = [0.2, 0.4, 0.9, 1].map((value) => 255 * (value + (1 - value) * 0.995 ** 500));
    expected.forEach((value, channel) => expect(Math.abs(bitmap.data[channel] - value)).toBeLessThan(1));
  });

  test('keeps the order of shapes when there are too many to queue at once', () => {
    const stripe = (fill: string) => filled(new Rect(0, 0, 1, 4096), fill);
    const bitmap = new Bitmap({ width: 1, height: 4096 });
    new Group([...Array.from({ length: 1500 }, () => stripe('red')), stripe('blue')]).draw(new ImagePort(bitmap));
    expect(new Set(new Uint32Array(bitmap.data.buffer)).size).toBe(1);
    expect(bitmap.pixel(0, 0).toCss()).toBe('#0000ff');
  });
});

describe('the plain twin', () => {
  afterEach(() => {
    vi.unstubAllGlobals();
    vi.resetModules();
  });

  test('gives the same pixels as the SIMD kernel', () => {
    expect(simdKernel()).toBeDefined();
    fc.assert(
      fc.property(
        fc.nat(),
        fc.integer({ min: 1, max: 600 }),
        fc.integer({ min: 1, max: 40 }),
        (seed, width, height) => {
          const [simd, plain] = [true, false].map((simd) => {
            const bitmap = noise(width, height);
            medley(seed, width, height).draw(new ImagePort(bitmap, { simd }));
            return bitmap;
          });
          expect(difference(simd, plain, ALL_CHANNELS)).toBe(0);
        },
      ),
      { numRuns: 60 },
    );
  });

  test('takes over where there is no WebAssembly', async () => {
    vi.resetModules();
    const { Rasterizer } = await import('../src/rasterizer.js');
    const fresh = await import('../src/pixels/simd-kernel.js');
    const { Rect: FreshRect } = await import('@grafport/geometry-2d');
    vi.stubGlobal('WebAssembly', undefined);
    const bitmap = new Bitmap({ width: 4, height: 4 });
    const worldToBitmap = Transform.IDENTITY.toArray();
    const rasterizer = new Rasterizer(bitmap, { worldToBitmap, minLineWeight: 0 }, true);
    rasterizer.fill(new FreshRect(1, 1, 3, 4), Color.BLACK);
    rasterizer.flush();
    expect(fresh.simdKernel()).toBeUndefined();
    expect(inkOf(bitmap)).toBe(6);
  });
});

describe('ImagePort', () => {
  test('maps points to pixels by the resolution, and changes the seed', () => {
    const bitmap = new Bitmap({ width: 40, height: 40, resolution: [144, 216] });
    const { seed } = bitmap;
    filled(new Rect(0, 0, 10, 10)).draw(new ImagePort(bitmap));
    expect([inkOf(bitmap), coverageAt(bitmap, 19, 29)]).toEqual([600, 1]);
    expect(bitmap.seed).not.toBe(seed);
  });

  test('paints the foreground against the background', () => {
    const colorOn = (background: string) =>
      picture(filled(new Rect(0, 0, 1, 1), 'foreground'), 1, { background }).pixel(0, 0);
    expect(['white', 'yellow', 'navy'].map((name) => colorOn(name).toCss())).toEqual(['#000000', '#000000', '#ffffff']);
  });

  test.each([
    [70_000, 3],
    [3, 70_000],
    [0, 0],
  ])('paints a bitmap of %d × %d', (width, height) => {
    const bitmap = new Bitmap({ width, height });
    filled(
      new Polygon([
        [0, 0],
        [width, 0],
        [0, height],
      ]),
    ).draw(new ImagePort(bitmap));
    expect(Math.abs(inkOf(bitmap) - (width * height) / 2)).toBeLessThan(5);
  });

  test('names a bad argument', () => {
    const bitmap = new Bitmap({ width: 1, height: 1 });
    expect(errorOf(() => new ImagePort({} as Bitmap)).message).toMatch(/must be a Bitmap/);
    expect(errorOf(() => new ImagePort(bitmap, { transform: [] as never })).message).toMatch(/must be a Transform/);
    expect(errorOf(() => new ImagePort(bitmap, { minLineWeight: -1 })).message).toMatch(
      /minLineWeight must be 0 or more/,
    );
  });

  test('comes through huge and degenerate input, and then draws as ever', () => {
    const size = fc.constantFrom(0, 1e-300, 1e-9, 0.5, 3, 11, 1e9, 1e18, 1e150);
    const number = fc.tuple(size, fc.constantFrom(1, -1)).map(([value, sign]) => value * sign);
    const numbers = (length: number) => fc.array(number, { minLength: length, maxLength: length });
    const geometry = fc.oneof(
      numbers(8).map((p) => new Polyline(Float64Array.from(p))),
      numbers(8).map((p) => new Loop([cubic(...p)])),
      numbers(4).map(([x, y, a, b]) => new Ellipse([x, y], Math.abs(a), Math.abs(b))),
      fc
        .constantFrom(1e-12, 1e12)
        .map((weight) => new CurveBuilder().moveTo(0, 0).conicTo(9, 0, 9, 9, weight).curves()[0]),
    );
    const pen = fc.record({
      width: fc.oneof(size, fc.constant('hairline' as const)),
      cap: fc.constantFrom('butt', 'round', 'square'),
      join: fc.constantFrom('miter', 'round'),
      dash: fc.constantFrom([], [], [], [1e-7, 1e-7], [2, 1e9]),
      scales: fc.boolean(),
    });
    const transform = fc.oneof(
      fc.constant(Transform.IDENTITY),
      numbers(6).map((entries) => Transform.fromAffine(entries)),
      numbers(2).map(([x, y]) => new Transform([1, 0, 0, 0, 1, 0, x, y, 1])),
    );
    fc.assert(
      fc.property(geometry, pen, transform, (geometry, pen, transform) => {
        const port = new ImagePort(new Bitmap({ width: 12, height: 12 }));
        new Group([new Shape(geometry, { fill: 'red', pen })], { transform }).draw(port);
        port.bitmap.data.fill(0);
        stroked(new Line([1, 3], [11, 3]), { width: 2 }).draw(port);
        expect(inkOf(port.bitmap)).toBe(20);
      }),
      { numRuns: 150 },
    );
  });
});
