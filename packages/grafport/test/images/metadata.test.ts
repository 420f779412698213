import fc from 'fast-check';
import { attachMetadata, Bitmap, deserialize, serialize, TiffDirectory, write } from 'grafport';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { convert, open } from './files.js';

const FORMATS = ['jpeg', 'png', 'tiff', 'webp'];
const keep = { keepMetadata: true };
const [MAKE, ORIENTATION, X_RESOLUTION, CAMERA, GPS, EXPOSURE, NOTE, WIDTH, HEIGHT] = [
  271, 274, 282, 34665, 34853, 33434, 37500, 40962, 40963,
];
const packet = (more = '') => `<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:t="http://ns.adobe.com/tiff/1.0/" xmlns:exif="http://ns.adobe.com/exif/1.0/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/" t:Orientation='6' t:XResolution="300/1">
<exif:PixelXDimension>60</exif:PixelXDimension><xmp:Label>Zoë wrote t:Orientation="6"${more}</xmp:Label>
<xmp:Thumbnails><rdf:Alt><rdf:li>stale</rdf:li></rdf:Alt></xmp:Thumbnails>
</rdf:Description></rdf:RDF></x:xmpmeta>`;

const photo = await sharp({ create: { width: 60, height: 40, channels: 3, background: 'teal' } })
  .withMetadata({ orientation: 6, density: 300 })
  .withExifMerge({ IFD0: { Make: 'Acme' }, IFD2: { ExposureTime: '1/250' }, IFD3: { GPSLatitude: '51/1 30/1 15/2' } })
  .withXmp(packet())
  .jpeg()
  .toBuffer();

const textOf = (bytes) => Buffer.from(bytes).toString();

/** The EXIF and XMP that sharp finds in a file. A TIFF file is its own EXIF data. */
async function metadataOf(bytes) {
  const { format, exif, xmp, ...rest } = await sharp(bytes).metadata();
  const data = format === 'tiff' ? bytes : exif && exif.subarray(textOf(exif).startsWith('Exif') ? 6 : 0);
  const main = data && TiffDirectory.read(data);
  const child = (tag) => main?.has(tag) && main.directoryAt(main.number(tag));
  return { ...rest, data, main, camera: child(CAMERA), gps: child(GPS), xmp: xmp && textOf(xmp) };
}

test.each(FORMATS.flatMap((from) => FORMATS.map((to) => [from, to])))('from %s to %s', async (from, to) => {
  const source = await convert(photo, from, keep);
  const { bytes, messages } = await convert(source.bytes, to, { ...keep, width: 20 });
  const { main, camera, gps, xmp, width, height } = await metadataOf(bytes);
  expect([source.messages, messages, width, height]).toEqual([[], [], 20, 30]);
  expect([textOf(main.bytes(MAKE)), main.number(ORIENTATION), main.nextOffset]).toEqual(['Acme\0', 1, 0]);
  expect(main.number(X_RESOLUTION)).toBeCloseTo(150, 2);
  expect([EXPOSURE, WIDTH, HEIGHT].map((tag) => camera.number(tag))).toEqual([1 / 250, 20, 30]);
  expect([...gps.numbers(2)]).toEqual([51, 30, 7.5]);
  expect(xmp).toMatch(/ t:Orientation="1" t:XResolution="(150\/1|1499997\/10000)">\n<exif:PixelXDimension>20</);
  expect(xmp).toContain('>Zoë wrote t:Orientation="6"<');
  expect(xmp).not.toContain('stale');
});

test('a JPEG that stays sideways says so in both', async () => {
  const { orientation, camera, xmp } = await metadataOf((await convert(photo, 'jpeg', keep)).bytes);
  expect([orientation, camera.number(WIDTH), xmp]).toEqual([6, 60, expect.stringContaining(' t:Orientation="6" ')]);
});

test.each([...FORMATS, 'graf', 'ktx2'])('by default %s has neither', async (format) => {
  expect(textOf((await convert(photo, format)).bytes)).not.toMatch(/Acme|xmpmeta/);
});

test.each(['pdf', 'svg', 'ktx2'])('%s cannot keep them, and warns', async (format) => {
  expect((await convert(photo, format, keep)).messages).toEqual([expect.stringContaining('--keep-metadata')]);
});

test('they stream, and do not count in equality', async () => {
  const image = await open(photo);
  const graf = await convert(photo, 'graf', keep);
  for (const copy of [
    deserialize(serialize(image)),
    deserialize(serialize(image.snapshot())),
    await open(graf.bytes),
  ]) {
    expect(textOf((await write(copy, 'png', { options: keep })).bytes)).toMatch(/Acme[^]*xmpmeta/);
  }
  expect([graf.messages, image.equals(await open((await convert(photo, 'graf')).bytes))]).toEqual([[], true]);
});

/** Big-endian EXIF whose settings hold an exposure of 1/250 and a maker's note at byte 200. */
function exifWithNote(length) {
  const entries = '8769 0004 00000001 0000001a 00000000 0002 829a 0005 00000001 00000038 927c 0007';
  const start = `4d4d002a 00000008 0001 ${entries} ${length.toString(16).padStart(8, '0')} 000000c8 00000000 00000001 000000fa`;
  const exif = Buffer.alloc(200 + length).fill('N', 200);
  exif.write(start.replaceAll(' ', ''), 'hex');
  return exif;
}

async function written(metadata, format) {
  const image = new Bitmap({ width: 2, height: 2, format: 'rgb8' });
  attachMetadata(image, metadata);
  const { bytes, warnings } = await write(image, format, { options: keep });
  return { ...(await metadataOf(bytes)), messages: warnings.map(({ message }) => message) };
}

test.each(FORMATS)('a maker’s note keeps its place in %s, and big-endian values their meaning', async (format) => {
  const { data, camera } = await written({ exif: exifWithNote(31) }, format);
  expect([textOf(data.subarray(200, 231)), textOf(camera.bytes(NOTE))]).toEqual(['N'.repeat(31), 'N'.repeat(31)]);
  expect(camera.number(EXPOSURE)).toBe(1 / 250);
});

test('what is too long for a JPEG is a warning, and the rest stays', async () => {
  const metadata = { exif: exifWithNote(70_000), xmp: Buffer.from(packet('x'.repeat(70_000))) };
  const { camera, xmp, messages } = await written(metadata, 'jpeg');
  expect([camera.number(EXPOSURE), xmp]).toEqual([1 / 250, undefined]);
  expect(messages).toEqual([expect.stringContaining('maker’s note'), expect.stringContaining('XMP')]);
  expect((await written(metadata, 'png')).messages).toEqual([]);
});

test('a field past the end is a warning, and no damage stops the picture', async () => {
  const { camera, messages } = await written({ exif: exifWithNote(31).subarray(0, 210) }, 'png');
  expect([camera.number(EXPOSURE), messages]).toEqual([1 / 250, [expect.stringContaining('damaged')]]);
  const changes = fc.array(fc.tuple(fc.nat(63), fc.nat(255)), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(changes, fc.constantFrom(...FORMATS), async (pairs, format) => {
      const exif = exifWithNote(31);
      for (const [at, byte] of pairs) exif[at] = byte;
      const image = new Bitmap({ width: 2, height: 2, format: 'rgb8' });
      attachMetadata(image, { exif });
      expect((await open((await write(image, format, { options: keep })).bytes)).width).toBe(2);
    }),
  );
});
