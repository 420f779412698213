import { createHash } from 'node:crypto';
import { corpusFiles, damagedCopies, hasCorpus, readCorpusFile, seededRandom } from '@grafport/testing';
import { read, write, type Bitmap } from 'grafport';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';

/** The start of the SHA-256 of what ImageMagick gives for `convert FILE -depth 8 rgba:-`. */
const BMP_DIGESTS: Record<string, string> = {
  'golang-bmp_8bpp.bmp': '466ea3a5628d',
  'golang-video-001.bmp': '83598e618cfc',
  'golang-yellow_rose-small-v5.bmp': '7491792df132',
  'pillow-pal1.bmp': '54483daf3c81',
  'pillow-pal1bg.bmp': 'e1f6f0b4b6dc',
  'pillow-pal4.bmp': '2b322fe79adb',
  'pillow-pal8-0.bmp': '9f33d52c158d',
  'pillow-pal8.bmp': '9f33d52c158d',
  'pillow-pal8os2.bmp': '9f33d52c158d',
  'pillow-pal8topdown.bmp': '9f33d52c158d',
  'pillow-pal8v5.bmp': '9f33d52c158d',
  'pillow-pal8w124.bmp': 'a7484507638b',
  'pillow-pal8w125.bmp': 'cf4d45fe07f4',
  'pillow-rgb24.bmp': 'ac4dbaf6110c',
};

const rgbaOf = async (bytes: Uint8Array) => Buffer.from(((await read(bytes)).value as Bitmap).upright().toRgba8());
const red = sharp({ create: { width: 4, height: 4, channels: 3, background: 'red' } });

describe.skipIf(!hasCorpus)('the corpus', () => {
  it.each([...corpusFiles('images-more', '.webp'), ...corpusFiles('images-more', '.gif')])(
    "has sharp's pixels in %s",
    async (name) => {
      const file = readCorpusFile('images-more', name);
      const expected = await sharp(file, { ignoreIcc: true }).autoOrient().ensureAlpha().raw().toBuffer();
      expect((await rgbaOf(file)).equals(expected)).toBe(true);
      const { pages = 1 } = await sharp(file).metadata();
      expect((await read(file)).warnings).toHaveLength(pages > 1 ? 1 : 0);
    },
  );

  it.each(Object.entries(BMP_DIGESTS))("has ImageMagick's pixels in %s", async (name, digest) => {
    const file = readCorpusFile('images-more', name);
    expect(
      createHash('sha256')
        .update(await rgbaOf(file))
        .digest('hex')
        .slice(0, 12),
    ).toBe(digest);
    expect((await read(file)).warnings).toEqual([]);
  });
});

it.each(['webp', 'gif'] as const)('draws a %s image that an SVG embeds', async (format) => {
  const data = (await red.clone().toFormat(format, { lossless: true }).toBuffer()).toString('base64');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4">
    <image width="4" height="4" href="data:image/${format};base64,${data}"/></svg>`;
  const { value, warnings } = await read(Buffer.from(svg));
  const pixels = await rgbaOf((await write(value, 'png')).bytes);
  expect([[...pixels.subarray(20, 24)], warnings]).toEqual([[255, 0, 0, 255], []]);
});

it('reads a PNG that a BMP wraps', async () => {
  const header = Buffer.from(Uint32Array.of(0, 0, 54, 40, 4, 4, 1, 5, 0, 0, 0, 0, 0).buffer);
  const pixels = await rgbaOf(Buffer.concat([Buffer.from('BM'), header, await red.clone().png().toBuffer()]));
  expect([pixels.length, ...pixels.subarray(0, 4)]).toEqual([64, 255, 0, 0, 255]);
});

it.each([
  ['webp', {}],
  ['webp', { lossless: true }],
  ['gif', { progressive: true }],
] as const)('survives damage to a %s with %j, and then reads the sound file', async (format, options) => {
  const random = seededRandom(3);
  const data = Uint8Array.from({ length: 4 * 24 * 24 }, (_, i) => i / 9 + 30 * random());
  const source = sharp(data, { raw: { width: 24, height: 24, channels: 4 } });
  const file = await source.toFormat(format, options).toBuffer();
  for (const copy of damagedCopies(file, 240)) {
    await read(copy, { format, limits: { maxPixels: 1e6 } }).catch((error: unknown) => {
      expect(error).toMatchObject({ code: expect.stringMatching(/^(corrupt|limit)$/) });
    });
  }
  expect(await rgbaOf(file)).toEqual(await sharp(file).ensureAlpha().raw().toBuffer());
});
