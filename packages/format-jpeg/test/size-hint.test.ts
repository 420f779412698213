import { jpegPlugin } from '@grafport/format-jpeg';
import { applySteps, fileFormats, read } from '@grafport/formats';
import { Bitmap } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { rejectionOf } from '@grafport/testing';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { difference, picture, sharpPicture, toJpeg } from './files.js';

const registry = createRegistry(jpegPlugin);
const hinted = async (file, sizeHint) => (await read(file, { registry, sizeHint })).value;
const photo = await sharpPicture(200, 150).jpeg().toBuffer();

/** Checks that the hint changes nothing in what the options make, and returns whether the reader took it. */
async function expectSameThumbnail(file, options) {
  const [whole, smaller] = [await hinted(file, undefined), await hinted(file, options)];
  const [expected, actual] = await Promise.all([whole, smaller].map((one) => applySteps(one, [options], { registry })));
  expect(actual.warnings).toEqual(expected.warnings);
  expect({ ...actual.value.toState(), data: 0 }).toEqual({ ...expected.value.toState(), data: 0 });
  const { mean, worst } = difference(actual.value.data, expected.value.data);
  expect(worst).toBeLessThanOrEqual(1);
  expect(mean).toBeLessThan(0.1);
  return smaller.width < whole.width;
}

test('a hint gives the thumbnail that the whole image does', async () => {
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const images = fc.record({
    width: fc.integer({ min: 60, max: 200 }),
    height: fc.integer({ min: 60, max: 200 }),
    format: fc.constantFrom('gray8', 'rgb8'),
    orientation: fc.constantFrom('identity', 'rotate-90', 'rotate-180', 'transverse'),
    resolution: maybe(fc.constantFrom(300, [204, 98])),
  });
  const hints = fc.record({
    width: maybe(fc.oneof(fc.integer({ min: 1, max: 60 }), fc.constant('10mm'))),
    dpi: maybe(fc.constantFrom(30, '40x20')),
    filter: maybe(fc.constantFrom('box', 'triangle', 'mitchell', 'lanczos3')),
  });
  let taken = 0;
  await fc.assert(
    fc.asyncProperty(images, hints, fc.boolean(), async (init, { width, ...rest }, isHeight) => {
      const data = picture(init.width, init.height, init.format === 'rgb8' ? 3 : 1);
      const { bytes } = await toJpeg(new Bitmap({ ...init, data }), { quality: 85 });
      if (await expectSameThumbnail(bytes, { ...rest, [isHeight ? 'height' : 'width']: width })) taken++;
    }),
    { seed: 3, numRuns: 100 },
  );
  expect(taken).toBeGreaterThan(30);
});

test.each([
  ['progressive', sharpPicture(200, 150).jpeg({ progressive: true }), { width: 50, height: 30 }],
  ['halved', sharpPicture(200, 150).jpeg(), { width: 100 }],
  ['wide', sharpPicture(5000, 20).jpeg(), { width: 2250 }],
  ['sRGB', sharpPicture(200, 150).withIccProfile('srgb').jpeg(), { width: 40 }],
  ['Display P3', sharpPicture(200, 150).withIccProfile('p3').jpeg(), { width: 40 }],
])('a %s file is read smaller', async (_, source, options) => {
  expect(await expectSameThumbnail(await source.toBuffer(), options)).toBe(true);
});

test.each([1, 2])('stripes of %i pixels become the grey of half the light', async (stripe) => {
  for (const placeOf of [(i) => i % 400, (i) => Math.floor(i / 400)]) {
    const data = Uint8Array.from({ length: 400 * 400 }, (_, i) => (placeOf(i) & stripe ? 255 : 0));
    const { bytes } = await toJpeg(new Bitmap({ width: 400, height: 400, format: 'gray8', data }), { quality: 100 });
    const image = await hinted(bytes, { width: 50 });
    // Wider stripes are lopsided at the edges, in a resized whole image too.
    const edge = 2 * (stripe - 1);
    const middle = image.data.filter((_, i) => [i % 50, i / 50].every((place) => place >= edge && place < 50 - edge));
    expect(image.width).toBe(50);
    expect(difference(middle, new Uint8Array(middle.length).fill(188)).worst).toBeLessThanOrEqual(3);
  }
});

test.each([
  {},
  { width: 150 },
  { width: '10mm' },
  { width: 20, content: 'data' },
  { width: 20, content: 'normal' },
  { width: 20, filter: 'nearest' },
])('the hint %o leaves the image whole', async (sizeHint) => {
  expect((await hinted(photo, sizeHint)).width).toBe(200);
});

test('options alone, inks, another tone curve and late metadata leave the image whole', async () => {
  expect((await read(photo, { registry, options: { width: 20 } })).value.width).toBe(200);
  const inks = await sharpPicture(200, 150).toColourspace('cmyk').jpeg().toBuffer();
  const steeper = await sharpPicture(200, 150).withIccProfile('p3').jpeg().toBuffer();
  steeper.writeInt32BE(1.75 * 65_536, steeper.indexOf('para') + 12);
  const { exif } = await sharp(await sharpPicture().withMetadata({ orientation: 6 }).jpeg().toBuffer()).metadata();
  const marker = Buffer.of(0xff, 0xe1, (exif.length + 2) >> 8, exif.length + 2);
  const late = Buffer.concat([photo.subarray(0, -2), marker, exif, photo.subarray(-2)]);
  for (const file of [inks, steeper, late]) expect((await hinted(file, { width: 20 })).width).toBe(200);
  expect((await hinted(late, { width: 20 })).orientation).toBe('rotate-90');
});

test('a damaged file is refused with a hint too, and the next is read', async () => {
  expect((await rejectionOf(hinted(photo.subarray(0, -500), { width: 20 }))).code).toBe('corrupt');
  expect(await expectSameThumbnail(photo, { width: 20 })).toBe(true);
});

test('a copy of the format keeps a reader of its own', async () => {
  const copy = { ...registry.get(fileFormats, 'jpeg'), id: 'own', read: () => new Bitmap({ width: 7, height: 7 }) };
  const own = createRegistry({ name: 'own', apiVersion: 1, setup: (host) => host.add(fileFormats, copy) });
  expect((await read(photo, { registry: own, sizeHint: { width: 20 } })).value.width).toBe(7);
});
