import { spawnSync } from 'node:child_process';
import { Bitmap, Color } from '@grafport/imaging';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { fromPng, noise, toPng } from './files.js';

function physicalSize(bytes) {
  const file = Buffer.from(bytes);
  const at = file.indexOf('pHYs');
  return at < 0 ? undefined : [file.readUInt32BE(at + 4), file.readUInt32BE(at + 8), file[at + 12]];
}

test.each([
  [1, 1],
  [7, 1],
  [1, 9],
  [33, 20],
])('sharp reads back the pixels of a %i × %i image', async (width, height) => {
  const data = noise(width * height * 4, width);
  const { bytes } = await toPng(new Bitmap({ width, height, data }));
  expect(new Uint8Array(await sharp(bytes).raw().toBuffer())).toEqual(data);
});

test('the resolution is stored in pixels to the metre, and only if it is known', async () => {
  expect(physicalSize((await toPng(new Bitmap({ width: 1, height: 1, resolution: [254, 127] }))).bytes)).toEqual([
    10_000, 5000, 1,
  ]);
  expect(physicalSize((await toPng(new Bitmap({ width: 1, height: 1 }))).bytes)).toBeUndefined();
});

test('a resolution that PNG cannot hold is a warning', async () => {
  const { bytes, warnings } = await toPng(new Bitmap({ width: 1, height: 1, resolution: 0.001 }));
  expect(physicalSize(bytes)).toBeUndefined();
  expect(warnings).toEqual([{ message: expect.stringContaining('resolution'), count: 1 }]);
});

const FORMATS = [
  ['rgba8', 8, 6, 'rgba8'],
  ['argb8', 8, 6, 'rgba8'],
  ['rgb8', 8, 2, 'rgb8'],
  ['alpha-gray8', 8, 4, 'alpha-gray8'],
  ['gray1', 1, 0, 'gray1'],
  ['gray4', 4, 0, 'gray4'],
  ['gray8', 8, 0, 'gray8'],
  ['gray16', 16, 0, 'gray16'],
  ['indexed8', 8, 3, 'indexed8'],
  ['rgba16', 16, 6, 'rgba16'],
  ['rgba-float', 16, 6, 'rgba16'],
  ['cmyk8', 8, 2, 'rgb8'],
] as const;

function sample(format: string): Bitmap {
  const [width, height] = [21, 40];
  const source = new Bitmap({ width, height, format: 'rgba16', data: noise(width * height * 8), resolution: 254 });
  if (format !== 'indexed8') return source.convert(format);
  const colorTable = Array.from({ length: 256 }, (_, i) => new Color(...[...noise(4, i)].map((byte) => byte / 255)));
  return new Bitmap({ width, height, format, colorTable, data: noise(width * height), resolution: 254 });
}

test.each(FORMATS)('%s is written at depth %i as colour type %i', async (format, depth, colorType, readAs) => {
  const image = sample(format);
  const { bytes, warnings } = await toPng(image);
  expect([bytes[24], bytes[25]]).toEqual([depth, colorType]);
  expect(warnings).toHaveLength(['rgba-float', 'cmyk8'].includes(format) ? 1 : 0);
  const theirs = await sharp(bytes).toColourspace('srgb').ensureAlpha().raw().toBuffer();
  const worst = Math.max(...image.toRgba8().map((byte, i) => Math.abs(byte - theirs[i])));
  expect(worst).toBeLessThanOrEqual(depth === 16 ? 1 : 0);
  expect((await sharp(bytes).metadata()).density).toBe(254);
  expect((await fromPng(bytes)).value.equals(format === readAs ? image : image.convert(readAs))).toBe(true);
});

test.skipIf(spawnSync('pngcheck', ['-h']).error)('pngcheck accepts every format', async () => {
  for (const [format] of FORMATS) {
    expect(spawnSync('pngcheck', { input: (await toPng(sample(format))).bytes }).status, format).toBe(0);
  }
});

test('the profile is kept, and the orientation is applied to pixels and resolution', async () => {
  const tagged = sharp(noise(3), { raw: { width: 1, height: 1, channels: 3 } }).withIccProfile('p3');
  const { icc } = await sharp(await tagged.png().toBuffer()).metadata();
  const init = { width: 2, height: 1, format: 'rgb8', data: noise(6), resolution: [254, 127] };
  const { bytes } = await toPng(new Bitmap({ ...init, colorProfile: icc, orientation: 'rotate-90' }));
  expect(await sharp(bytes).metadata()).toMatchObject({ width: 1, height: 2, icc });
  expect(physicalSize(bytes)).toEqual([5000, 10_000, 1]);
  expect(Buffer.from((await fromPng(bytes)).value.colorProfile)).toEqual(icc);
});

test.each([
  ['a photo', (x, y, grain) => 128 + 90 * Math.sin(x / 90) * Math.cos(y / 40) + (grain & 7)],
  ['a gradient', (x, y) => (x + y) / 4],
  ['line work', (x, y) => (Math.hypot(x / 3 - 120, y - 100) % 19 < 1.5 ? 0 : 255)],
])('%s is about as small as the better of sharp’s two ways', async (_, shade) => {
  const raw = { width: 256, height: 256, channels: 3 } as const;
  const data = noise(256 * 768).map((grain, i) => shade((i % 768) - (i % 3), Math.floor(i / 768), grain));
  const theirs = await Promise.all(
    [true, false].map((adaptiveFiltering) => sharp(data, { raw }).png({ adaptiveFiltering }).toBuffer()),
  );
  const { bytes } = await toPng(new Bitmap({ width: 256, height: 256, format: 'rgb8', data }));
  expect(bytes.length).toBeLessThan(1.1 * Math.min(...theirs.map(({ length }) => length)));
  expect(Buffer.compare(await sharp(bytes).raw().toBuffer(), data)).toBe(0);
});

test('rows too long for the SIMD kernel are written and read', async () => {
  const image = new Bitmap({ width: 140_000, height: 2, data: noise(1_120_000).map((byte) => byte & 1) });
  const { bytes } = await toPng(image);
  expect(Buffer.compare(await sharp(bytes).raw().toBuffer(), image.data)).toBe(0);
  expect((await fromPng(bytes)).value.equals(image)).toBe(true);
});
