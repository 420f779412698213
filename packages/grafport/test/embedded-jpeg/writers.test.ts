import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { originalDataOf } from '@grafport/imaging/internal';
import { Bitmap, ImagePort, read, Rect, resize, Shape, write, type Drawing } from 'grafport';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { bytesOf, HEIGHT, imageOf, jpegsIn, lastScanOf, picture, svgWith, textOf, WIDTH } from './files.js';

const PHOTO = readFileSync(new URL('photo.jpg', import.meta.url));

describe.each(['pdf', 'svg'])('a JPEG in %s', (format) => {
  it('keeps its data, and the file is under twice as long', async () => {
    const { bytes, warnings } = await write(await imageOf(PHOTO), format);
    expect(jpegsIn(bytes).map(lastScanOf)).toEqual([lastScanOf(PHOTO)]);
    expect(bytes.length).toBeLessThan(2 * PHOTO.length);
    expect(warnings).toEqual([]);
  });

  it('keeps its data from within an SVG, once for all its uses', async () => {
    const drawing = (await read(svgWith(PHOTO, 40, 30, '<use href="#a" x="9" opacity=".5"/>'))).value as Drawing;
    expect(jpegsIn(await bytesOf(drawing, format)).map(lastScanOf)).toEqual([lastScanOf(PHOTO)]);
  });

  it.each([{}, { quality: 70 }])('loses its EXIF, XMP, comments and trailer with %j', async (options) => {
    const tagged = await picture()
      .withExif({ IFD0: { Artist: 'secret' }, IFD3: { GPSMapDatum: 'secret' } })
      .withXmp('<x:xmpmeta xmlns:x="adobe:ns:meta/">secret</x:xmpmeta>')
      .jpeg({ progressive: true })
      .toBuffer();
    const comment = Buffer.from('\xff\xfe\x00\x08secret', 'latin1');
    const lastScan = tagged.lastIndexOf(Buffer.of(0xff, 0xda));
    const file = Buffer.concat([tagged.subarray(0, lastScan), comment, tagged.subarray(lastScan), comment]);
    const bytes = await bytesOf(await imageOf(file), format, options);
    expect(jpegsIn(bytes)).toHaveLength(1);
    expect(textOf(bytes) + textOf(jpegsIn(bytes)[0])).not.toMatch(/secret|Exif/);
  });

  it.each<[string, (image: Bitmap) => unknown]>([
    ['setPixel', (image) => image.setPixel(3, 3, 'lime')],
    ['fill', (image) => image.fill('lime')],
    ['a write to its data', (image) => image.data[100]++],
    ['a write to a channel', (image) => image.channel(0)?.data.fill(7, 0, 9)],
    ['drawing', (image) => new Shape(new Rect(1, 1, 9, 9), { fill: 'lime' }).draw(new ImagePort(image))],
    ['resizing into it', (image) => resize(new Bitmap({ width: 2, height: 2, format: 'rgb8' }), { into: image })],
    ['a smaller active area', (image) => image.setRasterBounds(new Rect(0, 0, 9, 9))],
  ])('is not used after %s, but by an earlier clone', async (_, change) => {
    const image = await imageOf(PHOTO);
    const before = image.clone();
    change(image);
    expect(jpegsIn(await bytesOf(image, format))).toEqual([]);
    expect(jpegsIn(await bytesOf(before, format))).toHaveLength(1);
  });

  it.each([{ width: 20 }, { pixelFormat: 'gray8' }, { monochrome: true }])('is not used with %j', async (options) => {
    expect(jpegsIn(await bytesOf(await imageOf(PHOTO), format, options))).toEqual([]);
  });

  it('is not used if it is damaged', async () => {
    expect(jpegsIn(await bytesOf(await imageOf(PHOTO.subarray(0, -2)), format))).toEqual([]);
  });

  it('is made of any opaque image at the quality that is asked for', async () => {
    for (const file of [await picture().png().toBuffer(), await picture().jpeg().toBuffer()]) {
      const [jpeg] = jpegsIn(await bytesOf(await imageOf(file), format, { quality: 50 }));
      expect(await sharp(jpeg).metadata()).toMatchObject({ width: WIDTH, height: HEIGHT });
      // At 50 the table is that of the standard's annex K.
      const table = jpeg.indexOf(Buffer.of(0xff, 0xdb)) + 5;
      expect([...jpeg.subarray(table, table + 4)]).toEqual([16, 11, 12, 14]);
    }
  });

  it('is not made of a translucent image, and the quality is reported as unused', async () => {
    const { bytes, warnings } = await write(new Bitmap({ width: 2, height: 2 }), format, { options: { quality: 50 } });
    expect(jpegsIn(bytes)).toEqual([]);
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('--quality')]);
  });
});

describe('the original data', () => {
  it('holds just while the pixels are as they were', async () => {
    const image = await imageOf(PHOTO);
    const { data } = image;
    const flips = fc.uniqueArray(fc.nat(8 * data.length - 1), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(flips, (bits) => {
        for (const isRestored of [false, true]) {
          for (const bit of bits) data[bit >> 3] ^= 1 << (bit & 7);
          expect(originalDataOf(image.snapshot()) !== undefined).toBe(isRestored);
        }
      }),
    );
  });

  it('does not change with the caller’s bytes', async () => {
    const file = Buffer.from(PHOTO);
    const image = await imageOf(file);
    file.fill(0);
    expect(lastScanOf(Buffer.from(originalDataOf(image)?.bytes ?? []))).toBe(lastScanOf(PHOTO));
  });

  it('is neither streamed nor compared', async () => {
    const image = await imageOf(PHOTO);
    const back = await imageOf(await bytesOf(image, 'graf'));
    expect([originalDataOf(back), back.equals(image), back.hash()]).toEqual([undefined, true, image.hash()]);
  });
});
