// What a file format asks of an image.
import { Bitmap, Color, profileColorModel, RasterImage } from '@grafport/imaging';
import { expect, test } from 'vitest';

test.each([
  ['rgba8', 'rgb', true],
  ['argb8', 'rgb', true],
  ['rgb8', 'rgb', false],
  ['alpha-gray8', 'gray', true],
  ['gray1', 'gray', false],
  ['indexed8', 'rgb', false],
  ['cmyk8', 'cmyk', false],
])('%s is %s, and hasAlpha is %s', (format, colorModel, hasAlpha) => {
  const image = new Bitmap({ width: 1, height: 1, format });
  expect([image.colorModel, image.hasAlpha]).toEqual([colorModel, hasAlpha]);
});

test('a colour table can give an image alpha', () => {
  expect(new Bitmap({ width: 1, height: 1, format: 'indexed8', colorTable: ['red', '#0008'] }).hasAlpha).toBe(true);
});

test('peekData copies nothing, and leaves snapshots free of copying too', () => {
  const bitmap = new Bitmap({ width: 9, height: 2, format: 'gray1' });
  bitmap.setPixel(8, 1, 'white');
  const pixels = bitmap.peekData();
  const snapshot = bitmap.snapshot();
  expect(snapshot.peekData()).toBe(pixels);
  expect(bitmap.peekData()).toBe(pixels);
  bitmap.setPixel(0, 0, 'white');
  expect([...snapshot.peekData()]).toEqual([0, 0, 0, 0x80]);
  expect([...bitmap.peekData()]).toEqual([0x80, 0, 0, 0x80]);
});

test('peekData gives the pixels of a subclass', () => {
  class Ramp extends RasterImage {
    pixel = (x: number) => new Color(x / 255, x / 255, x / 255);
  }
  expect([...new Ramp({ width: 3, height: 1, format: 'gray8' }).peekData()]).toEqual([0, 1, 2]);
});

test('the sRGB curve has its straight and its curved part', () => {
  expect(Color.srgbToLinear(0.5)).toBeCloseTo(0.214041, 6);
  expect(Color.srgbToLinear(0.01292)).toBeCloseTo(0.001, 12);
  expect(Color.linearToSrgb(0.5)).toBeCloseTo(0.735357, 6);
  expect(Color.linearToSrgb(0.001)).toBeCloseTo(0.01292, 12);
});

test('profileColorModel reads the header of a profile', () => {
  const profileOf = (space: string) =>
    Buffer.from(`\0\0\0\x84${space.padStart(16).padEnd(32)}acsp`.padEnd(132), 'latin1');
  expect(['GRAY', 'RGB ', 'CMYK', 'Lab '].map((space) => profileColorModel(profileOf(space)))).toEqual([
    'gray',
    'rgb',
    'cmyk',
    undefined,
  ]);
  expect(profileColorModel(profileOf('GRAY').subarray(0, -1))).toBeUndefined();
});
