import { readFileSync } from 'node:fs';
import { webpPlugin } from '@grafport/format-webp';
import { read, write, type Options } from '@grafport/formats';
import { Bitmap } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { rejectionOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';

const registry = createRegistry(webpPlugin);

async function open(bytes: Uint8Array) {
  const { value, warnings } = await read(bytes, { registry });
  return { image: value as Bitmap, warnings: warnings.map(({ message }) => message) };
}

const save = (image: Bitmap, options: Options = {}) => write(image, 'webp', { registry, options });
const pixelsOf = async (bytes: Uint8Array) =>
  new Uint8Array(await sharp(bytes, { ignoreIcc: true }).ensureAlpha().raw().toBuffer());

/** Slopes with a little noise. */
function picture(width: number, height: number, channels: 3 | 4) {
  const random = seededRandom(7);
  const data = Uint8Array.from({ length: width * height * channels }, (_, i) => {
    const pixel = Math.floor(i / channels);
    return 20 * (i % channels) + 2 * (pixel % width) + Math.floor(pixel / width) + 4 * random();
  });
  return {
    data,
    bitmap: new Bitmap({ width, height, data, format: channels === 3 ? 'rgb8' : 'rgba8' }),
    source: sharp(data, { raw: { width, height, channels } }),
  };
}

function chunk(type: string, ...parts: ArrayLike<number>[]): Buffer {
  const data = Buffer.concat(parts.map((part) => Uint8Array.from(part)));
  const header = Buffer.from(`${type}....`);
  header.writeUint32LE(data.length, 4);
  return Buffer.concat([header, data, Buffer.alloc(data.length % 2)]);
}
const riff = (...chunks: Uint8Array[]) => chunk('RIFF', Buffer.from('WEBP'), ...chunks);
const triples = (...values: number[]) => values.flatMap((value) => [value, value >> 8, value >> 16]);
const flat = readFileSync(new URL('flat.webp', import.meta.url));

describe('reading', () => {
  it('gives the colour that a flat file was made from', async () => {
    const { image, warnings } = await open(flat);
    expect([[...image.toRgba8().subarray(0, 4)], warnings]).toEqual([[10, 120, 230, 255], []]);
    expect('ImageData' in globalThis).toBe(false);
  });

  it.each([
    [3, false, 'rgb8'],
    [4, false, 'rgba8'],
    [3, true, 'rgb8'],
    [4, true, 'rgba8'],
  ] as const)("gives sharp's pixels for %i channels, lossless %s", async (channels, lossless, format) => {
    const file = await picture(37, 21, channels).source.webp({ lossless }).toBuffer();
    const { image, warnings } = await open(file);
    expect([image.format.id, image.resolutionKnown, warnings]).toEqual([format, false, []]);
    expect(new Uint8Array(image.toRgba8())).toEqual(await pixelsOf(file));
  });

  it('keeps the profile, the orientation and the resolution', async () => {
    const { source } = picture(8, 4, 3);
    const file = await source.withMetadata({ orientation: 6, density: 300 }).withIccProfile('p3').webp().toBuffer();
    const { image } = await open(file);
    expect([image.orientation, image.resolution.x]).toEqual(['rotate-90', expect.closeTo(300, 1)]);
    expect(Buffer.from(image.colorProfile ?? [])).toEqual((await sharp(file).metadata()).icc);
  });

  it("puts an animation's first frame on its canvas, with a warning", async () => {
    const still = await picture(5, 3, 3).source.webp({ lossless: true }).toBuffer();
    const frame = (x: number, y: number) => chunk('ANMF', triples(x, y, 4, 2, 100), [0], still.subarray(12));
    const header = chunk('VP8X', [0x12, 0, 0, 0], triples(11, 9));
    const file = riff(header, chunk('ANIM', [9, 9, 9, 255, 0, 0]), frame(2, 1), frame(0, 0));
    const { image, warnings } = await open(file);
    expect([image.width, image.height, warnings]).toEqual([12, 10, [expect.stringMatching(/first frame/)]]);
    expect(new Uint8Array(image.toRgba8())).toEqual(await pixelsOf(file));
    expect((await rejectionOf(open(riff(header, frame(4, 0))))).message).toMatch(/does not fit its canvas/);
  });

  it('ignores spare bytes and a wrong length, and warns of lost metadata', async () => {
    expect((await open(Buffer.concat([flat, Buffer.from('EXIFand more bytes')]))).warnings).toEqual([]);
    expect((await open(Buffer.from(flat).fill(0, 4, 8))).warnings).toEqual([]);
    const file = await picture(8, 4, 3)
      .source.withExif({ IFD0: { Artist: 'Nobody' } })
      .webp()
      .toBuffer();
    expect((await open(file.subarray(0, -20))).warnings).toEqual([expect.stringMatching(/truncated/)]);
  });

  it('names the cause where the decoder runs out of memory, and then works again', async () => {
    // One colour in 16,384 × 16,384 pixels: each of the five codes has a single symbol.
    const file = riff(chunk('VP8L', [0x2f, 0xff, 0xff, 0xff, 0x0f, 0x88, 0x88, 0x08]));
    const error = await rejectionOf(read(file, { registry, limits: { maxPixels: Infinity } }));
    expect([error.code, error.message]).toEqual(['limit', expect.stringMatching(/2 GB/)]);
    expect((await open(flat)).warnings).toEqual([]);
  });

  it('refuses a header past the limit, and truncated pixels', async () => {
    const huge = riff(chunk('VP8L', [0x2f, 0xff, 0xff, 0xff, 0x0f]));
    expect((await rejectionOf(open(huge))).code).toBe('limit');
    const file = await picture(64, 64, 3).source.webp().toBuffer();
    const error = await rejectionOf(open(file.subarray(0, file.length >> 1)));
    expect([error.code, error.message]).toEqual(['corrupt', expect.stringMatching(/truncated/)]);
  });
});

describe('writing', () => {
  it('keeps every byte when lossless, under alpha 0 too', async () => {
    const side = fc.integer({ min: 1, max: 20 });
    await fc.assert(
      fc.asyncProperty(side, side, fc.integer(), async (width, height, seed) => {
        const random = seededRandom(seed);
        const data = Uint8Array.from({ length: 4 * width * height }, () => (random() < 0.3 ? 0 : 256 * random()));
        const { bytes } = await save(new Bitmap({ width, height, format: 'rgba8', data }), { lossless: true });
        expect(await pixelsOf(bytes)).toEqual(data);
      }),
      { numRuns: 20 },
    );
  });

  it('comes close when lossy, with exact alpha, and is smaller at a lower quality', async () => {
    const { bitmap, data } = picture(48, 40, 4);
    const { bytes, warnings } = await save(bitmap);
    const errors = [...(await pixelsOf(bytes))].map((value, i) => Math.abs(value - data[i]));
    expect([warnings, errors.some((error, i) => i % 4 === 3 && error > 0)]).toEqual([[], false]);
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(2);
    expect((await save(bitmap, { quality: 20 })).bytes.length).toBeLessThan(bytes.length);
  });

  it.each([false, true])('keeps alpha, profile, orientation and resolution, lossless %s', async (lossless) => {
    const { bitmap, source } = picture(9, 5, 4);
    const { icc } = await sharp(await source.withIccProfile('p3').png().toBuffer()).metadata();
    bitmap.setColorProfile(icc);
    bitmap.setOrientation('rotate-270');
    bitmap.setResolution(254);
    const { bytes } = await save(bitmap, { lossless });
    const expected = { width: 9, height: 5, hasAlpha: true, orientation: 8, icc };
    expect(await sharp(bytes).metadata()).toMatchObject(expected);
    // sharp writes a WebP's resolution, but does not report it.
    expect((await open(bytes)).image.resolution.x).toBe(254);
  });

  it('writes grey as opaque RGB, and says what it cannot do', async () => {
    const gray = new Bitmap({ width: 1, height: 1, format: 'gray16', data: Uint8Array.of(77, 77) });
    const { bytes, warnings } = await save(gray, { lossless: true, quality: 50 });
    expect([...(await sharp(bytes).raw().toBuffer())]).toEqual([77, 77, 77]);
    expect(warnings.map(({ message }) => message).join()).toMatch(/quality has no effect.*8 bits/);
    expect((await rejectionOf(save(new Bitmap({ width: 16_384, height: 1 })))).message).toMatch(/16,383/);
    expect((await rejectionOf(save(gray, { quality: 0 }))).code).toBe('out-of-range');
  });
});
