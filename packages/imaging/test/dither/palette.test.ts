import { Bitmap } from '@grafport/imaging';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { NearestPoint } from '../../src/dither/nearest-point.js';
import { paint } from './pictures.js';

const wave = (phase: number) => Math.round(127.5 + 127.5 * Math.sin(phase));
const swirl = (x: number, y: number) => [wave(x / 40 + y / 90), wave((x * y) / 9000), wave(y / 25 - x / 170)];

/** The root mean square difference, with colours weighted by alpha. */
function errorBetween(a: Uint8Array, b: Uint8Array): number {
  const seen = (bytes: Uint8Array, i: number) => ((i & 3) === 3 ? bytes[i] : (bytes[i] * bytes[i | 3]) / 255);
  return Math.sqrt(a.reduce((sum, _, i) => sum + (seen(a, i) - seen(b, i)) ** 2, 0) / a.length);
}

test('up to 256 colours are kept exactly, transparent ones too', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 254, 255));
  const colors = fc.array(fc.array(byte, { minLength: 4, maxLength: 4 }), {
    minLength: 1,
    maxLength: 256,
    size: 'max',
  });
  const property = fc.property(colors, (list) => {
    const image = paint(list.length, 2, (x) => list[x]);
    const indexed = image.convert('indexed8');
    expect(indexed.toRgba8().join()).toBe(image.toRgba8().join());
    expect(indexed.colorTable).toHaveLength(new Set(list.map(String)).size);
  });
  fc.assert(property, { numRuns: 20, examples: [[Array.from({ length: 256 }, (_, i) => [i, 0, 0, 0])]] });
});

test('16-bit greys are kept exactly', () => {
  const image = new Bitmap({ width: 3, height: 1, format: 'gray16', data: Uint16Array.of(1000, 1001, 65534) });
  expect(image.convert('indexed8').convert('gray16').data).toEqual(image.data);
});

test.each([
  ['an opaque', paint(320, 320, swirl)],
  ['a translucent', paint(160, 160, (x, y) => [...swirl(x, y), Math.min(255, 2 * x)])],
])('the palette of %s picture is as close as sharp’s', async (_, image) => {
  const pixels = image.toRgba8();
  const raw = { width: image.width, height: image.height, channels: 4 } as const;
  const png = await sharp(pixels, { raw }).png({ palette: true, dither: 0 }).toBuffer();
  const theirs = await sharp(png).ensureAlpha().raw().toBuffer();
  expect(errorBetween(pixels, image.convert('indexed8').toRgba8())).toBeLessThan(1.05 * errorBetween(pixels, theirs));
});

test('black, white, transparent, opaque and a small mark survive among many colours', () => {
  // prettier-ignore
  const marks = [[0, 0, 0, 255], [255, 255, 255, 255], [0, 0, 0, 0], [255, 0, 0, 255]];
  const image = paint(100, 100, (x, y) => (y === 0 && marks[x]) || [40, 60 + x, 60 + y, x < 50 ? 255 : 254]);
  const [before, after] = [image.toRgba8(), image.convert('indexed8').toRgba8()];
  expect([...after.subarray(0, 16)]).toEqual(marks.flat());
  expect(after.filter((byte, i) => i % 4 === 3 && before[i] === 255 && byte !== 255)).toHaveLength(0);
});

test('the quick search finds what trying every point does', () => {
  const point = fc.array(fc.nat(8), { minLength: 4, maxLength: 4 }).map((eighths) => eighths.map((n) => n / 8));
  const points = fc.array(point, { minLength: 1, maxLength: 60, size: 'max' });
  const property = fc.property(points, points, (known, wanted) => {
    const nearest = new NearestPoint(Float64Array.from(known.flat()));
    return wanted.every(([p, q, r, s]) => {
      const distances = known.map(([a, b, c, d]) => (a - p) ** 2 + (b - q) ** 2 + (c - r) ** 2 + (d - s) ** 2);
      return nearest.find(p, q, r, s) === distances.indexOf(Math.min(...distances));
    });
  });
  fc.assert(property);
});
