import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Bitmap, Color } from '@grafport/imaging';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it, onTestFinished } from 'vitest';
import { differences, hasLibtiffTools, noise, open, save, sharpPixels } from './files.js';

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

function sample(format: (typeof FORMATS)[number], width = 37, height = 21): Bitmap {
  const data = noise(width * height * 4);
  const image = new Bitmap({ width, height, data, resolution: [204, 98], orientation: 'rotate-90' });
  return (format === 'indexed8' ? image.convert('rgb8') : image).convert(format);
}

describe('writing', () => {
  it.each(FORMATS)('keeps %s in its own depth', async (format) => {
    const image = sample(format);
    const { image: back, warnings } = await open(await save(image));
    const stored = format === 'argb8' ? image.convert('rgba8') : image;
    expect([back.format.id, back.resolution, back.orientation, warnings]).toEqual([
      stored.format.id,
      image.resolution,
      'rotate-90',
      [],
    ]);
    expect(differences(back.data, stored.data).largest).toBe(0);
  });

  it.each(FORMATS)('gives sharp the same %s pixels', async (format) => {
    const image = sample(format);
    const bytes = await save(image);
    expect(await sharp(bytes).metadata()).toMatchObject({ density: 204, orientation: 6 });
    if (format === 'cmyk8' || format === 'rgba-float') {
      // Asked for sRGB, sharp would apply its own idea of these spaces.
      const [space, depth] = format === 'cmyk8' ? (['cmyk', 'uchar'] as const) : (['scrgb', 'float'] as const);
      const raw = await sharp(bytes).pipelineColourspace(space).toColourspace(space).raw({ depth }).toBuffer();
      expect(differences(raw, image.data).largest).toBe(0);
    } else {
      expect(differences(await sharpPixels(bytes), image.toRgba8()).largest).toBeLessThanOrEqual(
        format.endsWith('16') ? 1 : 0,
      );
    }
  });

  it.skipIf(!hasLibtiffTools).each(FORMATS)('passes tiffinfo with %s', async (format) => {
    const folder = mkdtempSync(join(tmpdir(), 'tiff-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'out.tif'), await save(sample(format)));
    const { status, stdout, stderr } = spawnSync('tiffinfo', ['-D', 'out.tif'], { cwd: folder, encoding: 'utf8' });
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toContain('Resolution: 204, 98 pixels/inch');
    expect(stdout).toContain(format === 'gray1' ? 'CCITT Group 4' : 'AdobeDeflate');
  });

  it('splits a large image into strips', async () => {
    const image = sample('rgba8', 400, 400);
    expect(differences(await sharpPixels(await save(image)), image.data).largest).toBe(0);
  });

  it('keeps a profile, and writes no resolution that is not known', async () => {
    const tagged = await sharp({ create: { width: 1, height: 1, channels: 3, background: 'red' } })
      .withIccProfile('p3')
      .png()
      .toBuffer();
    const colorProfile = new Uint8Array((await sharp(tagged).metadata()).icc ?? []);
    const bytes = await save(new Bitmap({ width: 1, height: 1, colorProfile }));
    expect(new Uint8Array((await sharp(bytes).metadata()).icc ?? [])).toEqual(colorProfile);
    const { image } = await open(bytes);
    expect([image.colorProfile, image.resolutionKnown]).toEqual([colorProfile, false]);
  });

  it('keeps the alpha of a colour table', async () => {
    const colorTable = [new Color(1, 0, 0, 0.2)];
    const bytes = await save(new Bitmap({ width: 1, height: 1, format: 'indexed8', colorTable }));
    expect([...(await sharpPixels(bytes))]).toEqual([255, 0, 0, 51]);
  });
});

describe('group 4', () => {
  async function expectRoundTrip(width: number, height: number, isBlack: (x: number, y: number) => boolean) {
    const data = Uint8Array.from({ length: width * height }, (_, at) =>
      isBlack(at % width, Math.floor(at / width)) ? 0 : 255,
    );
    const image = new Bitmap({ width, height, format: 'gray8', data }).convert('gray1');
    const bytes = await save(image);
    expect(differences(await sharp(bytes).toColourspace('b-w').raw().toBuffer(), data).largest).toBe(0);
    expect(differences((await open(bytes)).image.data, image.data).largest).toBe(0);
  }

  it('agrees with libtiff on every run code', async () => {
    // Below a white row, a white run and a black run are both spelled out.
    const runs = Array.from({ length: 108 }, (_, index) => (index < 64 ? index : (index - 63) * 64 + (index % 5)));
    await expectRoundTrip(5700, 2 * runs.length, (x, y) => y % 2 === 1 && x >= runs[y >> 1] && x < 2 * runs[y >> 1]);
  });

  it('agrees with libtiff on any picture', async () => {
    const side = fc.integer({ min: 1, max: 40 });
    await fc.assert(
      fc.asyncProperty(side, side, fc.nat(256), fc.nat(), (width, height, threshold, seed) => {
        const values = noise(width * height, seed);
        return expectRoundTrip(width, height, (x, y) => values[y * width + x] < threshold);
      }),
    );
  });
});
