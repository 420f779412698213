import { Bitmap } from '@grafport/imaging';
import { rejectionOf, seededRandom } from '@grafport/testing';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { difference, fromJpeg, picture, samplesBySharp, sharpPicture, toJpeg } from './files.js';

const bitmap = (init = {}) => new Bitmap({ width: 45, height: 37, format: 'rgb8', data: picture(45, 37, 3), ...init });

test.each([
  ['gray8', 1],
  ['rgb8', 3],
  ['cmyk8', 4],
])('sharp reads back %s at any size', async (format, channels) => {
  for (const [width, height] of [
    [1, 1],
    [8, 16],
    [45, 3],
    [300, 257],
  ]) {
    const data = picture(width, height, channels);
    const { bytes, warnings } = await toJpeg(new Bitmap({ width, height, format, data, resolution: 300 }), {
      quality: 100,
    });
    expect(await sharp(bytes).metadata()).toMatchObject({ width, height, channels, density: 300 });
    expect(difference(await samplesBySharp(bytes, format), data).worst).toBeLessThanOrEqual(4);
    expect(warnings).toEqual([]);
  }
});

test('the harshest pixels survive at quality 100', async () => {
  const random = seededRandom(2);
  const data = Uint8Array.from({ length: 64 * 64 }, (_, i) => ((i < 1024 ? i & 8 : random() < 0.5) ? 255 : 0));
  const { bytes } = await toJpeg(new Bitmap({ width: 64, height: 64, format: 'gray8', data }), { quality: 100 });
  expect(difference(await samplesBySharp(bytes, 'gray8'), data).worst).toBeLessThanOrEqual(2);
});

test.each([1, 30, 75, 90])('quality %i gives the size and the error that libjpeg does', async (quality) => {
  const data = picture(160, 120, 3);
  const { bytes } = await toJpeg(bitmap({ width: 160, height: 120, data }), { quality });
  const chromaSubsampling = quality < 90 ? '4:2:0' : '4:4:4';
  const theirs = await sharpPicture(160, 120).jpeg({ quality, chromaSubsampling }).toBuffer();
  const errorIn = async (file) => difference(await samplesBySharp(file, 'rgb8'), data).mean;
  expect(bytes.length).toBeLessThan(1.05 * theirs.length);
  expect(await errorIn(bytes)).toBeLessThan(1.05 * (await errorIn(theirs)));
});

test('quality is 90 by default, and is checked', async () => {
  expect((await toJpeg(bitmap())).bytes).toEqual((await toJpeg(bitmap(), { quality: 90 })).bytes);
  for (const quality of [0, 101]) expect((await rejectionOf(toJpeg(bitmap(), { quality }))).code).toBe('out-of-range');
});

test.each([
  [204, 98],
  [203.2, 97.79],
  [299.5, 299.5],
  [2.54, 5.08],
  [100_000, 0.25],
])('a resolution of %d × %d is kept', async (x, y) => {
  const { bytes } = await toJpeg(bitmap({ resolution: [x, y] }));
  const { value, warnings } = await fromJpeg(bytes);
  expect([value.resolution.x, value.resolution.y, warnings]).toEqual([expect.closeTo(x, 6), expect.closeTo(y, 6), []]);
  if (x > 100) expect(Math.abs((await sharp(bytes).metadata()).density - x)).toBeLessThanOrEqual(0.5);
});

test('a whole resolution that passed through PNG is whole again', async () => {
  const { value } = await fromJpeg((await toJpeg(bitmap({ resolution: 11_811 * 0.0254 }))).bytes);
  expect(value.resolution.x).toBe(300);
});

test('the orientation is a tag, and an unknown resolution stays unknown', async () => {
  const { bytes } = await toJpeg(bitmap({ orientation: 'transverse' }));
  expect(await sharp(bytes).metadata()).toMatchObject({ width: 45, orientation: 7 });
  expect((await fromJpeg(bytes)).value).toMatchObject({ orientation: 'transverse', resolutionKnown: false });
});

test('a profile of several segments is kept', async () => {
  const { icc } = await sharp(await sharpPicture().withIccProfile('p3').jpeg().toBuffer()).metadata();
  const colorProfile = Buffer.concat([icc, picture(400, 400, 1)]);
  colorProfile.writeUInt32BE(colorProfile.length);
  const { bytes } = await toJpeg(bitmap({ colorProfile }));
  expect(Buffer.compare((await sharp(bytes).metadata()).icc, colorProfile)).toBe(0);
  expect(Buffer.compare((await fromJpeg(bytes)).value.colorProfile, colorProfile)).toBe(0);
});

test('transparency goes over white, and what is lost is a warning', async () => {
  const { bytes, warnings } = await toJpeg(new Bitmap({ width: 1, height: 1, format: 'rgba16' }));
  expect([...(await samplesBySharp(bytes, 'rgb8'))]).toEqual([255, 255, 255]);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('white'),
    expect.stringContaining('8 bits'),
  ]);
  expect((await toJpeg(bitmap().convert('rgba8'))).warnings).toEqual([]);
});

test('an image too wide for JPEG is refused', async () => {
  expect((await rejectionOf(toJpeg(new Bitmap({ width: 70_000, height: 1 })))).message).toContain('65,500');
});
