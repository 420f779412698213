import { Bitmap, Color, imagingPlugin, pixelFormats } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { simdPackRgb } from '../src/pixel-formats/simd-rows.js';

const FORMATS = createRegistry(imagingPlugin)
  .list(pixelFormats)
  .map(({ id }) => id);
const linear = (v: number) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4);
const encoded = (v: number) => (v <= 0.0031308 ? v * 12.92 : 1.055 * v ** (1 / 2.4) - 0.055);
const luminance = (r: number, g: number, b: number) =>
  encoded(0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b));
const noise = (length: number) => new Uint8Array(length).map((_, i) => Math.imul(i * i + i + 1, 0x9e3779b1) >>> 24);
const row = (format: string, width: number, data: ArrayBufferView) => new Bitmap({ width, height: 1, format, data });

describe('storage', () => {
  test.each([
    ['rgba8', '#12345678', [0x12, 0x34, 0x56, 0x78]],
    ['argb8', '#12345678', [0x78, 0x12, 0x34, 0x56]],
    ['rgb8', '#123456', [0x12, 0x34, 0x56]],
    ['alpha-gray8', '#34343478', [0x78, 0x34]],
    ['gray1', 'white', [0x80]],
    ['gray4', '#333', [0x30]],
    ['gray8', '#343434', [0x34]],
    ['gray16', new Color(0x1234 / 65535, 0x1234 / 65535, 0x1234 / 65535), [0x34, 0x12]],
    ['indexed8', '#0033ff', [11]],
    ['rgba16', new Color(1, 0, 0x1234 / 65535), [255, 255, 0, 0, 0x34, 0x12, 255, 255]],
    ['rgba-float', new Color(1, 0.5, 0), [0, 0, 0x80, 0x3f, 0, 0, 0, 0x3f, 0, 0, 0, 0, 0, 0, 0x80, 0x3f]],
    ['cmyk8', '#cc0000', [0, 255, 255, 51]],
  ])('%s holds %s in the stated bytes', (format, color, bytes) => {
    const image = new Bitmap({ width: 1, height: 1, format });
    image.setPixel(0, 0, color);
    expect([...image.data]).toEqual(bytes);
    expect(image.pixel(0, 0)).toEqual(Color.from(color));
  });

  test('rows are whole bytes, and the first pixel is in the high bits', () => {
    const image = new Bitmap({ width: 10, height: 2, format: 'gray1' });
    image.fill('white');
    image.setPixel(1, 0, 'black');
    image.setPixel(8, 1, 'black');
    expect([...image.data]).toEqual([0xbf, 0xc0, 0xff, 0x40]);
  });

  test.each(FORMATS)('fill sets each pixel of %s as setPixel does', (format) => {
    const [filled, set] = [0, 1].map(() => new Bitmap({ width: 21, height: 3, format }));
    filled.fill('#c8a0e0b0');
    for (let i = 0; i < 63; i++) set.setPixel(i % 21, Math.floor(i / 21), '#c8a0e0b0');
    expect(filled.data).toEqual(set.data);
  });

  test('an index past the table is black, and a float outside 0 to 1 is held to it', () => {
    const indexed = new Bitmap({
      width: 1,
      height: 1,
      format: 'indexed8',
      colorTable: ['red'],
      data: Uint8Array.of(9),
    });
    expect([indexed.pixel(0, 0).toCss(), ...indexed.toRgba8()]).toEqual(['#000000', 0, 0, 0, 255]);
    expect([...row('rgba-float', 1, Float32Array.of(2, -1, NaN, 1)).toRgba8()]).toEqual([255, 0, 0, 255]);
  });

  test('the default table has 256 different colours', () => {
    const { colorTable } = new Bitmap({ width: 1, height: 1, format: 'indexed8' });
    expect(new Set(colorTable?.map((color) => color.toCss())).size).toBe(256);
  });
});

describe('conversion', () => {
  test('black and white go between any two of the twelve formats', () => {
    expect(FORMATS).toHaveLength(12);
    const pattern = new Bitmap({ width: 11, height: 2, format: 'gray1', data: Uint8Array.of(0xa7, 0x40, 0x19, 0xe0) });
    for (const from of FORMATS) {
      for (const to of FORMATS) {
        expect(pattern.convert(from).convert(to).convert('gray1').data, `${from} to ${to}`).toEqual(pattern.data);
      }
    }
  });

  test.each(FORMATS.filter((id) => id !== 'gray1' && id !== 'gray4'))('every grey comes back from %s', (format) => {
    const ramp = row(
      'gray8',
      256,
      new Uint8Array(256).map((_, i) => i),
    );
    expect(ramp.convert(format).convert('gray8').data).toEqual(ramp.data);
  });

  test.each(['argb8', 'rgba16', 'rgba-float'])('rgba8 comes back from %s, even under no alpha', (format) => {
    const image = row('rgba8', 4096, noise(4 * 4096));
    expect(image.convert(format).convert('rgba8').equals(image)).toBe(true);
  });

  test('rgb8 comes back from cmyk8', () => {
    const image = row('rgb8', 20_000, noise(60_000));
    expect(image.convert('cmyk8').convert('rgb8').equals(image)).toBe(true);
  });

  test('every 16-bit level comes back from floats, and rounds to the nearest byte', () => {
    const levels = new Uint16Array(65536).map((_, i) => i);
    const image = row('gray16', 65536, levels);
    expect(image.convert('rgba-float').convert('rgba16').convert('gray16').equals(image)).toBe(true);
    expect(image.convert('gray8').data.findIndex((byte, level) => byte !== Math.round(level / 257))).toBe(-1);
  });

  test('grey is luminance in linear light', () => {
    expect([...row('rgb8', 3, Uint8Array.of(255, 0, 0, 0, 255, 0, 0, 0, 255)).convert('gray8').data]).toEqual([
      127, 220, 76,
    ]);
    const data = noise(3 * 30_000);
    const image = row('rgb8', 30_000, data);
    for (const [format, top] of [
      ['gray4', 15],
      ['gray8', 255],
      ['gray16', 65535],
    ] as const) {
      let worst = 0;
      for (const { x, color } of image.convert(format).createPixelReader()) {
        worst = Math.max(
          worst,
          Math.abs(color.r - luminance(data[3 * x] / 255, data[3 * x + 1] / 255, data[3 * x + 2] / 255)),
        );
      }
      expect(worst * top).toBeLessThan(0.51);
    }
  });

  // Narrow rows take the plain kernel, and wide ones SIMD, in several runs.
  test.each([32, 8192])('every value at every alpha lies over white exactly, in rows of %d', (width) => {
    expect(simdPackRgb()).toBeDefined();
    const data = new Uint8Array(4 * 65536).map((_, i) => (i % 4 === 3 ? i >> 10 : (i >> 2) + 85 * (i % 4)));
    const found = new Bitmap({ width, height: 65536 / width, data }).convert('rgb8').data;
    const expected = (i: number, at = 4 * Math.floor(i / 3)) =>
      Math.round(255 - ((255 - data[at + (i % 3)]) * data[at + 3]) / 255);
    expect(found.findIndex((byte, i) => byte !== expected(i))).toBe(-1);
  });

  test('the SIMD kernel matches the plain one at any width and alignment', () => {
    fc.assert(
      fc.property(fc.integer({ min: 64, max: 200 }), fc.nat(3), (count, skipped) => {
        const data = noise(4 * count + skipped).subarray(skipped);
        const column = new Bitmap({ width: 1, height: count, data });
        expect(row('rgba8', count, data).convert('rgb8').data).toEqual(column.convert('rgb8').data);
      }),
    );
  });

  test.each(['rgb8', 'gray1', 'gray4', 'gray8', 'gray16', 'cmyk8'])('what is transparent is white in %s', (format) => {
    for (const from of ['rgba8', 'alpha-gray8', 'rgba16']) {
      expect(new Bitmap({ width: 1, height: 1, format: from }).convert(format).pixel(0, 0).toCss()).toBe('#ffffff');
    }
  });

  test('a given table is used as it is', () => {
    const image = row('rgb8', 2, Uint8Array.of(200, 20, 0, 10, 0, 220));
    expect([...image.convert('indexed8', { colorTable: ['blue', 'white', 'red'] }).data]).toEqual([2, 0]);
  });

  test.each(FORMATS)('an empty image converts to %s', (format) => {
    const empty = new Bitmap({ width: 0, height: 3, orientation: 'rotate-90' }).convert(format, { dither: 'ordered' });
    expect([empty.upright().width, empty.data.length]).toEqual([3, 0]);
  });

  test('bad arguments are named', () => {
    const image = new Bitmap({ width: 1, height: 1 });
    const layout = { bitsPerPixel: 8, channels: [{ name: 'gray', bits: 9 }] };
    expect(errorOf(() => image.convert('rgb565')).message).toMatch(/rgba8.*rgb565/);
    expect(errorOf(() => image.convert('gray1', { dither: 'random' as never })).message).toMatch(/dither/);
    expect(errorOf(() => image.convert('gray8', { colorTable: ['red'] })).message).toMatch(/colorTable/);
    expect(errorOf(() => image.convert({ id: 'mine' } as never)).message).toMatch(/readRow.*mine/);
    expect(errorOf(() => image.convert({ ...image.format, id: 'mine', layout })).message).toMatch(/bits of gray.*mine/);
  });
});
