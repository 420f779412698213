import { runAtOnce } from '@grafport/core';
import { Rect } from '@grafport/geometry-2d';
import { Bitmap, Color, resize, type PixelFormat } from '@grafport/imaging';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createPlainKernel } from '../src/resize/plain-kernel.js';
import { resample } from '../src/resize/resample.js';
import { rowsBetween } from '../src/resize/row-stages.js';
import { createSimdKernel } from '../src/resize/simd-kernel.js';

const BLENDING = ['box', 'triangle', 'mitchell', 'lanczos3'] as const;
const FORMATS = [
  'rgba8',
  'argb8',
  'rgb8',
  'alpha-gray8',
  'gray1',
  'gray4',
  'gray8',
  'gray16',
  'indexed8',
  'rgba16',
  'rgba-float',
  'cmyk8',
] as const;

const encode = (light: number) => (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);
const decode = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);

function picture(width: number, height: number, pixelAt: (x: number, y: number) => number[]): Bitmap {
  const data = new Uint8Array(4 * width * height);
  for (let i = 0; i < width * height; i++) data.set(pixelAt(i % width, Math.floor(i / width)), 4 * i);
  return new Bitmap({ width, height, data });
}

function noise(width: number, height: number, leastAlpha = 0): Bitmap {
  const data = new Uint8Array(4 * width * height).map((_, i) => {
    const byte = Math.imul(Math.imul(i + 7, i + width), 0x9e3779b1) >>> 24;
    return i % 4 === 3 ? Math.max(leastAlpha, byte) : byte;
  });
  return new Bitmap({ width, height, data });
}

const checkerboard = (side: number) =>
  picture(side, side, (x, y) => ((x + y) % 2 ? [255, 255, 255, 255] : [0, 0, 0, 255]));

function distinctPixels({ data, width, height }: Bitmap): string[] {
  const stride = data.length / (width * height);
  return [
    ...new Set(Array.from({ length: width * height }, (_, i) => data.subarray(i * stride, (i + 1) * stride).join())),
  ];
}

const sinc = (x: number) => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));
const [B, C] = [1 / 3, 1 / 3];
const CURVES = {
  triangle: (x: number) => Math.max(0, 1 - x),
  lanczos3: (x: number) => (x < 3 ? sinc(x) * sinc(x / 3) : 0),
  mitchell(x: number) {
    if (x < 1) return (12 - 9 * B - 6 * C) * x ** 3 + (-18 + 12 * B + 6 * C) * x ** 2 + 6 - 2 * B;
    return x < 2 ? (-B - 6 * C) * x ** 3 + (6 * B + 30 * C) * x ** 2 - (12 * B + 48 * C) * x + 8 * B + 24 * C : 0;
  },
};

function textbookWeights(filter: (typeof BLENDING)[number], from: number, to: number, index: number): number[][] {
  const ratio = from / to;
  const weights = [];
  const reach = 3 * Math.max(1, ratio) + 1;
  const mirrored = (i: number): number => (i < 0 ? mirrored(-i) : i >= from ? mirrored(2 * (from - 1) - i) : i);
  for (let i = Math.floor(index * ratio - reach); i < (index + 1) * ratio + reach; i++) {
    if ((i < 0 || i >= from) && to >= from) continue;
    const weight =
      filter === 'box' || from === to
        ? Math.max(0, Math.min(i + 1, (index + 1) * ratio) - Math.max(i, index * ratio))
        : CURVES[filter](Math.abs(i + 0.5 - (index + 0.5) * ratio) / Math.max(1, ratio));
    if (weight !== 0) weights.push([mirrored(i), weight]);
  }
  return weights;
}

/** The most that a byte of `resize` differs from a plain double sum in 64-bit floats. */
function gapFromTextbook(image: Bitmap, width: number, height: number, filter: (typeof BLENDING)[number]): number {
  const { data } = resize(image, { width, height, filter });
  const source = image.data;
  let worst = 0;
  for (let i = 0; i < width * height; i++) {
    const sums = [0, 0, 0, 0];
    let total = 0;
    const columns = textbookWeights(filter, image.width, width, i % width);
    for (const [y, down] of textbookWeights(filter, image.height, height, Math.floor(i / width))) {
      for (const [x, across] of columns) {
        const at = 4 * (y * image.width + x);
        const weight = (down * across * source[at + 3]) / 255;
        for (let c = 0; c < 3; c++) sums[c] += weight * decode(source[at + c] / 255);
        sums[3] += weight;
        total += down * across;
      }
    }
    sums.forEach((sum, c) => {
      const value = c < 3 ? encode(sum / sums[3]) : sum / total;
      worst = Math.max(worst, Math.abs(data[4 * i + c] - 255 * Math.min(1, Math.max(0, value))));
    });
  }
  return worst;
}

const side = fc.integer({ min: 1, max: 24 });

describe.each(BLENDING)('%s', (filter) => {
  it('rounds the textbook sum to the nearest byte', () => {
    fc.assert(
      fc.property(side, side, side, side, (a, b, width, height) => {
        expect(gapFromTextbook(noise(a, b, 128), width, height, filter)).toBeLessThan(0.51);
      }),
      { numRuns: 25 },
    );
  });

  it.each([
    [9001, 2, 2999, 1],
    [2100, 2, 4501, 1],
    [20_400, 1, 20, 2],
    [1, 3000, 2, 3],
    [30_000, 1, 3, 1],
    [1, 20_000, 1, 2],
  ])('has no seams or drift from %d × %d to %d × %d', (a, b, width, height) => {
    expect(gapFromTextbook(noise(a, b, 128), width, height, filter)).toBeLessThan(0.55);
  });

  it('shrinks a checkerboard to 188, corners and all', () => {
    for (const width of [32, 16, 8, 1]) {
      expect(distinctPixels(resize(checkerboard(64), { width, filter }))).toEqual(['188,188,188,255']);
    }
  });

  it('takes no colour from transparent pixels', () => {
    const image = picture(32, 8, (x) => (x < 15 ? [255, 0, 0, 255] : [0, 255, 0, 0]));
    for (const width of [7, 50]) {
      for (const pixel of distinctPixels(resize(image, { width, filter })))
        expect(pixel).toMatch(/^(255,0,0,\d+|0,0,0,0)$/);
    }
  });

  it('keeps a colour at alpha 1/255', () => {
    const image = picture(20, 20, () => [200, 100, 3, 1]);
    expect(distinctPixels(resize(image, { width: 7, filter }))).toEqual(['200,100,3,1']);
  });

  it.each(['rgba8', 'argb8', 'rgb8', 'alpha-gray8', 'gray8', 'gray16', 'rgba16', 'rgba-float', 'cmyk8'] as const)(
    'keeps flat %s exactly flat',
    (format) => {
      const unit = fc.integer({ min: 300, max: 65535 }).map((value) => value / 65535);
      fc.assert(
        fc.property(fc.tuple(unit, unit, unit, unit), side, side, side, side, (color, a, b, width, height) => {
          const image = new Bitmap({ width: a, height: b, format });
          image.fill(new Color(...color));
          expect(distinctPixels(resize(image, { width, height, filter }))).toEqual(distinctPixels(image));
        }),
        { numRuns: 10 },
      );
    },
  );
});

it('gives the same bytes with and without SIMD', () => {
  const kernels = [createSimdKernel() ?? expect.fail('SIMD is missing'), createPlainKernel()];
  fc.assert(
    fc.property(
      fc.constantFrom(...FORMATS),
      fc.constantFrom('rgba8', 'rgba-float'),
      fc.constantFrom(...BLENDING),
      side,
      side,
      side,
      side,
      (from, format, filter, a, b, width, height) => {
        const image = noise(a, b).convert(from);
        const [simd, plain] = kernels.map((kernel) => {
          const result = new Bitmap({ width, height, format });
          runAtOnce(resample(kernel, ...rowsBetween(kernel, image, result), filter));
          return result.data.join();
        });
        expect(simd).toBe(plain);
      },
    ),
  );
});

describe('pixel formats', () => {
  it.each(FORMATS)('shrinks a %s checkerboard in linear light', (format) => {
    const result = resize(checkerboard(18).convert(format), { width: 9, filter: 'box' });
    const promoted: Record<string, string> = { gray1: 'gray8', gray4: 'gray8', indexed8: 'rgb8' };
    expect(result.format.id).toBe(promoted[format] ?? format);
    expect([...result.toRgba8().subarray(-4)]).toEqual([188, 188, 188, 255]);
  });

  it.each(FORMATS)('copies stored %s pixels with nearest', (format) => {
    const image = noise(9, 6).convert(format);
    const result = resize(image, { width: 27, height: 2, filter: 'nearest' });
    expect(result.format).toBe(image.format);
    for (let x = 0; x < 27; x++) expect(result.pixel(x, 1)).toEqual(image.pixel(Math.floor(x / 3), 4));
  });

  it('keeps the transparency of a colour table', () => {
    const image = new Bitmap({
      width: 2,
      height: 1,
      format: 'indexed8',
      colorTable: ['red', 'transparent'],
      data: Uint8Array.of(0, 1),
    });
    expect([...resize(image, { width: 1 }).data]).toEqual([255, 0, 0, 128]);
  });

  it('keeps 16 bits', () => {
    const image = new Bitmap({ width: 2, height: 1, format: 'gray16', data: Uint16Array.of(30_000, 30_010) });
    expect(new Uint16Array(resize(image, { width: 1 }).data.buffer)[0]).toBe(30_005);
  });

  it('keeps inks apart', () => {
    const image = new Bitmap({
      width: 2,
      height: 1,
      format: 'cmyk8',
      data: Uint8Array.of(90, 80, 70, 0, 90, 80, 70, 255),
    });
    expect([...resize(image, { width: 1 }).data]).toEqual([90, 80, 70, 255 - 188]);
  });

  it('keeps floats above 1, but does not ring out of range', () => {
    const floats = (values: number[], width: number) => {
      const data = Float32Array.from(values.flatMap((value) => [value, value, value, 1]));
      const image = new Bitmap({ width: values.length, height: 1, format: 'rgba-float', data });
      return [...new Float32Array(resize(image, { width }).data.buffer)];
    };
    expect(floats([4, 2], 1)[0]).toBeCloseTo(encode((decode(4) + decode(2)) / 2), 5);
    expect(floats([0, 0, 1, 1], 11).every((value) => value >= 0 && value <= 1)).toBe(true);
    expect(floats([NaN, Infinity, 0, 1], 11).every(Number.isFinite)).toBe(true);
  });

  it('reads and writes a third party’s format through its own functions', () => {
    const negative: PixelFormat = {
      id: 'negative',
      layout: { bitsPerPixel: 24, channels: ['red', 'green', 'blue'].map((name) => ({ name, bits: 8 })) },
      readRow(row, rgba, width) {
        for (let i = 0; i < 4 * width; i++) rgba[i] = i % 4 === 3 ? 1 : 1 - row[i - (i >> 2)] / 255;
      },
      writeRow(rgba, row, width) {
        for (let i = 0; i < 4 * width; i++) if (i % 4 < 3) row[i - (i >> 2)] = Math.round(255 * (1 - rgba[i]));
      },
    };
    const result = resize(checkerboard(4).convert(negative), { width: 2, filter: 'box' });
    expect(result.format.id).toBe('negative');
    expect(distinctPixels(result)).toEqual(['67,67,67']);
  });
});

describe('size and metadata', () => {
  const fax = () =>
    new Bitmap({
      width: 40,
      height: 20,
      resolution: [204, 98],
      orientation: 'rotate-90',
      colorProfile: Uint8Array.of(1, 2),
    });

  it('keeps the physical size, orientation and profile', () => {
    const result = resize(fax(), { width: 10 });
    expect(result).toMatchObject({ width: 10, height: 5, resolution: { x: 51, y: 24.5 }, orientation: 'rotate-90' });
    expect(result.colorProfile).toEqual(Uint8Array.of(1, 2));
    expect(resize(fax(), { height: 30 }).width).toBe(60);
    expect(resize(noise(8, 8), { width: 2, height: 16 }).worldBounds()).toEqual(noise(8, 8).worldBounds());
  });

  it('takes only the active area', () => {
    const image = picture(8, 8, (x, y) => (x < 4 || y < 2 ? [255, 0, 0, 255] : [0, 0, 255, 255]));
    image.setRasterBounds(new Rect(4, 2, 8, 8));
    const result = resize(image, { width: 2 });
    expect([result.height, ...distinctPixels(result)]).toEqual([3, '0,0,255,255']);
  });

  it('turns a long column into a long row without the square between', () => {
    const result = resize(
      picture(1, 100_000, () => [9, 8, 7, 255]),
      { width: 100_000, height: 1 },
    );
    expect(distinctPixels(result)).toEqual(['9,8,7,255']);
    expect(resize(result, { width: 10 }).height).toBe(1);
  });

  it.each(FORMATS)('fills a %s bitmap given as into', (format) => {
    const image = picture(8, 4, (x) => (x < 4 ? [0, 0, 0, 255] : [255, 255, 255, 255]));
    for (const filter of ['box', 'nearest'] as const) {
      const into = new Bitmap({
        width: 2,
        height: 1,
        format,
        colorTable: format === 'indexed8' ? ['white', 'black'] : undefined,
      });
      const { seed } = into;
      const before = into.snapshot();
      const blank = before.toRgba8();
      expect(resize(image, { into, filter })).toBe(into);
      expect([...into.toRgba8()]).toEqual([0, 0, 0, 255, 255, 255, 255, 255]);
      expect(into.resolution.x).toBe(18);
      expect(into.seed).not.toBe(seed);
      expect(before.toRgba8()).toEqual(blank);
    }
  });

  it('lays transparency over white for an into without alpha, as convert does', () => {
    const image = picture(4, 4, () => [200, 30, 90, 100]);
    for (const format of ['rgb8', 'gray8', 'cmyk8'] as const) {
      const into = resize(image, { into: new Bitmap({ width: 2, height: 2, format }) });
      expect(distinctPixels(into)).toEqual(distinctPixels(image.convert(format)));
    }
  });

  it('gives a deeper into its full depth', () => {
    const into = resize(checkerboard(2), { into: new Bitmap({ width: 1, height: 1, format: 'rgba16' }) });
    expect(new Uint16Array(into.data.buffer)[0]).toBe(Math.round(65535 * encode(0.5)));
  });

  it('may write over its source', () => {
    const image = noise(16, 16, 1);
    const expected = resize(image, { width: 16, height: 32 }).data;
    const shared = new Uint8Array(expected.length);
    shared.set(image.data);
    const source = new Bitmap({ width: 16, height: 16, data: shared.subarray(0, image.data.length) });
    expect(resize(source, { into: new Bitmap({ width: 16, height: 32, data: shared }) }).data).toEqual(expected);
  });

  it.each([
    [{}, 'invalid-argument'],
    [{ width: 0 }, 'out-of-range'],
    [{ width: 1.5 }, 'invalid-argument'],
    [{ height: NaN }, 'invalid-argument'],
    [{ width: 2, filter: 'cubic' }, 'invalid-argument'],
    [{ into: {} }, 'invalid-argument'],
    [{ width: 3, into: noise(2, 2) }, 'invalid-argument'],
    [{ width: 100_000 }, 'limit'],
    [{ width: 4, limits: { maxPixels: 15 } }, 'limit'],
  ])('refuses bad options (%#)', (options, code) => {
    expect(errorOf(() => resize(noise(2, 2), options as never)).code).toBe(code);
  });

  it('refuses what is no image, or an empty one', () => {
    expect(errorOf(() => resize(null as never, { width: 1 })).code).toBe('invalid-argument');
    expect(errorOf(() => resize(new Bitmap({ width: 0, height: 3 }), { width: 1 })).code).toBe('empty');
  });
});
